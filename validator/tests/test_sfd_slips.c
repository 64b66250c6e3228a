/* Slips are undone as such, fixes that a new reading does not prove are withheld, and unsafe ones
 * say what they do. slip_trial.py tries far more slips, with FontForge as the judge. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "lib/mend.h"
#include "tests/sfd_fonts.h"

static const char sound[] =
    "SplineFontDB: 3.2\nFontName: Case\nCopyright: Public domain\nAscent: 800\nDescent: 200\n"
    "OS2Vendor: 'AB  '\n"
    "Lookup: 6 0 0 \"calt\" { \"chain\" } ['calt' ('DFLT' <'dflt' > ) ]\n"
    "Lookup: 1 0 0 \"swap\" { \"single\" } ['salt' ('DFLT' <'dflt' > ) ]\n"
    "Lookup: 258 0 0 \"kern\" { \"pairs\" } ['kern' ('DFLT' <'dflt' > ) ]\n"
    "ChainSub2: coverage \"chain\" 0 0 0 1\n 1 0 0\n  Coverage: 1 A\n"
    " 1\n  SeqLookup: 0 \"swap\"\nEndFPST\nEncoding: Custom\n"
    "BeginPrivate: 2\nBlueValues 15 [-10 0 700 710]\nOtherBlues 11 [-210 -200]\nEndPrivate\n"
    "BeginChars: 67 2\n\n"
    "StartChar: A\nEncoding: 65 65 0\nWidth: 600\nFlags: W\nFore\nSplineSet\n"
    "0 0 m 1\n 0 700 l 1\n 500 0 l 1\n 0 0 l 1\nEndSplineSet\n"
    "Kerns2: 0 -5 \"pairs\" 1 -7 \"pairs\"\nSubstitution2: \"single\" B\nEndChar\n\n"
    "StartChar: B\nEncoding: 66 66 1\nWidth: 600\nFlags: W\nFore\n"
    "Refer: 0 65 N 1 0 0 1 0 0 2\nKerns2: 0 -9 \"pairs\"\nEndChar\nEndChars\nEndSplineFont\n";

typedef struct change {
    const char *from, *to;
} change;

/* Ends with a NUL, which is not counted. */
static gc_buffer changed(const char *text, change what)
{
    const char *const at = strstr(text, what.from);
    gc_buffer made = {0};

    cr_assert(at, "no \"%s\" in the font", what.from);
    append_bytes(&made, (gc_bytes){(const uint8_t *)text, (size_t)(at - text)});
    append_text(&made, what.to);
    append_bytes(&made, (gc_bytes){(const uint8_t *)at + strlen(what.from),
                                   strlen(at) - strlen(what.from) + 1});
    made.size--;
    return made;
}

static gc_buffer changed_twice(const change pair[2])
{
    const gc_buffer once = changed(sound, pair[0]);

    if (!pair[1].from)
        return once;
    const gc_buffer twice = changed((const char *)once.data, pair[1]);
    free(once.data);
    return twice;
}

static void check_with_proof(gc_job *job, const gc_buffer *font)
{
    gc_options options = gc_standard_options();

    options.fix_effort = GC_FIXES_PROVED;
    cr_assert_eq(gc_check(job, &options, gc_buffer_bytes(font), "font.sfd"), GTFCHECK_OK);
}

static uint32_t count_offers(const gc_buffer *font, gc_fix_kind kind)
{
    uint32_t count = 0;
    gc_job job;

    check_with_proof(&job, font);
    for (uint32_t i = 0; i < job.diagnostics.kept.count; i++)
        count += job.diagnostics.kept.items[i].fix == kind;
    gc_job_free(&job);
    return count;
}

static bool mends_to(const gc_buffer *font, gc_mend_plan plan, gc_bytes expected)
{
    const gc_options options = gc_standard_options();
    const gtfcheck_file file = {"font.sfd", font->data, font->size};
    gc_mending mending;

    cr_assert_eq(gc_mend_as_planned(&mending, &options, (gc_font_files){&file, 1, false}, plan),
                 GTFCHECK_OK);
    const bool is_same = gc_equal(gc_file_bytes(mending.after.files), expected);
    gc_mending_free(&mending);
    return is_same;
}

Test(sfd_slips, a_safe_fix_gives_the_original_bytes_back)
{
    static const change slips[][2] = {
        {{"710]\n", "710]\\\n"}},
        {{"710]\n", "710] "}},
        {{"EndSplineSet\n", "EndSplineSet "}},
        {{"\nEndChar\nEndChars", " EndChar\nEndChars"}},
        {{"\nEndChars\n", "\nEndChars "}},
        {{"BeginPrivate: 2\n", "BeginPrivate: 2 "}},
        {{"Coverage: 1 A", "Coverage: 1\nA"}},
        {{"Lookup: 6", "Lookup:\xC2\xA0"
                       "6"}},
        {{"700 l 1\n", "700 l 1"}},
        {{"600\nFlags: W\nFore", "600 Flags: W Fore"}},
        {{"SplineSet\n0 0 m 1\n", "0 0 m 1\nSplineSet\n"}},
        {{"1 0 0 2", "1 0 0\n2"}},
        {{"710]\n", "710]\nBlueValues 15 [-10 0 700 710]\n"}},
        {{"Coverage: 1 A", "Coverage: 1\nA"}, {"\"calt\" {", "\"calt\"\n{"}},
        {{"Width: 600\n", "Width: 600\\\n"}, {"EndSplineSet\n", "EndSplineSet "}},
        {{"'AB  '", "'AB'"}},
        {{"Encoding: Custom\n", "Encoding: Custom\nEndFPST\n"}},
        {{"Encoding: 66 ", "Encoding: -1745902336 "}},
    };

    for (size_t i = 0; i < GC_COUNT(slips); i++) {
        const gc_buffer font = changed_twice(slips[i]);
        cr_expect_gt(count_offers(&font, GC_FIX_SAFE), 0, "slip %zu has no safe fix", i);
        cr_expect(mends_to(&font, (gc_mend_plan){0}, gc_bytes_of(sound)), "slip %zu", i);
        free(font.data);
    }
}

