/* What the corpus cannot say of names and ids: subjects, related places, suggestions and fixes. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/mend.h"
#include "tests/sfd_fonts.h"

enum {
    FONT_MAX = 1024
};

#define KERNS "Lookup: 258 0 0 \"kern\" { \"k\" } ['kern' ('DFLT' <'dflt'>)]\n"
#define GLYPH(name, numbers, body)                                                                 \
    "StartChar: " name "\nEncoding: " numbers "\nWidth: 500\nFlags: W\n" body "EndChar\n"
#define FONT(header, glyphs)                                                                       \
    "SplineFontDB: 3.2\nFontName: A\nAscent: 800\nDescent: 200\n" header                           \
    "BeginChars: 9 0\n" glyphs "EndChars\nEndSplineFont\n"

static void expect_mended(const char *damaged, bool unsafe, const char *expected)
{
    const gc_options options = gc_standard_options();
    const gtfcheck_file file = {"font.sfd", (const uint8_t *)damaged, strlen(damaged)};
    gc_mending mending;

    cr_assert_eq(gc_mend(&mending, &options, (gc_font_files){&file, 1, false}, unsafe),
                 GTFCHECK_OK);
    const gc_bytes after = {mending.after.files->data, mending.after.files->size};
    cr_expect(gc_is(after, expected), "it became:\n%.*s", (int)after.size, gc_quote_text(after));
    gc_mending_free(&mending);
}

Test(sfd_links, a_name_is_suggested_only_for_a_likely_slip)
{
    static const struct {
        const char *used, *known;
        bool is_likely;
    } names[] = {
        {"peroid", "period", true},      {"Aacutte", "Aacute", true},
        {"one_sups", "one.sups", true},  {"etilde", "Atilde", false},
        {"etilde", "Etilde", false},     {"b.smcp", "a.smcp", false},
        {"uni0234", "uni0230", false},   {"f_f_j", "f_f_i", false},
        {"dotlessj", "dotlessi", false}, {"one.subs", "one.sups", false},
    };

    for (size_t i = 0; i < GC_COUNT(names); i++) {
        char font[FONT_MAX];
        gc_job job;
        (void)snprintf(font, sizeof font,
                       FONT("", GLYPH("%s", "0 -1 0", "GlyphVariantsVertical: %s\n")),
                       names[i].known, names[i].used);
        check_sfd(&job, gc_bytes_of(font), false);
        cr_assert_eq(job.diagnostics.kept.count, 1, "%s", names[i].used);
        cr_expect_eq(job.diagnostics.kept.items[0].suggestion != NULL, names[i].is_likely, "%s",
                     names[i].used);
        gc_job_free(&job);
    }
}

#define CLASSES(first, second)                                                                     \
    FONT(KERNS "KernClass2: 2 2 \"k\"\n " first "\n " second "\n 0 {} 0 {} 0 {} -9 {}\n",          \
         GLYPH("period", "0 46 0", "") GLYPH("B", "1 66 1", ""))

Test(sfd_links, the_unknown_names_of_a_block_are_one_diagnostic)
{
    gc_job job;

    check_sfd(&job, gc_bytes_of(CLASSES("5 X B Y", "8 Z period")), false);
    cr_assert_eq(job.diagnostics.kept.count, 1);
    const gc_diagnostic *const found = job.diagnostics.kept.items;
    cr_expect_str_eq(found->message, "3 glyphs do not exist: \"X\", \"Y\", \"Z\"");
    cr_assert_eq(found->subject_count, 3);
    cr_expect_str_eq(found->subjects[2].text, "Z");
    gc_job_free(&job);
}

Test(sfd_links, a_class_is_mended_with_its_length)
{
    expect_mended(CLASSES("5 X B Y", "8 Z peroid"), true, CLASSES("1 B", "6 period"));
    expect_mended(CLASSES("5 X B Y", "8 Z peroid"), false, CLASSES("5 X B Y", "8 Z peroid"));
}

#define TWINS(uses, second)                                                                        \
    FONT(KERNS, GLYPH("A", "0 65 0", uses) GLYPH("B", "1 66 1", "") GLYPH("C", second, ""))
#define USES "Fore\nRefer: 1 67 N 1 0 0 1 0 0 2\nKerns2: 1 -9 \"k\"\n"

Test(sfd_links, a_shared_id_lists_its_uses_and_its_slot_clash)
{
    gc_job job;

    check_sfd(&job, gc_bytes_of(TWINS(USES, "1 67 1")), false);
    cr_assert_eq(job.diagnostics.kept.count, 2);
    const gc_diagnostic *const found = job.diagnostics.kept.items;
    cr_expect(found[0].rule == RULE_SFD_GID_DUPLICATE && found[1].rule == RULE_SFD_SLOT_DUPLICATE);
    cr_assert_eq(found[0].related_count, 3);
    cr_expect(found[0].related[1].line == 12 && found[0].related[2].line == 13);
    cr_expect_eq(found[0].fix, GC_FIX_NONE);
    gc_job_free(&job);
}

Test(sfd_links, a_shared_id_that_nothing_uses_becomes_one_that_nothing_uses)
{
    expect_mended(TWINS("", "2 67 1"), false, TWINS("", "2 67 2"));
    expect_mended(TWINS("Kerns2: 2 -9 \"k\"\n", "2 67 1"), false,
                  TWINS("Kerns2: 2 -9 \"k\"\n", "2 67 3"));
}

Test(sfd_links, what_dangles_is_retargeted_or_dropped)
{
    expect_mended(
        TWINS("Fore\nRefer: 7 67 N 1 0 0 1 0 0 2\nRefer: 8 99 N 1 0 0 1 0 0 2\n", "2 67 2"), true,
        TWINS("Fore\nRefer: 2 67 N 1 0 0 1 0 0 2\n", "2 67 2"));
    expect_mended(TWINS("Kerns2: 7 -9 \"k\" 1 -8 \"k\" 8 -7 \"k\"\n", "2 67 2"), true,
                  TWINS("Kerns2: 1 -8 \"k\"\n", "2 67 2"));
    expect_mended(TWINS("Kerns2: 7 -9 \"k\" 8 -7 \"k\"\n", "2 67 2"), true, TWINS("", "2 67 2"));
}

Test(sfd_links, a_pasted_glyph_is_deleted)
{
    expect_mended(FONT("", GLYPH("A", "0 65 0", "") "\n" GLYPH("A", "0 65 0", "")), false,
                  FONT("", GLYPH("A", "0 65 0", "")));
}

#define ANCHORED(classes)                                                                          \
    FONT("Lookup: 260 0 0 \"mark\" { \"m\" } ['mark' ('DFLT' <'dflt'>)]\nAnchorClass2: " classes   \
         "\n",                                                                                     \
         GLYPH("A", "0 65 0", "AnchorPoint: \"top\" 0 0 basechar 0\n"))

Test(sfd_links, only_classes_that_lack_a_subtable_get_an_empty_one)
{
    expect_mended(ANCHORED("\"side\" \"top\" \"m\" \"low\""), false,
                  ANCHORED("\"side\" \"\" \"top\" \"m\" \"low\" \"\""));
    expect_mended(ANCHORED("\"top\" \"lost\""), false, ANCHORED("\"top\" \"lost\""));
}

/* The missing glyph is excused by one whose id cannot be read, but only while that is reported. */
Test(sfd_links, an_excused_fault_explains_no_other)
{
    static const char font[] = TWINS("Kerns2: 2 -9 \"k\"\n", "2 67 x");

    for (int is_excused = 0; is_excused <= 1; is_excused++) {
        gc_options options = gc_standard_options();
        gc_job job;
        options.baselined[RULE_SFD_SYNTAX] = is_excused;
        cr_assert_eq(gc_check(&job, &options, gc_bytes_of(font), NULL), GTFCHECK_OK);
        cr_expect_eq(job.diagnostics.found[RULE_SFD_KERN_TARGET], (uint64_t)is_excused);
        gc_job_free(&job);
    }
}
