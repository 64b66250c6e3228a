/* Mutates an SFD's blocks, counts, references, outlines and bitmaps, and an .sfdir's files. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "lines.h"

enum {
    KEYWORD_MAX = 40,
    MOST_SEGMENTS = 300,
    MOST_GLYPHS = 80,
    MOST_NAMES = 60
};

typedef struct block_kind {
    const char *opener, *closer;
} block_kind;

static const block_kind blocks[] = {
    {"StartChar:", "EndChar"},
    {"SplineSet", "EndSplineSet"},
    {"BitmapFont:", "EndBitmapFont"},
    {"BDFStartProperties:", "BDFEndProperties"},
    {"BeginPrivate:", "EndPrivate"},
    {"BeginChars:", "EndChars"},
    {"Tt", "EndT"},
    {"ShortTable:", "EndShort"},
    {"Context", "EndFPST"},
    {"Chain", "EndFPST"},
    {"ReverseChain", "EndFPST"},
    {"Mac", "EndASM"},
    {"MacFeat:", "EndMacFeatures"},
    {"Justify:", "EndJustify"},
    {"Image", "EndImage"},
    {"UndoRedoHistory", "EndUndoRedoHistory"},
    {"Grid", "EndSplineSet"},
    {"BeginSubFonts:", "EndSubFonts"},
    {"BeginMMFonts:", "EndMMFonts"},
    {"-- ", "End"},
};

static fuzz_view own_line(fuzz_mutation *m, const char *prefix)
{
    return fuzz_pick_line(m, fuzz_input(m), prefix);
}

/* Tries each kind in turn from a random one, since most fonts have only a few. */
static fuzz_view pick_block(fuzz_mutation *m, fuzz_view text, const block_kind **kind)
{
    const size_t first = fuzz_below(m, FUZZ_COUNT(blocks));
    for (size_t i = 0; i < FUZZ_COUNT(blocks); i++) {
        *kind = &blocks[(first + i) % FUZZ_COUNT(blocks)];
        const fuzz_view open = fuzz_pick_line(m, text, (*kind)->opener);
        if (!open.data)
            continue;
        const fuzz_view close =
            fuzz_find_line(text, (size_t)(open.data - text.data), (*kind)->closer);
        if (close.data)
            return (fuzz_view){open.data, (size_t)(close.data - open.data) + close.size};
    }
    return (fuzz_view){0};
}

static void remove_block(fuzz_mutation *m)
{
    const block_kind *kind;
    fuzz_overwrite(m, pick_block(m, fuzz_input(m), &kind), fuzz_text(""));
}

static void borrow_block(fuzz_mutation *m)
{
    const block_kind *kind;
    const fuzz_view block = pick_block(m, fuzz_source(m), &kind);
    const fuzz_view sibling = own_line(m, kind->opener);
    fuzz_overwrite(m, fuzz_before(sibling.data ? sibling : own_line(m, "")), block);
}

/* Swaps a line for one with the same keyword, which then stands where it is allowed. */
static void borrow_values(fuzz_mutation *m)
{
    const fuzz_view line = own_line(m, "");
    char keyword[KEYWORD_MAX] = "";
    for (size_t i = 0; i < line.size && i + 1 < sizeof keyword && line.data[i] != ':'; i++)
        keyword[i] = (char)line.data[i];
    const fuzz_view other = fuzz_pick_line(m, fuzz_source(m), keyword);
    if (other.data)
        fuzz_overwrite(m, line, other);
}

static void change_version(fuzz_mutation *m)
{
    static const char *const versions[] = {"0", "1.0", "1.0", "2.0", "3.0", "3.2", "4.0", "5"};
    const fuzz_view line = own_line(m, "SplineFontDB:");
    fuzz_print(m, line, "SplineFontDB: %s\n", FUZZ_PICK(m, versions));
}

/* Nearly always of a glyph that exists. */
static int32_t some_gid(fuzz_mutation *m)
{
    const fuzz_view gid = fuzz_nth_number(own_line(m, "Encoding:"), 2);
    return fuzz_value_of(gid) + (fuzz_one_in(m, 16) ? fuzz_between(m, -2, 2) : 0);
}

static const char *some_matrix(fuzz_mutation *m)
{
    static const char *const matrices[] = {
        "1 0 0 1", "1 0 0 1",     "-1 0 0 1", "0 1 -1 0", "0.5 0.25 -0.25 0.5",
        "0 0 0 0", "900 0 0 900",
    };
    return FUZZ_PICK(m, matrices);
}

