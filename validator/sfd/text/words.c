#include "sfd/text/words.h"

#include <stdio.h>

enum {
    TAG_SIZE = 4
};

void sfd_expect(sfd_scanner *in, char sign)
{
    if (!sfd_accept(in, sign))
        sfd_expected(in, (const char[]){'"', sign, '"', '\0'});
}

gc_bytes sfd_word(sfd_scanner *in)
{
    return sfd_take(in, sfd_next_word(in).size);
}

size_t sfd_choice(sfd_scanner *in, const char *choices)
{
    const gc_bytes word = sfd_next_word(in);
    size_t index = 0;

    for (const char *choice = choices; *choice != '\0'; index++) {
        size_t size = 0;
        while (choice[size] > ' ')
            size++;
        if (gc_equal(word, (gc_bytes){(const uint8_t *)choice, size})) {
            sfd_take(in, size);
            return index;
        }
        choice += size + (choice[size] == ' ');
    }
    char what[128];
    (void)snprintf(what, sizeof what, "one of \"%s\"", choices);
    sfd_expected(in, what);
    return 0;
}

gc_bytes sfd_text(sfd_scanner *in)
{
    sfd_peek(in);
    const gc_bytes text = sfd_take(in, sfd_rest(in).size);
    const uint8_t *const nul = memchr(text.data, '\0', text.size);
    if (nul)
        sfd_fail(in, RULE_SFD_NUL_BYTES, sfd_span(in, nul, nul + 1), "the text holds a NUL byte");
    return text;
}

gc_bytes sfd_tag(sfd_scanner *in)
{
    if (sfd_peek(in) != '\'' || gc_u8(sfd_rest(in), TAG_SIZE + 1) != '\'') {
        sfd_expected(in, "a tag of four characters in single quotes");
        return gc_bytes_of("");
    }
    return gc_slice(sfd_take(in, TAG_SIZE + 2), 1, TAG_SIZE);
}

/* The spaces that pad a tag may have been trimmed from the line, so it can be short. */
gc_bytes sfd_bare_tag(sfd_scanner *in)
{
    const gc_bytes word = sfd_next_word(in);
    const gc_bytes rest = sfd_rest(in);

    if (gc_u8(rest, TAG_SIZE) == ' ' && !sfd_is_digit(gc_u8(rest, word.size + 1)))
        return sfd_take(in, TAG_SIZE);
    if (word.size == 0 || word.size > TAG_SIZE) {
        sfd_expected(in, "a tag of four characters");
        return gc_bytes_of("");
    }
    return sfd_take(in, word.size);
}
