/* Every fast path of the SFD decoder gives the diagnostics and the facts of the full reader. */
#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* This file's own copy of the vector code is the one that other CPUs get. */
#define GC_PORTABLE
#include "sfd/sections/facts.h"
#include "sfd/text/numbers.h"
#include "sfd/text/window.h"
#include "tests/sfd_fonts.h"
#include "tests/specimen.h"

static void describe_span(FILE *out, const char *what, gc_span span)
{
    fprintf(out, "\n%s at %" PRIu32 "+%" PRIu32, what, span.offset, span.length);
}

static void describe_outlines(FILE *out, const sfd_face *face)
{
    for (uint32_t i = 0; i < face->contours.count; i++) {
        const sfd_contour *const c = &face->contours.items[i];
        describe_span(out, "contour", c->span);
        describe_span(out, "ending", c->last);
        fprintf(out, " %" PRIu32 " %d %d", c->lines, c->meets_start, c->is_marked_open);
    }
    for (uint32_t i = 0; i < face->long_steps.count; i++)
        describe_span(out, "long step", face->long_steps.items[i].line);
    for (uint32_t i = 0; i < face->references.count; i++)
        for (size_t j = 0; j < 6; j++)
            fprintf(out, " %" PRId64, face->references.items[i].matrix[j]);
}

static void describe_hints(FILE *out, const sfd_face *face)
{
    for (uint32_t i = 0; i < face->stems.count; i++)
        fprintf(out, "\n%" PRIu32 " stems", face->stems.items[i].count);
    for (uint32_t i = 0; i < face->programs.count; i++)
        fprintf(out, "\n%" PRIu32 " instructions", face->programs.items[i].instructions);
    for (uint32_t i = 0; i < face->flow.count; i++)
        describe_span(out, "flow", face->flow.items[i].span);
}

static void describe_layout(FILE *out, const sfd_face *face)
{
    for (uint32_t i = 0; i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        describe_span(out, "kern", kern->to.span);
        fprintf(out, " %d %d %u %u %d", (int)kern->to.number, kern->amount,
                (unsigned)kern->subtable, (unsigned)kern->length, kern->has_device_table);
    }
    for (uint32_t i = 0; i < face->entries.count; i++)
        for (size_t j = 0; j < 8; j++)
            fprintf(out, " %d", face->entries.items[i].adjustments[j / 4][j % 4]);
    for (uint32_t i = 0; i < face->mentions.count; i++)
        describe_span(out, "name", face->mentions.items[i].span);
    for (uint32_t i = 0; i < face->amounts.count; i++)
        fprintf(out, " %d", face->amounts.items[i]);
}

enum {
    FACTS_START = '\f'
};

typedef enum reading {
    IN_FULL,
    FAST,
    FAST_ON_ANY_CPU
} reading;

/* What a check finds, as text to be freed. A copy of just that size shows up any read past it. */
static char *describe(gc_bytes text, reading how, bool keeps_tree, bool *is_sound)
{
    gc_options options = gc_standard_options();
    uint8_t *const copy = memcpy(malloc(text.size), text.data, text.size);
    char *description = NULL;
    size_t size = 0;
    FILE *const out = open_memstream(&description, &size);
    gc_job job;

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_tree = keeps_tree;
    options.reads_in_full = how == IN_FULL;
    options.portable_only = how == FAST_ON_ANY_CPU;
    if (gc_check(&job, &options, (gc_bytes){copy, text.size}, NULL) != GTFCHECK_OK)
        cr_assert_fail("the check was refused");
    for (uint32_t i = 0; i < job.diagnostics.kept.count; i++) {
        const gc_diagnostic *const diagnostic = &job.diagnostics.kept.items[i];
        describe_span(out, diagnostic->message, diagnostic->location.span);
        for (uint32_t j = 0; j < diagnostic->related_count; j++)
            describe_span(out, "related", diagnostic->related[j].span);
    }
    if (keeps_tree) {
        fputc(FACTS_START, out);
        describe_outlines(out, sfd_main_face(job.sfd));
        describe_hints(out, sfd_main_face(job.sfd));
        describe_layout(out, sfd_main_face(job.sfd));
    }
    *is_sound = job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0;
    gc_job_free(&job);
    free(copy);
    fclose(out);
    return description;
}