static int32_t some_coordinate(fuzz_mutation *m)
{
    return fuzz_one_in(m, 2) ? 100 * fuzz_between(m, -1, 6) : fuzz_between(m, -200, 1000);
}

static fuzz_view end_of_a_glyph(fuzz_mutation *m)
{
    const size_t start = fuzz_offset_of(m, own_line(m, "StartChar:"));
    return fuzz_before(fuzz_find_line(fuzz_input(m), start, "EndChar"));
}

static void add_reference(fuzz_mutation *m)
{
    const int32_t gid = some_gid(m), shift = some_coordinate(m);
    const char *const matrix = some_matrix(m);
    const uint32_t flags = fuzz_below(m, 4);
    fuzz_print(m, end_of_a_glyph(m), "Fore\nRefer: %" PRId32 " -1 N %s %" PRId32 " 0 %" PRIu32 "\n",
               gid, matrix, shift, flags);
}

static void redirect_reference(fuzz_mutation *m)
{
    static const struct {
        const char *keyword;
        uint32_t number;
    } users[] = {{"Refer:", 0},   {"Ref:", 0},        {"Kerns2:", 1},    {"Encoding:", 2},
                 {"BDFChar:", 0}, {"BDFRefChar:", 0}, {"BDFRefChar:", 1}};
    const size_t user = fuzz_below(m, FUZZ_COUNT(users));
    const fuzz_view number = fuzz_nth_number(own_line(m, users[user].keyword), users[user].number);
    fuzz_print(m, number, "%" PRId32, some_gid(m));
}

/* Each new glyph refers to the one before, so that references nest and can multiply. */
static void add_glyphs(fuzz_mutation *m)
{
    const size_t at = fuzz_offset_of(m, own_line(m, "StartChar:"));
    const bool doubles = fuzz_one_in(m, 4);
    int32_t target = some_gid(m), gid = fuzz_between(m, 8, 170);

    for (uint32_t left = fuzz_amount(m, MOST_GLYPHS); left > 0; left--, target = gid++) {
        char refer[sizeof "Refer: -2147483648 -1 N 1 0 0 1 9 0 2\n"];
        (void)snprintf(refer, sizeof refer, "Refer: %" PRId32 " -1 N 1 0 0 1 9 0 2\n", target);
        fuzz_print(m, (fuzz_view){m->data + at, 0},
                   "StartChar: g%" PRId32 "\nEncoding: %" PRId32 " %" PRId32 " %" PRId32
                   "\nWidth: 500\nFore\n%s%sEndChar\n",
                   gid, gid, gid, gid, refer, doubles ? refer : "");
    }
}

/* Written last line first, since each line goes in at the same place. */
static void add_contour(fuzz_mutation *m)
{
    const fuzz_view place = fuzz_before(own_line(m, "EndSplineSet"));
    const int32_t x = some_coordinate(m), y = some_coordinate(m);

    if (!fuzz_one_in(m, 8))
        fuzz_print(m, place, " %" PRId32 " %" PRId32 " l 1\n", x, y);
    for (uint32_t left = fuzz_amount(m, MOST_SEGMENTS); left > 0; left--) {
        const bool is_curve = fuzz_one_in(m, 2);
        fuzz_print(m, place, " %c 0\n", is_curve ? 'c' : 'l');
        for (uint32_t i = 0; i < (is_curve ? 6U : 2U); i++)
            fuzz_print(m, place, " %" PRId32, some_coordinate(m));
    }
    fuzz_print(m, place, "%" PRId32 " %" PRId32 " m 1\n", x, y);
}

