/* The document changes with every value of a font, and with nothing else. */
#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "sfd/text/lines.h"
#include "tests/documents.h"
#include "tests/sfd_fonts.h"

static const char whole_fonts[] = "corpus/sfd/valid/whole-*.sfd";
static const char written_fonts[] = "../shared/samples/sfd/written/*.sfd";

typedef struct trial {
    const char *name;
    gc_bytes text;
    read_font font;
    uint32_t changes;
} trial;

static gc_buffer spliced(gc_bytes text, gc_span span, const char *replacement)
{
    gc_buffer edited = {0};

    append_bytes(&edited, gc_slice(text, 0, span.offset));
    append_text(&edited, replacement);
    append_bytes(&edited, gc_slice(text, (size_t)span.offset + span.length, SIZE_MAX));
    return edited;
}

/* An edit that breaks the font proves nothing. */
static void expect_change(trial *t, const sfd_node *statement, const sfd_node *value, gc_span span,
                          const char *replacement)
{
    gc_buffer edited = spliced(t->text, span, replacement);
    read_font after;

    if (read_document(&after, gc_buffer_bytes(&edited))) {
        if (gc_nodes_equal(t->font.document, after.document))
            cr_expect_fail("%s: %s.%s \"%.*s\" at %" PRIu32 " with \"%s\" changes nothing", t->name,
                           statement->field, value->field,
                           GC_QUOTE(gc_slice(t->text, value->span.offset, value->span.length)),
                           span.offset, replacement);
        t->changes++;
    }
    gc_job_free(&after.job);
    free(edited.data);
}

/* A digit more, a digit less, and another last digit. */
static void edit_number(trial *t, const sfd_node *statement, const sfd_node *value, uint32_t end)
{
    const uint8_t last = t->text.data[end - 1];
    const uint8_t before = t->text.data[end - 2];

    expect_change(t, statement, value, (gc_span){0, end, 0}, "1");
    expect_change(t, statement, value, (gc_span){0, end - 1, 1}, last == '1' ? "2" : "1");
    if (gc_is_digit(before) && last != '0')
        expect_change(t, statement, value, (gc_span){0, end - 1, 1}, "");
}

/* Of a span that is read on demand. A point's flags have their own test, as some are editor state.
 */
static void edit_numbers(trial *t, const sfd_node *statement, const sfd_node *run)
{
    bool is_past_verb = false;

    for (uint32_t at = run->span.offset; at < run->span.offset + run->span.length; at++) {
        const uint8_t byte = t->text.data[at];
        is_past_verb = run->type == SFD_NODE_POINTS && byte != '\n' && (is_past_verb || byte > '9');
        if (!is_past_verb && gc_is_digit(byte) && gc_u8(t->text, at + 1) <= ' ')
            edit_number(t, statement, run, at + 1);
    }
}

static bool is_switch(const sfd_node *statement, const sfd_node *value)
{
    static const char *const fields[] = {"background", "is_exclusive", "fill",
                                         "stroke",     "fill_first",   "vertical"};

    for (size_t i = 0; i < GC_COUNT(fields); i++)
        if (sfd_is_field(value, fields[i]))
            return true;
    return statement->keyword && (statement->keyword->flags & SWITCH);
}

static void edit_value(trial *t, const sfd_node *statement, const sfd_node *value)
{
    const uint32_t end = value->span.offset + value->span.length;
    const bool is_quoted = t->text.data[end - 1] == '"' || t->text.data[end - 1] == '\'';

    if (value->type == SFD_NODE_INTEGER && is_switch(statement, value))
        expect_change(t, statement, value, value->span, value->integer ? "0" : "1");
    else if (value->type == SFD_NODE_FLAG)
        expect_change(t, statement, value, value->span, "");
    else if (value->type <= SFD_NODE_GLYPH_SLOT)
        edit_number(t, statement, value, end);
    else if (value->type == SFD_NODE_DATA)
        expect_change(t, statement, value, (gc_span){0, value->span.offset, 1},
                      t->text.data[value->span.offset] == '5' ? "B" : "5");
    else if (value->type >= SFD_NODE_POINTS && value->type < SFD_NODE_DATA)
        edit_numbers(t, statement, value);
    else if (sfd_has_text(value) && value->text_size > 0)
        expect_change(t, statement, value, (gc_span){0, value->span.offset + is_quoted, 1},
                      t->text.data[value->span.offset + is_quoted] == 'e' ? "d" : "e");
}

