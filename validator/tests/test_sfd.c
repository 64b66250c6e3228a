/* What the corpus cannot say of the SFD decoder: messages, places and exact values. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "cases/cases.h"
#include "sfd/syntax/keywords.h"
#include "tests/sfd_fonts.h"

/* The header's lines start at line 2, and the glyph's at 6 plus their number. */
static void check_font(gc_job *job, const char *header, const char *glyph, bool build_model)
{
    gc_buffer text = {0};

    append_text(&text, "SplineFontDB: 3.2\n");
    append_text(&text, header);
    append_text(&text, "FontName: Case\nAscent: 800\nDescent: 200\n");
    append_text(&text, "BeginChars: 2 2\nStartChar: A\nEncoding: 0 65 0\nWidth: 1000\n");
    append_text(&text, glyph);
    append_text(
        &text,
        "EndChar\nStartChar: Aacute\nEncoding: 1 193 1\nWidth: 500\nFlags: W\nComment: \"Enough "
        "text for the "
        "fast path to reach every line of points before it.\"\nEndChar\nEndChars\nEndSplineFont\n");
    check_sfd(job, gc_buffer_bytes(&text), build_model);
    free(text.data);
}

#define LIGATURES "Lookup: 4 0 1 \"liga\" { \"ligatures\" } ['liga' ('DFLT' <'dflt'>)]\n"

Test(sfd, a_diagnostic_says_what_and_where)
{
    static const struct {
        const char *header, *glyph;
        uint32_t line, column, related_line;
        const char *message;
    } faults[] = {
        {"ItalicAngel: 0\n", "", 2, 1, 0,
         "unknown keyword \"ItalicAngel\"; did you mean \"ItalicAngle\"?"},
        {LIGATURES, "Ligature2: \"ligatrues\" A A\n", 10, 12, 0,
         "subtable \"ligatrues\" is on no Lookup line; did you mean \"ligatures\"?"},
        {LIGATURES, "Ligature2: \"ligatures\" A Aactue Aactue\nFlags: W\n", 10, 26, 10,
         "glyph \"Aactue\" does not exist (used 2 times); did you mean \"Aacute\"?"},
        {LIGATURES, "Substitution2: \"ligatures\" A\n", 10, 16, 2,
         "subtable \"ligatures\" is for ligature substitution, but this needs one for single "
         "substitution"},
        {"", "Refer: 412 769 N 1 0 0 1 0 0 2\n", 9, 8, 0,
         "glyph \"A\" refers to glyph 412, which does not exist"},
        {"", "Refer: 1 66 N 1 0 0 1 0 0 2\n", 9, 8, 12,
         "the reference gives the code point 66, but its target, \"Aacute\", has 193"},
        {"", "AltUni2: 0000c1.ffffffff.0\nVWidth: 0\n", 9, 10, 13,
         "the code point U+00C1 is already taken by another glyph, \"Aacute\""},
        {"", "SplineSet\n0 0 m 1\n", 11, 1, 9, "expected EndSplineSet before EndChar"},
        {"", "VWidth: \\\n 1\\\n00000\n", 10, 2, 0,
         "100000 is out of range in VWidth; expected -32768 to 32767"},
        {"Copyright: \xC3\xA9\rFSType: x\r\n", "", 3, 9, 0,
         "expected a whole number, but found \"x\""},
        {"MarkAttachSets: 1\n\"s\" 1 A Aacute\n", "Flags: W\n", 3, 5, 0,
         "the length is given as 1, but the text has 8 bytes; was it edited without its length?"},
        {"TtTable: prep\nSCANCTL\nEndTTInstrs\n", "", 3, 1, 0,
         "unknown instruction \"SCANCTL\"; did you mean \"SCANCTRL\"?"},
    };

    for (size_t i = 0; i < GC_COUNT(faults); i++) {
        gc_job job;
        check_font(&job, faults[i].header, faults[i].glyph, false);
        cr_assert_eq(job.diagnostics.kept.count, 1, "%s", faults[i].message);
        const gc_diagnostic *const found = job.diagnostics.kept.items;
        cr_expect_str_eq(found->message, faults[i].message);
        cr_expect(found->location.line == faults[i].line &&
                      found->location.column == faults[i].column,
                  "%s: at %u:%u", found->message, found->location.line, found->location.column);
        cr_expect_eq(found->related_count > 0 ? found->related[0].line : 0, faults[i].related_line,
                     "%s", found->message);
        gc_job_free(&job);
    }
}

