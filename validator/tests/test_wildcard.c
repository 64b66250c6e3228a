#include <criterion/criterion.h>
#include <fnmatch.h>
#include <string.h>

#include "core/bytes.h"
#include "host/wildcard.h"

enum {
    PIECES_MAX = 5,
    TEXT_MAX = 128
};

static void put_together(char text[TEXT_MAX], const char *const *pieces, size_t count,
                         uint64_t *seed)
{
    size_t size = 0;

    for (int i = 0; i < PIECES_MAX; i++) {
        *seed = *seed * 6364136223846793005U + 1442695040888963407U;
        const char *const piece = *seed >> 63 ? pieces[(*seed >> 32) % count] : "";
        memcpy(text + size, piece, strlen(piece));
        size += strlen(piece);
    }
    text[size] = '\0';
}

Test(wildcard, agrees_with_fnmatch)
{
    static const char *const of_patterns[] = {
        "a",    "b",    "1",    "-",    "*",     "*",           "?",
        "[ab]", "[!a]", "[]a]", "[a-]", "[0-a]", "[[:digit:]]", "[![:punct:]b]",
        "\\*",  "]",    "\\["};
    static const char *const of_names[] = {"a", "b", "1", "-", "*", "]", "["};
    uint64_t seed = 1;
    int matches = 0;

    for (int i = 0; i < 50000; i++) {
        char pattern[TEXT_MAX], name[TEXT_MAX];
        put_together(pattern, of_patterns, GC_COUNT(of_patterns), &seed);
        put_together(name, of_names, GC_COUNT(of_names), &seed);
        const bool is_match = gc_wildcard_matches(pattern, name);
        if (is_match != (fnmatch(pattern, name, 0) == 0))
            cr_assert_fail("%s on %s", pattern, name);
        matches += is_match;
    }
    cr_expect_gt(matches, 1000);
}

Test(wildcard, counts_characters_and_takes_an_open_bracket_as_it_is)
{
    cr_expect(gc_wildcard_matches("caf?.sfd", "café.sfd"));
    cr_expect(gc_wildcard_matches("[α-γ]*", "β.sfd"));
    cr_expect(gc_wildcard_matches("a[*", "a[b"));
    cr_expect_not(gc_wildcard_matches("a[*", "ab"));
}