/* Only a tree keeps the facts, and only without one are all fast paths taken. */
static bool agree(gc_bytes text, bool *is_sound)
{
    char *const full = describe(text, IN_FULL, true, is_sound);
    char *const fast = describe(text, text.size % 2 ? FAST : FAST_ON_ANY_CPU, true, is_sound);
    char *const faults = describe(text, FAST, false, is_sound);
    const size_t size = strlen(faults);
    const bool same =
        strcmp(fast, full) == 0 && strncmp(faults, full, size) == 0 && full[size] == FACTS_START;

    free(full);
    free(fast);
    free(faults);
    return same;
}

static void expect_agreement(const char *name, gc_bytes text)
{
    cr_expect(agree(text, &(bool){false}), "%s", name);
}

Test(sfd_fast_paths, agree_on_whole_fonts)
{
    cr_assert_gt(visit_valid_sfd("corpus/sfd/valid/*.sfd", expect_agreement), 0);
    visit_valid_sfd("../shared/samples/sfd/real/*/*.sfd", expect_agreement);
}

typedef struct section {
    const char *before, *after;
    const char *pieces[14]; /* of which a few are taken at random */
} section;

#define PAIR(second)                                                                               \
    "PairPos2: \"pairs of letters\" " second " dx=0 dy=0 dh=-20 dv=0 dx=0 dy=0 dh=0 dv=0\n"

