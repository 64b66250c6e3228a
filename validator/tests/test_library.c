/* The public interface. test_allocation.c has the failures of memory. */
#include <criterion/criterion.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "asm/asm.h"
#include "gtfcheck.h"

#define HEADER "SplineFontDB: 3.2\nFontName: Test\nAscent: 8\nDescent: 2\nEncoding: UnicodeBmp\n"
#define SQUARE                                                                                     \
    "StartChar: A\nEncoding: 65 65 0\nWidth: 6\nFore\nSplineSet\n"                                 \
    "1 0 m 1\n 1 2 l 1\n 3.5 2 l 1\n 3.5 0 l 1\n 1 0 l 1\nEndSplineSet\nEndChar\n"
#define REFERRING(id, target)                                                                      \
    "StartChar: B\nEncoding: 66 66 " id "\nWidth: 6\nFore\nRefer: " target                         \
    " 65 N 1 0 0 1 0 3 2\nEndChar\n"
#define FONT(glyphs) HEADER "BeginChars: 65536 2\n" glyphs "EndChars\nEndSplineFont\n"

static const char valid[] = FONT(SQUARE REFERRING("1", "0"));
static const char same_id[] = FONT(SQUARE "StartChar: B\nEncoding: 66 66 0\nWidth: 6\nEndChar\n");

static gtfcheck_options *options;
static gtfcheck_font *font;

static void begin(void)
{
    cr_assert_eq(gtfcheck_options_new(NULL, &options), GTFCHECK_OK);
    /* The fonts here have an em of 10, to keep their images small. */
    cr_assert_eq(gtfcheck_set_severity(options, "build", GTFCHECK_SEVERITY_OFF), GTFCHECK_OK);
}

static void end(void)
{
    gtfcheck_font_free(font);
    gtfcheck_options_free(options);
}

TestSuite(library, .init = begin, .fini = end);

static gtfcheck_summary check(const char *text)
{
    gtfcheck_summary summary;
    gtfcheck_font_free(font);
    cr_assert_eq(gtfcheck_check(options, text, strlen(text), NULL, &font, NULL), GTFCHECK_OK);
    cr_assert_eq(gtfcheck_get_summary(font, &summary, sizeof summary), GTFCHECK_OK);
    return summary;
}

Test(library, walks_diagnostics)
{
    gtfcheck_diagnostic fault;
    gtfcheck_location place;

    cr_assert_eq(check(same_id).errors, 1);
    cr_assert_eq(gtfcheck_get_diagnostic(font, 0, &fault, sizeof fault), GTFCHECK_OK);
    cr_expect_str_eq(fault.rule_id, "sfd-gid-duplicate");
    cr_expect_eq(fault.location_count, 2);
    cr_assert_eq(gtfcheck_get_location(font, 0, 0, &place, sizeof place), GTFCHECK_OK);
    cr_expect(place.line == 20 && !place.label && !place.path);
    cr_assert_eq(gtfcheck_get_location(font, 0, 1, &place, sizeof place), GTFCHECK_OK);
    cr_expect(place.line < 20 && place.label);
    cr_expect_eq(gtfcheck_get_location(font, 0, 2, &place, sizeof place), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_get_diagnostic(font, 1, &fault, sizeof fault), GTFCHECK_BAD_ARGUMENT);
}

Test(library, walks_glyphs)
{
    const gtfcheck_summary summary = check(valid);
    gtfcheck_glyph glyph;
    gtfcheck_contour contour;
    gtfcheck_point point;
    gtfcheck_reference reference;

    cr_expect(summary.glyph_count == 2 && summary.em == 10 && summary.diagnostic_count == 0);
    cr_expect_str_eq(summary.name, "Test");
    cr_expect_eq(gtfcheck_find_glyph(font, 'B'), 1);
    cr_expect_eq(gtfcheck_find_glyph(font, 'C'), GTFCHECK_NO_GLYPH);
    cr_assert_eq(gtfcheck_get_glyph(font, 0, &glyph, sizeof glyph), GTFCHECK_OK);
    cr_expect(glyph.code == 'A' && glyph.advance == 6 && glyph.contour_count == 1);
    cr_assert_eq(gtfcheck_get_contour(font, 0, 0, &contour, sizeof contour), GTFCHECK_OK);
    cr_expect(contour.point_count == 4 && contour.closed);
    cr_assert_eq(gtfcheck_get_point(font, 0, 0, 2, &point, sizeof point), GTFCHECK_OK);
    cr_expect(point.x == 7 * GTFCHECK_ONE / 2 && point.y == 2 * GTFCHECK_ONE);
    cr_assert_eq(gtfcheck_get_reference(font, 1, 0, &reference, sizeof reference), GTFCHECK_OK);
    cr_expect(reference.glyph == 0 && reference.matrix[5] == 3 * GTFCHECK_ONE);
    cr_expect_eq(gtfcheck_get_glyph(font, 2, &glyph, sizeof glyph), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_get_contour(font, 1, 0, &contour, sizeof contour), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_get_point(font, 0, 0, 4, &point, sizeof point), GTFCHECK_BAD_ARGUMENT);
}

