/* Damage that the file itself explains is mended by a safe fix, to the very same bytes. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/mend.h"
#include "tests/sfd_fonts.h"
#include "tests/specimen.h"

/* Writes a line, damaged. False, with nothing written, if this damage does not suit the line. */
typedef bool damage(gc_buffer *out, gc_bytes line, bool coin);

static gc_bytes unindented(gc_bytes line)
{
    while (gc_u8(line, 0) == ' ')
        line = gc_slice(line, 1, SIZE_MAX);
    return line;
}

static bool starts_with_any(gc_bytes line, const char *const *prefixes)
{
    while (*prefixes && !gc_starts_with(unindented(line), *prefixes))
        prefixes++;
    return *prefixes != NULL;
}

static void append_spliced(gc_buffer *out, gc_bytes line, size_t at, size_t size, const char *text)
{
    append_bytes(out, gc_slice(line, 0, at));
    append_text(out, text);
    append_bytes(out, gc_slice(line, at + size, SIZE_MAX));
}

/* Adds to the number after that many spaces, unless it is below `least`. */
static bool add_to_number(gc_buffer *out, gc_bytes line, size_t spaces, long least, long change)
{
    size_t at = line.size - unindented(line).size;
    char *end = NULL;
    char digits[24];

    for (; spaces > 0 && at < line.size; at++)
        spaces -= line.data[at] == ' ';
    const char *const start = (const char *)line.data + at;
    const long value = at < line.size && *start != '\n' ? strtol(start, &end, 10) : -1;
    if (value < least)
        return false;
    (void)snprintf(digits, sizeof digits, "%ld", value + change);
    append_spliced(out, line, at, (size_t)(end - start), digits);
    return true;
}

static bool add_mark(gc_buffer *out, gc_bytes line, bool coin)
{
    (void)coin;
    if (!gc_starts_with(line, "SplineFontDB:"))
        return false;
    append_spliced(out, line, 0, 0, "\xEF\xBB\xBF");
    return true;
}

static bool change_case(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const keywords[] = {
        "StartChar:", "Width:", "Encoding:", "Lookup:", "EndChar\n", "Refer:", "Ascent:", NULL};
    (void)coin;
    if (!starts_with_any(line, keywords) || line.data[0] == ' ')
        return false;
    append_spliced(out, line, 0, 1, (const char[]){(char)gc_lower(line.data[0]), '\0'});
    return true;
}

static bool use_commas(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const keywords[] = {"Refer:", "HStem:", "VStem:", "ItalicAngle:", NULL};
    const bool is_curve = line.size > 8 && memchr(line.data + line.size - 8, 'c', 8) &&
                          strspn((const char *)line.data, " -.0123456789") + 8 > line.size;
    (void)coin;
    if (!memchr(line.data, '.', line.size) || !(is_curve || starts_with_any(line, keywords)))
        return false;
    for (size_t i = 0; i < line.size; i++)
        append_bytes(out, line.data[i] == '.' ? gc_bytes_of(",") : gc_slice(line, i, 1));
    return true;
}

static bool change_length(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const keywords[] = {
        "Coverage:", "BCoverage:", "FCoverage:", "Class:", "String:", "BlueValues", "StdHW", NULL};
    const gc_bytes text = unindented(line);
    const long change = coin ? -1 : 7;
    const size_t digits = strspn((const char *)text.data, "0123456789");
    const bool is_class = digits > 0 && gc_u8(text, digits) == ' ' &&
                          strtoul((const char *)text.data, NULL, 10) == text.size - digits - 2 &&
                          gc_u8(text, digits + 1) >= 'A' && line.data[0] == ' ';

    return (is_class || starts_with_any(line, keywords)) && line.data[line.size - 2] != ' ' &&
           add_to_number(out, line, !is_class, 2, change);
}

static bool change_count(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const keywords[] = {
        "BeginPrivate:", "LCarets2:", "CounterMasks:", "GaspTable:", "BDFStartProperties:", NULL};
    const bool is_glyphs = gc_starts_with(line, "BeginChars:");

    return (is_glyphs || starts_with_any(line, keywords)) &&
           add_to_number(out, line, is_glyphs ? 2 : 1, 2, coin ? -1 : 1);
}

static bool lose_marker(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const markers[] = {
        "EndChar\n",  "EndChars\n", "EndTTInstrs\n", "EndPrivate\n",    "EndFPST\n", "EndShort\n",
        "EndSpiro\n", "EndImage\n", "EndMMFonts\n",  "EndBitmapFont\n", NULL};
    (void)out;
    (void)coin;
    return starts_with_any(line, markers);
}

static bool double_line(gc_buffer *out, gc_bytes line, bool coin)
{
    static const char *const keywords[] = {
        "FontName:", "Width:",  "Flags:",        "LangName:", "Lookup:", "EndChar\n",
        "Ascent:",   "Kerns2:", "AnchorClass2:", "AltUni2:",  NULL};
    (void)coin;
    if (!starts_with_any(line, keywords) || line.data[line.size - 2] == '\\')
        return false;
    append_bytes(out, line);
    append_bytes(out, line);
    return true;
}