static const section sections[] = {
    {"SplineSet\n0 0 m 1\n",
     "EndSplineSet\n",
     {"10 -20 m 1\n", " 0 0 l 1025\n", " 0.0 -0 l 1\n", " 1234.5 -0.25 l 1,22,-1\n",
      " 1 2 1 2 -30 40 c 128,-1,7\n", " 9999 16382.5 l 9999\n", " 30000 0 l 1\n -9999 0 l 1\n",
      " 1.5 2 1.5 2 5 6 c 0x0fa0\n", " 1.25e-05 3 l 2,1,2xffffffffffffffffffffffff\n",
      " 1234.56789012 -1234.56789012 1234.56789012 -1234.56789012 1234.567 123 c 0\n",
      "-0.123456789012345678901234 0.123456789012345678901234567890123 m 0,1,2\n"}},
    {"SplineSet\n20000 0 m 1\n",
     "EndSplineSet\n",
     {" 31766.9 -999.9 l 1\n", " -999.9 31766.9 l 1\n", " 31769 0 l 1\n", " -1002 0 l 1\n",
      " 0 -9999 l 1\n", "25000.5 25000 m 1\n", " 31766 1 31766 1 -999 2 c 0\n", " 5 5 l 1\n"}},
    {"Back\nSplineSet\n",
     "EndSplineSet\n",
     {"10 -20 m 1\n", "123456 -20 m 1\n 99999999999 0 l 1\n", "1 2 m 1\n 1 2 3 4 1 2 c 0\n"}},
    {"TtInstrs:\n",
     "EndTTInstrs\n",
     {"PUSHB_2\n 255\n 0\n", "PUSHW_1\n 65535\n", "PUSHW_1\n -64\n", "NPUSHB\n 2\n 7\n 25\n",
      "NPUSHW\n 1\n 256\n", "IF\nEIF\n", "MIRP[rp0,min,rnd,black]\n", "IUP[x]\n",
      "IUP[x]\nIUP[x]\n"}},
    {"Image2: image/png 12 0 0 1 1\n",
     "EndImage2\n",
     {"s8W-!z!!!!!\n", "s8W,u5sdq,\nuuuuu\n", "zzz\n", "5sd\nq,s8W-!r\nuuuu\n"}},
    {"HStem:",
     "\n",
     {" 0 21", " -10.5 21G", " 1 2<3 4>", " 1 2G<-1.25 2 30 40>", " 700 20G<>", " 1 2<3 4 5 6 7 8>",
      " 123.456789012 -123.456789012<0.000001 1234567.125 -5 5>", " 1e-05 2"}},
    {"Kerns2:",
     "\n",
     {" 1 -20 \"pairs of letters\"", "  0 32767 \"pairs of letters\"", " 0 5 \"pairs of letters\"",
      " 1 -32768 \"pairs of letters\" {}", " 0 1 \"pairs of letters\" {}",
      " 0 1 \"pairs of letters\" {9-9 1}", " 1 1 \"pairs+ACA-of letters\"", " 1 2 \"f_i\"",
      " 0 7 \"unknown\"", " 1 32768 \"pairs of letters\""}},
    {"",
     "Comment: \"Text that is long enough to read ahead into\"\n",
     {"PairPos2: \"pairs of letters\" B dx=0 dy=0 dh=-20 dv=0 dx=0 dy=0 dh=0 dv=0\n",
      "PairPos2: \"pairs of letters\" A dx=-9999 dy=9999 dh=1 dv=-1 dx=007 dy=-0 dh=10 dv=250\n",
      "PairPos2: \"pairs of letters\" A dx=-32768 dy=32767 dh=0 dv=0 | dx=1  dy=2 dh=3 dv=4 \n",
      "PairPos2: \"pairs of letters\" B dx=1 dy=2 dh=3 dv=4 [ddx={9-9 1}] dx=0 dy=0 dh=0 dv=5\n",
      "PairPos2: \"pairs of letters\" B dx=0 dy=0 dh=0 dv=0 dx=0 dy=0 dh=0 dv=32768\n"}},
    {"PairPos2: \"pairs of letters\" B dx=0 dy=0 dh=1 dv=0 dx=0 dy=0 dh=0 dv=0\n",
     PAIR("A") PAIR("B") PAIR("A"),
     {PAIR("A"), PAIR("B"), PAIR("un.known_1"), PAIR("B%"), PAIR("f/i-2"),
      PAIR("a.name.that.is.longer.than.the.sixty.four.bytes.of.four.vectors.x"),
      "PairPos2: \"pairs of letters\" B dx=5 dy=-9999 dh=-75 dv=0 dx=0 dy=1 dh=0 dv=00\n",
      "PairPos2: \"pairs+ACA-of letters\" A dx=0 dy=0 dh=3 dv=0 dx=0 dy=0 dh=0 dv=0\n",
      "PairPos2: \"f_i\" A dx=0 dy=0 dh=4 dv=0 dx=0 dy=0 dh=0 dv=0\n"}},
    {"",
     "Comment: \"Text that is long enough to read ahead into\"\n",
     {"Flags: W\n", "Fore\n", "Back\nFore\n", "VWidth: 5\n", "vwidth: 5\n", "Flags:\n",
      "GlyphClass: \\\n2\n", "Colour: ff \n", "\n Validated: 1\n",
      "EndChar\nStartChar: C\nEncoding: 2 67 2\nWidth: 1\nFlags: W\nFore\n"}},
    {"",
     "",
     {"Refer: 1 66 N 0.70710678 -0.123456789012 1.00000000000001 1. 1234567.5 -1e-05 2\n",
      "Refer: 1 -1 S 0.9999999999999 0.00000000012 0 1 12345678 0.1234567890123456 2\n",
      "Refer: 1 66 N 1 0 0 1 10 -0.5 2\n", "HStem: -10.5 21G<1 2.25 3 4> 700 20<-1 1e-05>\n",
      "VStem: 0 10 20.125 30G 5 5<1 2>\n", "DStem2: 1 2 3 4 0.5 -0.5<0 1.5>\n",
      "Kerns2: 1 -20 \"pairs of letters\" 0 32767 \"pairs of letters\" {}\n",
      "Ligature2: \"f+AF8-i\" A Bee.with.a.long.name A\n", "Comment: \"A text of some length\"\n",
      "GlyphClass: 2\n", "Flags: HMW\n"}},
};