Test(library, finds_rules_and_names)
{
    gtfcheck_rule rule;

    cr_assert_eq(gtfcheck_get_rule(gtfcheck_find_rule("fon-checksum"), &rule, sizeof rule),
                 GTFCHECK_OK);
    cr_expect_str_eq(rule.id, "fon-checksum");
    cr_expect_str_eq(rule.group, "format");
    cr_expect_neq(rule.fix, GTFCHECK_FIX_NONE);
    cr_expect_eq(gtfcheck_find_rule("format"), GTFCHECK_NO_RULE);
    cr_expect_eq(gtfcheck_set_severity(options, "format", GTFCHECK_SEVERITY_NOTE), GTFCHECK_OK);
    cr_expect_eq(check(same_id).errors, 0);
    cr_expect_eq(check(FONT(REFERRING("1", "0") SQUARE)).uses_cp850, 0);
    cr_expect_eq(gtfcheck_find_glyph_by_name(font, "A"), 1);
    cr_expect_eq(gtfcheck_find_glyph_by_name(font, "B"), 0);
    cr_expect_eq(gtfcheck_find_glyph_by_name(font, "C"), GTFCHECK_NO_GLYPH);
    cr_expect_eq(gtfcheck_find_glyph_by_name(font, NULL), GTFCHECK_NO_GLYPH);
}

/* Code 130 is e-acute in code page 850. */
static void check_fon(const char *more)
{
    char text[256];
    gc_assembly made;
    gc_arena arena;

    (void)snprintf(text, sizeof text,
                   "fon 1\nheader normal\nascent 1\nflags cp850\nchar 130\n#\nlayout\n%s", more);
    gc_arena_init(&arena, NULL, NULL);
    cr_assert_eq(gc_assemble(&arena, gc_bytes_of(text), &made), GTFCHECK_OK);
    cr_assert_eq(made.errors.count, 0, "%s", made.errors.items[0].message);
    cr_assert_eq(gtfcheck_check(options, made.bytes.data, made.bytes.size, NULL, &font, NULL),
                 GTFCHECK_OK);
    gc_arena_free(&arena);
}

Test(library, finds_the_glyphs_of_a_psion_font_by_unicode)
{
    gtfcheck_summary summary;

    check_fon("");
    cr_assert_eq(gtfcheck_get_summary(font, &summary, sizeof summary), GTFCHECK_OK);
    cr_expect(summary.uses_cp850);
    cr_expect_eq(gtfcheck_find_character(font, 0xE9), 0);
    cr_expect_eq(gtfcheck_find_character(font, 130), GTFCHECK_NO_GLYPH);
    cr_expect_eq(gtfcheck_find_glyph(font, 130), 0);
}

Test(library, gives_edits)
{
    gtfcheck_diagnostic fault;
    gtfcheck_edit edit;

    check_fon("set checksum 1\n");
    cr_assert_eq(gtfcheck_get_diagnostic(font, 0, &fault, sizeof fault), GTFCHECK_OK);
    cr_expect(fault.fix == GTFCHECK_FIX_UNSAFE && fault.edit_count == 1);
    cr_assert_eq(gtfcheck_get_edit(font, 0, 0, &edit, sizeof edit), GTFCHECK_OK);
    cr_expect(edit.offset == 6 && edit.length == 2 && edit.size == 2 && !edit.path);
    cr_expect_eq(gtfcheck_get_edit(font, 0, 1, &edit, sizeof edit), GTFCHECK_BAD_ARGUMENT);
}

Test(library, gives_subjects)
{
    gtfcheck_diagnostic fault;
    gtfcheck_subject subject;

    check(FONT(SQUARE REFERRING("1", "77")));
    cr_assert_eq(gtfcheck_get_diagnostic(font, 0, &fault, sizeof fault), GTFCHECK_OK);
    cr_assert_eq(gtfcheck_get_subject(font, 0, fault.subject_count - 1, &subject, sizeof subject),
                 GTFCHECK_OK);
    cr_expect(strcmp(subject.text, "77") == 0 && !subject.is_name);
    cr_expect_eq(gtfcheck_get_subject(font, 0, fault.subject_count, &subject, sizeof subject),
                 GTFCHECK_BAD_ARGUMENT);
}