/* A slot counts only inside its encoding, and a glyph's code point has a test of its own. */
static void edit_values(trial *t, const sfd_node *statement, const sfd_node *parent)
{
    SFD_EACH_CHILD (node, parent) {
        if (node->type == SFD_NODE_STATEMENT) {
            if (!node->keyword || !(node->keyword->flags & EDITOR))
                edit_values(t, node, node);
        } else if (!sfd_is_leaf(node)) {
            edit_values(t, statement, node);
        } else if (!sfd_is_field(statement, "encoding") || !sfd_is_field(node, "slot")) {
            edit_value(t, statement, node);
        }
    }
}

static void edit_each_value(const char *name, gc_bytes text)
{
    trial t = {.name = name, .text = text};

    read_document(&t.font, text);
    edit_values(&t, t.font.job.sfd->tree.nodes.items, t.font.job.sfd->tree.nodes.items);
    cr_expect_gt(t.changes, 50, "%s", name);
    gc_job_free(&t.font.job);
}

Test(sfd_document, changes_with_every_value_of_the_corpus)
{
    cr_assert_gt(visit_valid_sfd(whole_fonts, edit_each_value), 3);
}

Test(sfd_document, changes_with_every_value_that_fontforge_wrote)
{
    visit_sample_sfd(written_fonts, edit_each_value);
}

typedef struct respelling {
    gc_bytes text;
    gc_buffer made;
    uint32_t copied;
} respelling;

static void replace(respelling *r, gc_span span, const char *before, gc_bytes text,
                    const char *after)
{
    append_bytes(&r->made, gc_slice(r->text, r->copied, span.offset - r->copied));
    append_text(&r->made, before);
    append_bytes(&r->made, text);
    append_text(&r->made, after);
    r->copied = span.offset + span.length;
}

/* Ids are reversed and spread out. In a CID-keyed font they are the CIDs, and stay. */
static void respell_value(respelling *r, const sfd_font *font, const sfd_node *node)
{
    const gc_bytes text = gc_slice(r->text, node->span.offset, node->span.length);
    const bool is_id = node->type == SFD_NODE_OWN_ID || node->type == SFD_NODE_GLYPH_ID;
    const bool is_plain = text.size > 0 && gc_is_digit(text.data[text.size - 1]) &&
                          !memchr(text.data, 'e', text.size);
    char id[24];

    if (is_id && node->integer >= 0 && sfd_main_face(font)->headers.count == 1) {
        (void)snprintf(id, sizeof id, "%" PRId64, 60000 - 3 * node->integer);
        replace(r, node->span, id, gc_bytes_of(""), "");
    } else if (node->type == SFD_NODE_DECIMAL && is_plain) {
        replace(r, node->span, "", text, memchr(text.data, '.', text.size) ? "00" : ".0");
    } else if (node->type == SFD_NODE_INTEGER && is_plain && gc_u8(text, 1) != 'x') {
        const bool is_negative = text.data[0] == '-';
        replace(r, node->span, is_negative ? "-0" : "0", gc_slice(text, is_negative, SIZE_MAX), "");
    } else if (node->type == SFD_NODE_EDITOR_STATE && gc_is(text, "N")) {
        replace(r, node->span, "S", gc_bytes_of(""), "");
    } else if (node->type == SFD_NODE_STATEMENT && sfd_is_field(node, "advance")) {
        replace(r, (gc_span){0, node->span.offset, 0}, "Validated: 33\n\n", gc_bytes_of(""), "");
    }
}

static void expect_same_when_respelt(const char *name, gc_bytes text)
{
    respelling r = {.text = text};
    read_font before, after;

    read_document(&before, text);
    const sfd_font *const font = before.job.sfd;
    for (uint32_t i = 0; i < font->tree.nodes.count; i++)
        respell_value(&r, font, &font->tree.nodes.items[i]);
    replace(&r, (gc_span){0, (uint32_t)text.size, 0}, "", gc_bytes_of(""), "");
    cr_assert_gt(r.made.size, text.size, "%s", name);
    cr_expect(read_document(&after, gc_buffer_bytes(&r.made)), "%s: %s", name,
              after.job.diagnostics.kept.items[0].message);
    cr_expect(gc_nodes_equal(before.document, after.document), "%s", name);
    cr_expect_eq(gc_hash_node(before.document), gc_hash_node(after.document), "%s", name);
    gc_job_free(&before.job);
    gc_job_free(&after.job);
    free(r.made.data);
}

Test(sfd_document, stays_when_the_corpus_is_respelt_and_renumbered)
{
    cr_assert_gt(visit_valid_sfd(whole_fonts, expect_same_when_respelt), 3);
}