/* Now and then a byte is added, changed or lost. */
static void append_damaged(gc_buffer *out, const char *text, bool is_crlf, uint64_t *seed)
{
    static const char signs[] = "0114599 ..--,,mlcx:e\t\r\n\\/\x80\"+<>Gzsu!";
    enum {
        ODDS = 600
    };

    for (; *text != '\0'; text++) {
        const uint32_t dice = specimen_random(seed, ODDS);
        if (dice < 2)
            append_bytes(
                out, (gc_bytes){(const uint8_t *)signs + specimen_random(seed, sizeof signs), 1});
        if (*text == '\n' && is_crlf)
            append_text(out, "\r");
        if (dice != 1 && dice != 2)
            append_bytes(out, (gc_bytes){(const uint8_t *)text, 1});
    }
}

static void write_font(gc_buffer *out, const section *kind, uint64_t *seed)
{
    const bool is_crlf = specimen_random(seed, 4) == 0;
    const bool is_image = strstr(kind->before, "Image") != NULL;
    uint32_t choices = 0;

    while (kind->pieces[choices])
        choices++;
    append_text(out, "SplineFontDB: 3.2\n");
    append_text(out, specimen_random(seed, 2) ? "Layer: 1 1 \"Fore\" 0\n" : "");
    append_text(out, "Lookup: 258 0 0 \"k\" { \"pairs of letters\" } []\n"
                     "Lookup: 4 0 0 \"l\" { \"f_i\" } []\n"
                     "BeginChars: 2 2\nStartChar: B\nEncoding: 1 66 1\nWidth: 1\nEndChar\n"
                     "StartChar: A\nEncoding: 0 65 0\nWidth: 1000\n");
    append_text(out, kind->before);
    for (uint32_t left = is_image ? 1 : 1 + specimen_random(seed, 8); left > 0; left--)
        append_damaged(out, kind->pieces[specimen_random(seed, choices)], is_crlf, seed);
    if (specimen_random(seed, 16) == 0)
        return;
    append_text(out, kind->after);
    append_text(out, "EndChar\nEndChars\nEndSplineFont\n");
}

Test(sfd_fast_paths, agree_on_nearly_plain_lines)
{
    enum {
        ROUNDS = 5000 / SPECIMEN_STRIDE
    };
    uint64_t seed = 1;
    gc_buffer text = {0};

    for (size_t kind = 0; kind < GC_COUNT(sections); kind++) {
        size_t sound = 0;
        for (size_t round = 0; round < ROUNDS; round++) {
            bool is_sound;
            text.size = 0;
            write_font(&text, &sections[kind], &seed);
            if (!agree(gc_buffer_bytes(&text), &is_sound))
                cr_assert_fail("they differ on:\n%.*s", (int)text.size, (const char *)text.data);
            sound += is_sound;
        }
        cr_expect(sound > ROUNDS / 20 && sound < ROUNDS * 19 / 20,
                  "%zu fonts of kind %zu were sound", sound, kind);
    }
    free(text.data);
}