Test(sfd_slips, no_safe_fix_has_two_explanations_or_leaves_an_error_in_its_block)
{
    static const change faults[][2] = {
        {{"Public domain", "Public\ndomain"}},
        {{"Width: 600\n", "Width: 600\n5\n"}},
        {{"  Coverage: 1 A\n", "  Coverage: 1 A\n  Coverage: 1 B\n"}},
        {{"BeginPrivate: 2", "BeginPrivate: 3"}, {"15 [", "9 ["}},
        {{"Coverage: 1 A", "Coverage: 1\n?\nA"}},
        {{"Width: 600", "width: 600"}, {" 0 700 l", " 0 l"}},
        {{"Width: 600", "width: 600"}, {"EndChars\nEndSplineFont\n", ""}},
        {{"Encoding: 66 66", "Encoding: -7 65"}},
    };

    for (size_t i = 0; i < GC_COUNT(faults); i++) {
        const gc_buffer font = changed_twice(faults[i]);
        cr_expect_eq(count_offers(&font, GC_FIX_SAFE), 0, "fault %zu has a safe fix", i);
        cr_expect(mends_to(&font, (gc_mend_plan){0}, gc_buffer_bytes(&font)), "fault %zu", i);
        free(font.data);
    }
}

Test(sfd_slips, an_error_in_another_block_holds_back_no_fix)
{
    static const change faults[2] = {{"Refer: 0 65 N", "Refer: 0 65 ?"}, {"710]\n", "710] "}};
    const gc_buffer font = changed_twice(faults), expected = changed(sound, faults[0]);

    cr_expect(mends_to(&font, (gc_mend_plan){0}, gc_buffer_bytes(&expected)));
    free(font.data);
    free(expected.data);
}

Test(sfd_slips, an_unsafe_fix_counts_what_it_deletes)
{
    const gc_buffer font = changed(sound, (change){"{ \"pairs\" }", "{ \"elsewhere\" }"});
    uint64_t pairs = 0;
    gc_job job;

    check_with_proof(&job, &font);
    for (uint32_t i = 0; i < job.diagnostics.kept.count; i++) {
        const gc_effects effects = job.diagnostics.kept.items[i].effects;
        for (uint32_t j = 0; j < effects.count; j++) {
            cr_expect(effects.items[j].action == GC_DELETES);
            cr_expect_str_eq(effects.items[j].what.one, "kerning pair");
            pairs += effects.items[j].count;
        }
    }
    cr_expect_eq(pairs, 3);
    gc_job_free(&job);
    free(font.data);
}

Test(sfd_slips, each_unsafe_fix_can_be_chosen_alone)
{
    static const char *const lines[] = {"Refer: 7 -1 N 1 0 0 1 0 0 2\n",
                                        "Refer: 8 -1 N 1 0 0 1 0 0 2\n"};
    /* The safe fix of the doubled line moves both references before they are reached. */
    static const change faults[2] = {
        {"Ascent: 800\n", "Ascent: 800\nAscent: 800\n"},
        {"Refer: 0", "Refer: 7 -1 N 1 0 0 1 0 0 2\nRefer: 8 -1 N 1 0 0 1 0 0 2\nRefer: 0"}};
    const gc_buffer font = changed_twice(faults), dangling = changed(sound, faults[1]);
    gc_fix_choice choices[GC_COUNT(lines)];
    size_t count = 0;
    gc_job job;

    check_with_proof(&job, &font);
    for (uint32_t i = 0; i < job.diagnostics.kept.count && count < GC_COUNT(choices); i++) {
        const gc_diagnostic *const fault = &job.diagnostics.kept.items[i];
        if (fault->fix == GC_FIX_UNSAFE)
            choices[count++] = (gc_fix_choice){fault->rule, fault->location.span};
    }
    cr_assert_eq(count, GC_COUNT(lines));
    for (size_t i = 0; i < count; i++) {
        const gc_buffer expected = changed((const char *)dangling.data, (change){lines[i], ""});
        cr_expect(mends_to(&font, (gc_mend_plan){.choices = &choices[i], .choice_count = 1},
                           gc_buffer_bytes(&expected)));
        free(expected.data);
    }
    cr_expect(mends_to(&font, (gc_mend_plan){.choices = choices, .choice_count = count},
                       gc_bytes_of(sound)));
    gc_job_free(&job);
    free(font.data);
    free(dangling.data);
}