static bool split_list(gc_buffer *out, gc_bytes line, bool coin)
{
    const bool is_kerns = gc_starts_with(line, "Kerns2:");
    size_t quotes = is_kerns ? 2 : 4; /* of the first item */
    size_t at = 0;
    (void)coin;

    if (!is_kerns && !gc_starts_with(line, "AnchorClass2:"))
        return false;
    for (; quotes > 0 && at < line.size; at++)
        quotes -= line.data[at] == '"';
    at += gc_starts_with(gc_slice(line, at, SIZE_MAX), "  ");
    const uint8_t next = gc_u8(line, at + 1);
    if (gc_u8(line, at) != ' ' || !(is_kerns ? next >= '0' && next <= '9' : next == '"'))
        return false;
    append_spliced(out, line, at, 0, is_kerns ? "\nKerns2:" : "\nAnchorClass2:");
    return true;
}

static bool put_in_conflict(gc_buffer *out, gc_bytes line, bool coin)
{
    (void)coin;
    if (!gc_starts_with(line, "ModificationTime:"))
        return false;
    append_text(out, "<<<<<<< HEAD\n");
    append_bytes(out, line);
    append_text(out, "=======\nModificationTime: 1\n>>>>>>> topic\n");
    return true;
}

static const struct {
    const char *name;
    damage *apply;
} damages[] = {
    {"a byte-order mark", add_mark},     {"letter case", change_case},
    {"decimal commas", use_commas},      {"a stale length", change_length},
    {"a stale count", change_count},     {"a lost marker", lose_marker},
    {"a doubled line", double_line},     {"a conflict of times", put_in_conflict},
    {"a list in two lines", split_list},
};

static size_t tried[GC_COUNT(damages)];

static bool mends_to(gc_bytes damaged, gc_bytes expected)
{
    const gc_options options = gc_standard_options();
    const gtfcheck_file file = {"font.sfd", damaged.data, damaged.size};
    gc_mending mending;

    cr_assert_eq(gc_mend(&mending, &options, (gc_font_files){&file, 1, false}, false), GTFCHECK_OK);
    const bool is_same =
        gc_equal((gc_bytes){mending.after.files->data, mending.after.files->size}, expected);
    gc_mending_free(&mending);
    return is_same;
}

/* Damages the first line that suits, from a random one on. */
static void try_damage(const char *name, gc_bytes text, size_t kind, uint64_t *seed)
{
    const size_t from = specimen_random(seed, (uint32_t)text.size);
    gc_buffer line = {0};
    gc_buffer damaged = {0};
    size_t chosen = SIZE_MAX;

    for (size_t at = 0; at < text.size && (chosen == SIZE_MAX || chosen < from);
         at += line_at(text, at).size) {
        gc_buffer candidate = {0};
        if (!damages[kind].apply(&candidate, line_at(text, at), specimen_random(seed, 2) != 0))
            continue;
        free(line.data);
        line = candidate;
        chosen = at;
    }
    if (chosen == SIZE_MAX)
        return;
    append_bytes(&damaged, gc_slice(text, 0, chosen));
    if (line.size > 0)
        append_bytes(&damaged, gc_buffer_bytes(&line));
    append_bytes(&damaged, gc_slice(text, chosen + line_at(text, chosen).size, SIZE_MAX));
    cr_expect(mends_to(gc_buffer_bytes(&damaged), text), "%s: %s at byte %zu is not mended: %.*s",
              name, damages[kind].name, chosen, GC_QUOTE(line_at(text, chosen)));
    tried[kind]++;
    free(line.data);
    free(damaged.data);
}

static void damage_and_mend(const char *name, gc_bytes original)
{
    enum {
        FONT_BYTES_MAX = 1 << 20
    };
    const char *const more = getenv("FIX_ROUNDS");
    const long rounds = more ? strtol(more, NULL, 10) : 3;
    uint64_t seed = original.size;
    gc_buffer copy = {0};

    /* The NUL lets the C library read numbers from it. */
    append_bytes(&copy, original);
    append_bytes(&copy, (gc_bytes){(const uint8_t *)"", 1});
    const gc_bytes text = gc_slice(gc_buffer_bytes(&copy), 0, original.size);
    /* A font that has something to mend already would not come back as it was. */
    if ((more || text.size <= FONT_BYTES_MAX) && mends_to(text, text))
        for (long round = 0; round < rounds; round++)
            for (size_t kind = 0; kind < GC_COUNT(damages); kind++)
                try_damage(name, text, kind, &seed);
    free(copy.data);
}

Test(sfd_fixes, give_back_a_damaged_sample)
{
    visit_sample_sfd("../shared/samples/sfd/written/*.sfd", damage_and_mend);
    visit_sample_sfd("../shared/samples/sfd/real/*/*.sfd", damage_and_mend);
    for (size_t kind = 0; kind < GC_COUNT(damages); kind++)
        cr_expect_gt(tried[kind], 0, "no sample suits %s", damages[kind].name);
}

Test(sfd_fixes, give_back_the_damaged_demo)
{
    cr_assert_eq(visit_valid_sfd("corpus/demo/demo.sfd", damage_and_mend), 1);
    cr_assert_gt(tried[0], 0);
}

