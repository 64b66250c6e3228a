/* The parts of gtfconform fuzz that need no adapter. */
#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdlib.h>

#include "conformance/fuzz/inputs.h"
#include "conformance/fuzz/shrink.h"
#include "conformance/fuzz/signature.h"
#include "conformance/suite/corpus.h"
#include "conformance/suite/oracle.h"
#include "generate/generate.h"
#include "sfd/sections/facts.h"

static gc_arena arena;
static cf_suite suite;
static cf_rulings rulings;

static void learn(gtfcheck_format format)
{
    gc_problem problem;

    suite.unwanted_levels = UINT32_MAX << CF_BASIC_LEVEL_COUNT;
    if (suite.tests.count == 0)
        cr_assert(cf_load_suite(&arena, &suite, "corpus", &problem), "%s", problem.text);
    cf_learn_rulings(&arena, &rulings, &suite, format);
}

static void in_arena(void (*work)(void *))
{
    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, work, NULL), GTFCHECK_OK);
    cf_suite_free(&suite);
    gc_arena_free(&arena);
}

static cf_font generate(gtfcheck_format format, uint64_t seed)
{
    static const char *const extensions[] = {NULL, ".gtf", ".fon", ".sfd"};
    gc_generated made;

    cr_assert_eq(
        gc_generate(&arena, format, GC_LATITUDE_REQUIRED, gc_choices_from_seed(seed), &made),
        GTFCHECK_OK);
    return cf_font_of(&arena, extensions[format], made.bytes);
}

static bool rests_on_ruling(const cf_font *font)
{
    gc_job job;

    cr_assert(cf_study_font(&job, font));
    const cf_traits traits = cf_traits_of(&arena, &job);
    gc_job_free(&job);
    return cf_rests_on_ruling(&rulings, &traits, NULL);
}

static void check_rulings(void *unused)
{
    static const char *const open[] = {"gtf/valid/one-entry-page",
                                       "gtf/valid/origin-moves-glyph",
                                       "gtf/valid/offcurve-cubic",
                                       "gtf/valid/em-not-square",
                                       "gtf/valid/glyph-is-tail-of-another",
                                       "fon/valid/collection-of-two",
                                       "fon/valid/code-256",
                                       "fon/valid/all-missing"};

    (void)unused;
    for (gtfcheck_format format = GTFCHECK_FORMAT_GTF; format <= GTFCHECK_FORMAT_SFD; format++) {
        learn(format);
        for (uint64_t seed = 0; format != GTFCHECK_FORMAT_SFD && seed < 100; seed++) {
            const cf_font font = generate(format, seed);
            cr_expect_not(rests_on_ruling(&font), "%s, seed %" PRIu64, font.path, seed);
        }
    }
    for (size_t i = 0; i < GC_COUNT(open); i++) {
        const cf_test like = {
            .name = open[i],
            .level =
                cf_level_of(*open[i] == 'g' ? GTFCHECK_FORMAT_GTF : GTFCHECK_FORMAT_FON, CF_READ)};
        cr_expect(rests_on_ruling(&cf_find_test(&suite, &like)->font), "%s", open[i]);
    }

    uint32_t required = 0, refused = 0;
    for (uint32_t i = 0; i < suite.tests.count; i++) {
        const cf_test *const test = &suite.tests.items[i];
        gc_job job;
        if (cf_skill_of(test->level) != CF_REJECT)
            continue;
        const bool must = cf_study_font(&job, &test->font) && cf_must_be_refused(&rulings, &job);
        gc_job_free(&job);
        cr_expect(!must || !test->advisory || strcmp(test->rule, "fon-checksum") == 0, "%s",
                  test->name);
        required += !test->advisory;
        refused += must && !test->advisory;
    }
    cr_expect_gt(refused, required * 8 / 10, "only %" PRIu32 " of %" PRIu32, refused, required);
}