/* A bitmap whose ASCII85 has as many bytes as its box needs at the strike's depth. */
static void add_bitmap(fuzz_mutation *m)
{
    static const char *const groups[] = {"z", "s8W-!", "J:N0#", "5X7S\""};
    const fuzz_view strike = own_line(m, "BitmapFont:");
    const fuzz_view place =
        fuzz_before(fuzz_find_line(fuzz_input(m), fuzz_offset_of(m, strike), "EndBitmapFont"));
    const int32_t gid = some_gid(m), other = some_gid(m), left = fuzz_between(m, -3, 3);
    const int32_t width = fuzz_between(m, 1, 20), height = fuzz_between(m, 1, 6);
    const int32_t row = fuzz_value_of(fuzz_nth_number(strike, 4)) > 1 ? width : (width + 7) / 8;

    if (fuzz_one_in(m, 2))
        fuzz_print(m, place, "BDFRefChar: %" PRId32 " %" PRId32 " %" PRId32 " 1 N\n", gid, other,
                   left);
    fuzz_print(m, place, "\n");
    for (int32_t bytes = 0; bytes < row * height; bytes += 4)
        fuzz_print(m, place, "%s", FUZZ_PICK(m, groups));
    fuzz_print(m, place, "BDFChar: %" PRId32 " 65 8 %" PRId32 " %" PRId32 " 0 %" PRId32 "\n", gid,
               left, left + width - 1, height - 1);
}

/* A counted string runs to the end of its line. Gives the count if this line has one. */
static fuzz_view find_count(fuzz_view line)
{
    fuzz_view number;
    for (uint32_t i = 0; i < 3 && (number = fuzz_nth_number(line, i)).data; i++) {
        const size_t rest = line.size - (size_t)(number.data - line.data) - number.size;
        if (rest >= 2 && (size_t)fuzz_value_of(number) == rest - 2)
            return number;
    }
    return (fuzz_view){0};
}

static void change_counted_string(fuzz_mutation *m)
{
    fuzz_view line = own_line(m, ""), count;
    while (!(count = find_count(line)).data) {
        line = fuzz_line_at(fuzz_input(m), fuzz_offset_of(m, line) + line.size);
        if (!line.data)
            return;
    }
    const size_t start = fuzz_offset_of(m, count) + count.size + 1, old_size = m->size;
    const size_t length = (size_t)fuzz_value_of(count);
    if (fuzz_one_in(m, 2))
        fuzz_scramble_range(m, start, length);
    else
        for (uint32_t left = fuzz_amount(m, MOST_NAMES); left > 0; left--)
            fuzz_print(m, (fuzz_view){m->data + start, 0}, "%c ", 'A' + fuzz_between(m, 0, 3));
    fuzz_print(m, count, "%zu", length + m->size - old_size);
}

/* An .sfdir is one text, in which a line "-- PATH" starts each file. */
static void change_file(fuzz_mutation *m)
{
    static const char *const folders[] = {"",
                                          "",
                                          "8.strike/",
                                          "a.subfont/",
                                          "mm0.instance/",
                                          "mm1.instance/",
                                          "a.subfont/8.strike/",
                                          "other/"};
    static const char *const names[] = {"font.props",    "strike.props", "A.glyph",   "b.glyph",
                                        ".notdef.glyph", "A.bitmap",     "notes.txt", ""};
    const char *const folder = FUZZ_PICK(m, folders);
    const char *const name = FUZZ_PICK(m, names);
    if (fuzz_starts_with(fuzz_input(m), "-- ")) {
        const fuzz_view place =
            fuzz_one_in(m, 2) ? own_line(m, "-- ") : fuzz_before(own_line(m, ""));
        fuzz_print(m, place, "-- %s%s\n", folder, name);
    } else {
        fuzz_mutate_text(m);
    }
}

static void repair_glyph_count(fuzz_mutation *m)
{
    const fuzz_view text = fuzz_input(m), begin = fuzz_find_line(text, 0, "BeginChars:");
    uint32_t glyphs = 0;
    for (fuzz_view line = begin; line.data && !fuzz_starts_with(line, "EndChars");
         line = fuzz_line_at(text, fuzz_offset_of(m, line) + line.size))
        glyphs += fuzz_starts_with(line, "StartChar:");
    fuzz_print(m, fuzz_nth_number(begin, 1), "%" PRIu32, glyphs);
}

void fuzz_mutate_sfd(fuzz_mutation *m)
{
    static fuzz_step *const steps[] = {
        remove_block, borrow_block,   borrow_block,       borrow_values,         borrow_values,
        add_glyphs,   add_contour,    add_bitmap,         change_counted_string, add_reference,
        change_file,  change_version, redirect_reference,
    };
    if (!fuzz_one_in(m, 3)) {
        fuzz_mutate_text(m);
        return;
    }
    FUZZ_PICK(m, steps)(m);
    if (!fuzz_one_in(m, 8))
        repair_glyph_count(m);
}