Test(sfd_document, stays_when_real_fonts_are_respelt_and_renumbered)
{
    visit_sample_sfd(written_fonts, expect_same_when_respelt);
    visit_sample_sfd("../shared/samples/sfd/real/la*/*.sfd", expect_same_when_respelt);
}

#define FONT(header, glyph)                                                                        \
    "SplineFontDB: 3.2\nFontName: T\nAscent: 800\nDescent: 200\nLayerCount: 2\n"                   \
    "Lookup: 4 0 0 \"l\" { \"l-1\" } []\nLookup: 258 0 0 \"k\" { \"k-1\" } []\n" header            \
    "Encoding: UnicodeBmp\nBeginChars: 65536 2\nStartChar: f\nEncoding: 102 102 0\nWidth: "        \
    "300\n" glyph "EndChar\nStartChar: i\nEncoding: 105 105 1\nWidth: 200\nEndChar\nEndChars\n"    \
    "EndSplineFont\n"
#define GLYPH(lines) FONT("", lines)
#define SQUARE(flags)                                                                              \
    GLYPH("Fore\nSplineSet\n0 0 m " flags "\n 0 9 l 1\n 9 9 l 1\n 0 0 l 1\nEndSplineSet\n")

static const struct pair {
    const char *one, *other;
    bool are_equal;
} pairs[] = {
    {GLYPH("Kerns2: 1 -5 \"k-1\" {10-11 1,1}\n"), GLYPH("Kerns2: 1 -5 \"k-1\" {10-11 1,10}\n"),
     false},
    {GLYPH("Kerns2: 1 -5 \"k-1\" {}\n"), GLYPH("Kerns2: 1 -5 \"k-1\"\n"), true},
    {GLYPH("Kerns2: 1 -5 \"k-1\" 0 7 \"k-1\"\n"), GLYPH("Kerns2: 0 7 \"k-1\" 1 -5 \"k-1\"\n"),
     true},
    {GLYPH("Kerns2: 1 -5 \"k-1\"\n"), GLYPH("VKerns2: 1 -5 \"k-1\"\n"), false},
    {GLYPH("Width: 1\nWidth: 2\n"), GLYPH("Width: 2\nWidth: 1\n"), false},
    {GLYPH("Width: 1\nWidth: 2\n"), GLYPH("Width: 2\n"), true},
    {GLYPH("Ligature2: \"l-1\" f i\n"), GLYPH("Ligature2: \"l-1\" f  i\n"), false},
    {GLYPH("VWidth: 1000\nGlyphClass: 0\nFlags: O\n"), GLYPH(""), true},
    {GLYPH("Flags: H\n"), GLYPH(""), false},
    {GLYPH("Comment: \"+AGE-b\"\n"), GLYPH("Comment: \"ab\"\n"), true},
    {GLYPH("Back\nFore\n"), GLYPH(""), true},
    {GLYPH("Unknown: 1\n"), GLYPH("Unknown: 2\n"), false},
    {SQUARE("1"), SQUARE("5"), true},
    {SQUARE("1"), SQUARE("2"), false},
    {SQUARE("1"), SQUARE("33"), false},
    {SQUARE("1x80"), SQUARE("1x8000"), true},
    {SQUARE("1x80"), SQUARE("1x40"), false},
    {SQUARE("1,0,1"), SQUARE("1,0,2"), false},
    {FONT("OtfFeatName: 'ss01' 1033 \"a\"\nOtfFeatName: 'ss02' 1033 \"b\"\n", ""),
     FONT("OtfFeatName: 'ss02' 1033 \"b\"\nOtfFeatName: 'ss01' 1033 \"a\"\n", ""), true},
    {FONT("ItalicAngle: 0\nInvalidEm: 0\nWinInfo: 1 2 3\n", ""), FONT("", ""), true},
    {FONT("ItalicAngle: 1e-30\n", ""), FONT("", ""), false},
};

Test(sfd_document, tells_meaning_from_spelling)
{
    for (size_t i = 0; i < GC_COUNT(pairs); i++) {
        read_font one, other;
        cr_expect(read_document(&one, gc_bytes_of(pairs[i].one)), "pair %zu", i);
        cr_expect(read_document(&other, gc_bytes_of(pairs[i].other)), "pair %zu", i);
        cr_expect_eq(gc_nodes_equal(one.document, other.document), pairs[i].are_equal, "pair %zu",
                     i);
        gc_job_free(&one.job);
        gc_job_free(&other.job);
    }
}