Test(fuzz, settled_fonts_are_told_from_those_that_rest_on_a_ruling)
{
    in_arena(check_rulings);
}

static bool has_keyword(void *keyword, const cf_font *font, gc_job *job)
{
    (void)font;
    cr_assert_null(cf_first_error(job));
    for (uint32_t i = 0; i < job->sfd->tree.nodes.count; i++)
        if (sfd_keyword_of(&job->sfd->tree.nodes.items[i]) == keyword)
            return true;
    return false;
}

static bool never(void *unused)
{
    (void)unused;
    return false;
}

/* Each font stands for a bug that one of its keywords sets off. SHRUNK_FONTS=N tries N fonts. */
static void check_shrinking(void *unused)
{
    const char *const asked = getenv("SHRUNK_FONTS");

    (void)unused;
    learn(GTFCHECK_FORMAT_SFD);
    for (uint64_t seed = 0; seed < (asked ? strtoull(asked, NULL, 10) : 25); seed++) {
        gc_choices choices = gc_choices_from_seed(seed);
        cf_font font = generate(GTFCHECK_FORMAT_SFD, seed);
        const sfd_keyword *keyword = NULL;
        gc_job job;
        cr_assert(cf_study_font(&job, &font));
        while (!keyword)
            keyword = sfd_keyword_of(
                &job.sfd->tree.nodes.items[gc_choose(&choices, job.sfd->tree.nodes.count)]);
        gc_job_free(&job);
        const union {
            const sfd_keyword *keyword;
            void *context;
        } wanted = {keyword};
        const cf_shrinking task = {cf_editor_of(GTFCHECK_FORMAT_SFD), &rulings, has_keyword, never,
                                   wanted.context};
        cr_assert(cf_shrink(&arena, &task, &font));
        cr_expect_leq(cf_count_lines(&font), 60, "seed %" PRIu64 ", %s: %" PRIu32 " lines", seed,
                      keyword->name, cf_count_lines(&font));
    }
}

Test(fuzz, an_sfd_shrinks_to_sixty_lines)
{
    in_arena(check_shrinking);
}

Test(fuzz, steering_knows_only_the_fonts_that_are_well_behind)
{
    static cf_steering steering;
    uint32_t first[] = {10, 20}, second[] = {20, 30}, across[] = {10, 30};
    const cf_traits traits[] = {
        {.features = {first, 2, 2}}, {.features = {second, 2, 2}}, {.features = {across, 2, 2}}};

    cf_note_tried(&steering, 1, &traits[0]);
    cf_note_tried(&steering, 0, &traits[1]);
    cr_expect_eq(cf_measure_novelty(&steering, CF_STEERING_LAG, &traits[1]).traits, 2);
    cr_expect_eq(cf_measure_novelty(&steering, CF_STEERING_LAG + 1, &traits[0]).traits, 1);
    const cf_novelty novelty = cf_measure_novelty(&steering, 99, &traits[2]);
    cr_expect(novelty.traits == 0 && novelty.pairs == 1);
    cr_expect_eq(cf_measure_novelty(&steering, 99, &traits[0]).pairs, 0);
}

Test(fuzz, messages_are_alike_if_they_differ_by_what_the_font_holds)
{
    static const char text[] = "StartChar: acutecomb\n";
    const gtfcheck_file file = {NULL, text, sizeof text - 1};
    const cf_font font = {".sfd", &file, 1};
    const cf_signature known = {"sfd: crashes", "no glyph alpha here", ""};

    cr_expect(cf_is_same_failure(
        &known, &(cf_signature){"sfd: crashes", "no glyph acutecomb here", ""}, &font));
    cr_expect_not(cf_is_same_failure(
        &known, &(cf_signature){"sfd: crashes", "no glyph table here", ""}, &font));
    cr_expect_not(
        cf_is_same_failure(&known, &(cf_signature){"sfd: crashes", known.words, "line 2"}, &font));
}