static void expect_no_cut_mended(const char *name, gc_bytes text)
{
    const size_t last = text.size - strlen("EndSplineFont\n");

    for (size_t size = 1; size < last; size++)
        cr_assert(mends_to(gc_slice(text, 0, size), gc_slice(text, 0, size)) || size + 1 == last,
                  "%s is changed when cut to %zu bytes", name, size);
    cr_expect(mends_to(gc_slice(text, 0, last), text), "%s does not get its last line back", name);
}

Test(sfd_fixes, mend_no_cut_but_that_of_the_last_marker)
{
    cr_assert_eq(visit_valid_sfd("corpus/sfd/valid/kern-classes-once.sfd", expect_no_cut_mended),
                 1);
}

static void widen_and_mend(const char *name, gc_bytes text)
{
    for (size_t is_big_endian = 0; is_big_endian <= 1; is_big_endian++) {
        gc_buffer wide = {0};
        append_text(&wide, is_big_endian ? "\xFE\xFF" : "\xFF\xFE");
        for (size_t i = 0; i < text.size; i++) {
            uint8_t unit[2] = {0};
            unit[is_big_endian] = text.data[i];
            append_bytes(&wide, (gc_bytes){unit, sizeof unit});
        }
        cr_expect(mends_to(gc_buffer_bytes(&wide), text), "%s", name);
        free(wide.data);
    }
}

Test(sfd_fixes, give_back_a_font_from_utf16)
{
    cr_assert_eq(visit_valid_sfd("corpus/sfd/valid/kern-classes-once.sfd", widen_and_mend), 1);
}

static bool passes_after_unsafe_fixes(const char *body, const char *tail, const char *kept)
{
    const gc_options options = gc_standard_options();
    char text[1024];
    gc_mending mending;
    gc_job job;

    const int size = snprintf(
        text, sizeof text,
        "SplineFontDB: 3.2\nFontName: Case\nAscent: 800\nDescent: 200\n"
        "Lookup: 258 0 0 \"kern\" { \"pairs\" } ['kern' ('DFLT' <'dflt'>)]\nBeginChars: 1 1\n"
        "StartChar: A\nEncoding: 0 65 0\nWidth: 600\nFlags: "
        "W\n%sEndChar\nEndChars\n%sEndSplineFont\n",
        body, tail);
    const gtfcheck_file file = {"font.sfd", (const uint8_t *)text, (size_t)size};
    cr_assert_eq(gc_mend(&mending, &options, (gc_font_files){&file, 1, false}, true), GTFCHECK_OK);
    cr_assert_eq(gc_check_files(&job, &options, mending.after), GTFCHECK_OK);
    (void)snprintf(text, sizeof text, "%.*s", (int)mending.after.files->size,
                   (const char *)mending.after.files->data);
    const bool passes = job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0 && strstr(text, kept);
    gc_job_free(&job);
    gc_mending_free(&mending);
    return passes;
}

Test(sfd_fixes, drop_only_what_dangles)
{
    cr_expect(passes_after_unsafe_fixes(
        "Kerns2: 0 -5 \"lost\" 0 -7 \"pairs\"\nSubstitution2: \"lost\" A\n", "",
        "W\nKerns2: 0 -7 \"pairs\"\nEndChar\n"));
    cr_expect(passes_after_unsafe_fixes(
        "",
        "BitmapFont: 4 1 3 1 1\nBDFChar: 0 0 4 0 2 0 2\n5iA:8\n"
        "BDFChar: 7 7 4 0 2 0 2\n5iA:8\nBDFRefChar: 7 0 0 0 N\nEndBitmapFont\n",
        "1\nBDFChar: 0 0 4 0 2 0 2\n5iA:8\nEndBitmapFont\n"));
}

Test(sfd_fixes, give_a_glyph_its_own_id_back)
{
    enum {
        GLYPHS = 3
    };
    gc_buffer font = {0};
    size_t ids[GLYPHS];

    append_text(&font,
                "SplineFontDB: 3.2\nFontName: Case\nAscent: 800\nDescent: 200\nBeginChars: 3 3\n");
    for (int i = 0; i < GLYPHS; i++) {
        char lines[64];
        (void)snprintf(lines, sizeof lines, "StartChar: g%d\nEncoding: %d -1 %d", i, i, i);
        append_text(&font, lines);
        ids[i] = font.size - 1;
        append_text(&font, "\nWidth: 600\nFlags: W\nEndChar\n");
    }
    append_text(&font, "EndChars\nEndSplineFont\n");
    for (int i = 0; i < GLYPHS * GLYPHS; i++) {
        gc_buffer damaged = {0};
        append_spliced(&damaged, gc_buffer_bytes(&font), ids[i / GLYPHS], 1,
                       (const char[]){(char)('0' + i % GLYPHS), '\0'});
        cr_expect(mends_to(gc_buffer_bytes(&damaged), gc_buffer_bytes(&font)),
                  "glyph %d with the id %d", i / GLYPHS, i % GLYPHS);
        free(damaged.data);
    }
    free(font.data);
}