Test(sfd, offsets_are_those_of_the_file_in_utf16)
{
    static const char ascii[] =
        "SplineFontDB: 3.2\nAscent: x\nBeginChars: 1 1\n"
        "StartChar: A\nEncoding: 0 65 0\nWidth: 600\nFlags: W\nEndChar\nEndChars\nEndSplineFont\n";
    uint8_t wide[2 * sizeof ascii] = {0xFF, 0xFE};
    gc_job job;

    for (size_t i = 0; ascii[i] != '\0'; i++)
        wide[2 + 2 * i] = (uint8_t)ascii[i];
    check_sfd(&job, (gc_bytes){wide, sizeof wide}, false);
    cr_assert_eq(job.diagnostics.kept.count, 2);
    cr_expect_eq(job.diagnostics.kept.items[0].rule, RULE_SFD_UTF16);
    cr_expect_eq(wide[job.diagnostics.kept.items[1].location.span.offset], 'x');
    cr_expect_eq(job.diagnostics.kept.items[1].location.span.length, 2);
    cr_expect_eq(job.diagnostics.kept.items[1].location.excerpt_fault, 1);
    gc_job_free(&job);
}

Test(sfd, a_real_is_the_nearest_fixed_number)
{
    static const struct {
        const char *text;
        gc_fixed value;
    } reals[] = {
        {"0.5", GC_FIXED_ONE / 2},
        {"-.25", -GC_FIXED_ONE / 4},
        {"1e3", 1000 * GC_FIXED_ONE},
        {"12500E-2", 125 * GC_FIXED_ONE},
        {"0.1", 429496730},
        {"1e-07", 429},
        {"1e-30", 0},
        {"0.333333333333333333333333", 1431655765},
        {"0.99999999999999", GC_FIXED_ONE},
        {"0000000000000000000000007", 7 * GC_FIXED_ONE},
    };

    for (size_t i = 0; i < GC_COUNT(reals); i++) {
        char outline[96];
        gc_job job;
        (void)snprintf(outline, sizeof outline, "SplineSet\n%s 0 m 1\nEndSplineSet\n",
                       reals[i].text);
        check_font(&job, "", outline, true);
        cr_assert_eq(job.font->points.count, 1, "%s", reals[i].text);
        cr_expect_eq(job.font->points.items[0].x, reals[i].value, "%s", reals[i].text);
        gc_job_free(&job);
    }
}

/* Recovery from the misplaced marker ends the outline, and passes over what is left of it. */
Test(sfd, the_fast_path_stops_with_an_abandoned_outline)
{
    static const char glyph[] =
        "SplineSet\n0 0 m 1\nEndRedoes\nEndUndoRedoHistory\n 6 0 l 1\nEndSplineSet\n";

    for (int build_model = 0; build_model <= 1; build_model++) {
        gc_job job;
        check_font(&job, "", glyph, build_model);
        cr_assert_eq(job.diagnostics.kept.count, 1);
        cr_expect_eq(job.diagnostics.kept.items[0].rule, RULE_SFD_KEYWORD_MISPLACED);
        cr_expect_eq(job.diagnostics.kept.items[0].location.line, 11);
        gc_job_free(&job);
    }
}

static void mark_keywords(gc_bytes text, bool *used)
{
    for (size_t at = 0; at < text.size; at += line_at(text, at).size) {
        gc_bytes line = line_at(text, at);
        while (gc_u8(line, 0) == ' ')
            line = gc_slice(line, 1, SIZE_MAX);
        for (size_t i = 0; i < sfd_keyword_count; i++) {
            const sfd_keyword *const keyword = &sfd_keywords[i];
            const uint8_t next = gc_u8(line, keyword->size);
            used[i] =
                used[i] || (gc_starts_with(line, keyword->name) && (next <= ' ' || next == '['));
        }
    }
}

static void find_unused_keywords(void *context)
{
    gc_arena *const arena = context;
    bool *const used = gc_allocate(arena, sfd_keyword_count, sizeof *used);
    gc_cases cases = {0};
    gc_problem problem;

    cr_assert(gc_load_cases(arena, &cases, "corpus", "sfd/valid", &problem), "%s", problem.text);
    for (uint32_t i = 0; i < cases.count; i++)
        for (size_t j = 0; j < cases.items[i].file_count; j++)
            mark_keywords((gc_bytes){cases.items[i].files[j].data, cases.items[i].files[j].size},
                          used);
    gc_cases_free(&cases);
    for (size_t i = 0; i < sfd_keyword_count; i++)
        cr_expect(used[i], "no valid case has the keyword %s", sfd_keywords[i].name);
}

Test(sfd, every_keyword_is_in_a_valid_case)
{
    gc_arena arena;
    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_arena_run(&arena, find_unused_keywords, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}