Test(sfd_document, makes_lookups_of_version_1)
{
    read_font font;

    cr_assert(read_document(
        &font, gc_bytes_of("SplineFontDB: 1.0\nFontName: T\nAscent: 800\nDescent: 200\n"
                           "ScriptLang: 1\n 1 latn 1 dflt \nEncoding: Custom\nBeginChars: 2 2\n"
                           "StartChar: f\nEncoding: 0 102 0\nWidth: 1\nKernsSLIFO: 1 -5 0 8\n"
                           "Ligature: 0 0 'liga' f i\nSubstitution: 0 0 'ccmp' i\nEndChar\n"
                           "StartChar: i\nEncoding: 1 105 1\nWidth: 1\nEndChar\n"
                           "EndChars\nEndSplineFont\n")));
    const gc_node *const root = font.document;
    cr_assert_eq(node_at(root, "lookups")->count, 3);
    cr_expect(gc_is(node_at(root, "lookups.0.features.0.tag")->text, "ccmp"));
    cr_expect(gc_is(node_at(root, "lookups.1.type")->text, "ligature"));
    cr_expect(gc_is(node_at(root, "lookups.2.flags.0")->text, "ignore_marks"));
    cr_expect(gc_is(node_at(root, "lookups.2.features.0.scripts.0.tag")->text, "latn"));
    cr_expect(gc_nodes_equal(node_at(root, "lookups.2.subtables.0.name"),
                             node_at(root, "glyphs.0.kerns.0.subtable")));
    gc_job_free(&font.job);
}

Test(sfd_document, is_in_the_library_and_outlasts_the_input)
{
    char text[] = GLYPH("Kerns2: 1 -5 \"k-1\"\nTileMargin: 1.250\n");
    gtfcheck_options *options;
    gtfcheck_font *font;
    gtfcheck_value value;

    cr_assert_eq(gtfcheck_options_new(NULL, &options), GTFCHECK_OK);
    cr_assert_eq(gtfcheck_check(options, text, strlen(text), NULL, &font, NULL), GTFCHECK_OK);
    cr_expect_null(gtfcheck_get_document(font));
    gtfcheck_font_free(font);
    cr_assert_eq(gtfcheck_set_document(options, 1), GTFCHECK_OK);
    cr_assert_eq(gtfcheck_check(options, text, strlen(text), NULL, &font, NULL), GTFCHECK_OK);
    memset(text, 0, sizeof text);

    const gtfcheck_node *const glyph =
        gtfcheck_first_child(gtfcheck_find_member(gtfcheck_get_document(font), "glyphs"));
    const gtfcheck_node *const kern = gtfcheck_first_child(gtfcheck_find_member(glyph, "kerns"));
    cr_assert_eq(gtfcheck_get_value(gtfcheck_find_member(kern, "second"), &value, sizeof value),
                 GTFCHECK_OK);
    cr_expect_str_eq(value.name, "second");
    cr_expect_str_eq(value.text, "i");
    cr_assert_eq(
        gtfcheck_get_value(gtfcheck_find_member(glyph, "tile_margin"), &value, sizeof value),
        GTFCHECK_OK);
    cr_expect(value.digits == 125 && value.exponent == -2 && value.fixed == GTFCHECK_ONE * 5 / 4);
    cr_expect_null(gtfcheck_next_sibling(kern));
    cr_expect_not_null(gtfcheck_next_sibling(glyph));
    cr_expect_eq(gtfcheck_get_value(gtfcheck_find_member(kern, "none"), &value, sizeof value),
                 GTFCHECK_BAD_ARGUMENT);
    gtfcheck_font_free(font);
    gtfcheck_options_free(options);
}

Test(sfd_document, prints_and_orders_decimals)
{
    static const struct {
        gc_decimal number;
        const char *text;
    } ascending[] = {{{-15, 30}, "-15e30"}, {{-125, -2}, "-1.25"}, {{-5, -3}, "-0.005"},
                     {{0, 0}, "0"},         {{1, -30}, "1e-30"},   {{5, -1}, "0.5"},
                     {{100, 0}, "100"},     {{1001, -1}, "100.1"}};
    char text[GC_DECIMAL_TEXT_MAX];

    for (size_t i = 0; i < GC_COUNT(ascending); i++) {
        const size_t size = gc_print_decimal(text, ascending[i].number);
        cr_expect(gc_is((gc_bytes){(const uint8_t *)text, size}, ascending[i].text), "%s",
                  ascending[i].text);
        for (size_t j = 0; j < GC_COUNT(ascending); j++)
            cr_expect_eq(gc_compare_decimals(ascending[i].number, ascending[j].number),
                         (i > j) - (i < j));
    }
}