Test(library, obeys_its_options)
{
    gtfcheck_limit passed = GTFCHECK_LIMIT_POINTS;

    gtfcheck_set_severity(options, "sfd-gid-duplicate", GTFCHECK_SEVERITY_NOTE);
    cr_expect_eq(check(same_id).notes, 1);
    gtfcheck_set_check_only(options, 1);
    cr_expect_eq(check(valid).glyph_count, 0);
    gtfcheck_set_max_repeats(options, 1);
    const gtfcheck_summary folded =
        check(HEADER "Wibble: 1\nWobble: 1\nBeginChars: 65536 0\nEndChars\nEndSplineFont\n");
    cr_expect(folded.warnings == 2 && folded.diagnostic_count == 1);
    gtfcheck_set_format(options, GTFCHECK_FORMAT_GTF);
    cr_expect_eq(check("junk").format, GTFCHECK_FORMAT_GTF);

    gtfcheck_font *refused = font;
    gtfcheck_set_limit(options, GTFCHECK_LIMIT_INPUT_BYTES, 3);
    cr_expect_eq(gtfcheck_check(options, "junk", 4, NULL, &refused, &passed), GTFCHECK_OVER_LIMIT);
    cr_expect_null(refused);
    cr_expect_str_eq(gtfcheck_limit_name(passed), "input-bytes");
}

Test(library, refuses_bad_arguments)
{
    const gtfcheck_file nameless = {NULL, "", 0};
    cr_expect_eq(gtfcheck_set_severity(options, "no-rule", GTFCHECK_SEVERITY_OFF),
                 GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_set_limit(options, (gtfcheck_limit)99, 1), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_set_format(options, (gtfcheck_format)99), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_check(NULL, NULL, 1, NULL, &font, NULL), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_check(NULL, "", 0, NULL, NULL, NULL), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_check_sfdir(NULL, &nameless, 1, &font, NULL), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_get_rule(0, NULL, 0), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_find_glyph(NULL, 'A'), GTFCHECK_NO_GLYPH);
    cr_expect_str_eq(gtfcheck_status_name((gtfcheck_status)99), "unknown");
    cr_expect_eq(gtfcheck_check_sfdir(NULL, NULL, 0, &font, NULL), GTFCHECK_OK);
}

Test(library, serves_records_of_earlier_and_later_releases)
{
    struct {
        gtfcheck_rule rule;
        const char *added_later;
    } record = {.rule.remedy = "untouched", .added_later = "stale"};

    cr_assert_eq(gtfcheck_get_rule(0, &record.rule, offsetof(gtfcheck_rule, remedy)), GTFCHECK_OK);
    cr_expect_str_eq(record.rule.id, "file-empty");
    cr_expect_str_eq(record.rule.remedy, "untouched");
    cr_assert_eq(gtfcheck_get_rule(0, (gtfcheck_rule *)&record, sizeof record), GTFCHECK_OK);
    cr_expect_null(record.added_later);
}

/* Gives its argument if every image of B was right, else NULL. */
static void *render_often(void *right)
{
    static const uint8_t pixels[] = {255, 255, 128, 255, 255, 128};
    gtfcheck_renderer *renderer = NULL;

    gtfcheck_renderer_new(options, &renderer);
    for (int i = 0; right && i < 200; i++) {
        gtfcheck_font *own = NULL;
        gtfcheck_image image;
        gtfcheck_check(options, valid, sizeof valid - 1, NULL, &own, NULL);
        if (gtfcheck_render(renderer, i % 2 ? own : font, 1, 10, &image, sizeof image, NULL) !=
                GTFCHECK_OK ||
            image.left != 1 || image.top != 5 || image.width != 3 || image.height != 2 ||
            memcmp(image.pixels, pixels, sizeof pixels) != 0)
            right = NULL;
        gtfcheck_font_free(own);
    }
    gtfcheck_renderer_free(renderer);
    return right;
}

Test(library, threads_share_options_and_a_font)
{
    pthread_t threads[4];

    check(valid);
    for (size_t i = 0; i < 4; i++)
        cr_assert_eq(pthread_create(&threads[i], NULL, render_often, threads), 0);
    for (size_t i = 0; i < 4; i++) {
        void *right = NULL;
        pthread_join(threads[i], &right);
        cr_expect_not_null(right);
    }
}

Test(library, a_renderer_names_the_limit_and_goes_on)
{
    gtfcheck_renderer *renderer;
    gtfcheck_image image;
    gtfcheck_limit passed = GTFCHECK_LIMIT_POINTS;

    check(valid);
    gtfcheck_set_limit(options, GTFCHECK_LIMIT_RENDER_SIZE, 20);
    cr_assert_eq(gtfcheck_renderer_new(options, &renderer), GTFCHECK_OK);
    cr_expect_eq(gtfcheck_render(renderer, font, 0, 21, &image, sizeof image, &passed),
                 GTFCHECK_OVER_LIMIT);
    cr_expect_eq(passed, GTFCHECK_LIMIT_RENDER_SIZE);
    cr_expect_eq(gtfcheck_render(renderer, font, 2, 20, &image, sizeof image, NULL),
                 GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gtfcheck_render(renderer, font, 0, 20, &image, sizeof image, NULL), GTFCHECK_OK);
    cr_expect_eq(image.width, 5);
    gtfcheck_renderer_free(renderer);
}