Test(sfd_fast_paths, agree_on_the_values_of_a_bitmap)
{
    static const char *const gaps[] = {" ", "\t", "   ", "        "};
    gc_buffer text = {0};

    for (size_t gap = 0; gap < GC_COUNT(gaps); gap++) {
        for (size_t count = 0; count <= 10; count++) {
            bool is_sound;
            text.size = 0;
            append_text(&text, "SplineFontDB: 3.2\nBeginChars: 1 1\nStartChar: A\n"
                               "Encoding: 0 65 0\nWidth: 1\nEndChar\nEndChars\n"
                               "BitmapFont: 8 1 6 2 1\nBDFChar:");
            for (size_t i = 0; i < count; i++) {
                append_text(&text, gaps[gap]);
                append_text(&text, "0");
            }
            append_text(&text, "\nz\nEndBitmapFont\nBitmapFont: 9 1 7 2 1\nEndBitmapFont\n"
                               "EndSplineFont\n");
            cr_expect(agree(gc_buffer_bytes(&text), &is_sound), "%zu values", count);
            if (gap == 0)
                cr_expect_eq(is_sound, count >= 6 && count <= 8, "%zu values", count);
        }
    }
    free(text.data);
}

/* Ten strokes take the bounds to 20,100. Of the glyphs after them, only a far one adds more. */
Test(sfd_fast_paths, pass_over_no_far_glyph_of_a_stroked_font)
{
    static const char *const cases[][2] = {
        {" 16000 0 l 1\n", "reach 40100 "},
        {" 30000 0 l 1\n 5 5 l 1\n", "reach 50000 "},
        {" 5 5 l 1\nEndSplineSet\nRefer: 0 -1 N 1 0 0 1 30000 0 2\nBack\nSplineSet\n",
         "reach 50100 "},
    };
    gc_buffer text = {0};

    for (size_t i = 0; i < GC_COUNT(cases); i++) {
        text.size = 0;
        append_text(&text,
                    "SplineFontDB: 3.2\nStrokeWidth: 2000\nStrokedFont: 1\nBeginChars: 20 20\n");
        for (int id = 0; id < 20; id++) {
            char glyph[256];
            snprintf(glyph, sizeof glyph,
                     "StartChar: g%d\nEncoding: %d -1 %d\nWidth: 1\nSplineSet\n0 0 m 1\n%s"
                     "EndSplineSet\nEndChar\n",
                     id, id, id, id == 10 ? cases[i][0] : " 100 0 l 1\n");
            append_text(&text, glyph);
        }
        append_text(&text, "EndChars\nEndSplineFont\n");
        char *const faults = describe(gc_buffer_bytes(&text), FAST, false, &(bool){false});
        cr_expect(strstr(faults, cases[i][1]), "%s", faults);
        free(faults);
    }
    free(text.data);
}

Test(sfd_fast_paths, take_a_real_as_its_digits_give_it)
{
    static const char signs[] = "00123456789999 .-e,";
    uint64_t seed = 1;

    for (size_t round = 0; round < 100000 / SPECIMEN_STRIDE; round++) {
        uint8_t text[32];
        const size_t point = specimen_random(&seed, 9), end = specimen_random(&seed, 24);
        for (size_t i = 0; i < sizeof text; i++)
            text[i] = (uint8_t)signs[specimen_random(&seed, i < 2 || i > end ? 19 : 14)];
        text[point] = '.';
        text[end] = ' ';
        gc_bytes quick = {text, sizeof text}, exact = quick;
        if (sfd_take_real(&quick) != gc_decimal_to_fixed(sfd_take_decimal(&exact)) ||
            quick.size != exact.size)
            cr_assert_fail("they differ on %.*s", (int)sizeof text, (const char *)text);
    }
}

Test(sfd_fast_paths, sort_bytes_alike_without_code_for_one_cpu)
{
    uint64_t seed = 1;

    for (size_t size = 0; size <= SFD_WINDOW; size++) {
        uint8_t text[SFD_WINDOW];
        uint64_t expected = 0;
        for (size_t i = 0; i < size; i++) {
            text[i] = (uint8_t)specimen_random(&seed, 256);
            expected |= (uint64_t)(text[i] >= 40 && text[i] <= 160) << i;
        }
        const sfd_window window = sfd_window_at(text, text + size);
        cr_expect_eq(sfd_bytes_between(&window, 40, 160), expected);
    }
}
