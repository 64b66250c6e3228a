/* The differ's properties on generated fonts, and that the copies which show them are real. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "diff/diff.h"
#include "fuzz/checks/copies.h"
#include "fuzz/checks/diffs.h"
#include "generate/generate.h"

enum {
    SEEDS = 12
};

typedef void font_visitor(gc_bytes font, uint32_t seed, void *context);

/* DIFF_SEEDS asks for more. */
static void visit_generated(gtfcheck_format format, font_visitor *visit, void *context)
{
    const char *const wanted = getenv("DIFF_SEEDS");
    const unsigned long count = wanted ? strtoul(wanted, NULL, 10) : SEEDS;

    for (uint32_t seed = 0; seed < count; seed++) {
        gc_generated made;
        gc_arena arena;
        gc_arena_init(&arena, NULL, NULL);
        cr_assert_eq(
            gc_generate(&arena, format, GC_LATITUDE_ANY, gc_choices_from_seed(seed), &made),
            GTFCHECK_OK);
        visit(made.bytes, seed, context);
        gc_arena_free(&arena);
    }
}

static void check_diffs(gc_bytes font, uint32_t seed, void *context)
{
    (void)context;
    fuzz_thorough = true;
    fuzz_check_diffs(font, seed);
}

Test(diffs, of_generated_fonts)
{
    visit_generated(GTFCHECK_FORMAT_GTF, check_diffs, NULL);
    visit_generated(GTFCHECK_FORMAT_FON, check_diffs, NULL);
    visit_generated(GTFCHECK_FORMAT_SFD, check_diffs, NULL);
}

static bool is_other_valid_font(fuzz_copy copy, gc_bytes font)
{
    const gc_options options = gc_standard_options();
    const gc_bytes bytes = {copy.data, copy.size};
    gc_job job = {0};
    const bool is = copy.data && !gc_equal(bytes, font) &&
                    gc_check(&job, &options, bytes, NULL) == GTFCHECK_OK && fuzz_is_valid(&job);

    gc_job_free(&job);
    free(copy.data);
    return is;
}

static void count_copies(gc_bytes font, uint32_t seed, void *context)
{
    const gc_options options = gc_diff_options();
    uint32_t *const counts = context;
    gc_job job;

    cr_assert_eq(gc_check(&job, &options, font, NULL), GTFCHECK_OK);
    counts[0] += is_other_valid_font(fuzz_renumber(&job, font), font);
    counts[1] += is_other_valid_font(fuzz_edit_value(font, seed * 7919), font);
    gc_job_free(&job);
}

Test(diffs, many_renumbered_and_edited_copies_are_valid_and_so_are_compared)
{
    uint32_t counts[2] = {0};

    visit_generated(GTFCHECK_FORMAT_SFD, count_copies, counts);
    cr_expect_geq(counts[0], SEEDS / 4);
    cr_expect_geq(counts[1], SEEDS / 4);
}
