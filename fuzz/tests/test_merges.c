/* Random edits of generated fonts, renumbered on each side, merge to both sets in either order. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "fuzz/checks/merges.h"
#include "fuzz/engine/harness.h"
#include "generate/generate.h"

enum {
    SEEDS = 40
};

/* MERGE_SEEDS asks for more. */
Test(merges, of_generated_fonts)
{
    const char *const wanted = getenv("MERGE_SEEDS");
    const unsigned long count = wanted ? strtoul(wanted, NULL, 10) : SEEDS;
    unsigned long merged = 0;

    fuzz_thorough = true;
    for (uint32_t seed = 0; seed < count; seed++) {
        gc_generated made;
        gc_arena arena;
        gc_arena_init(&arena, NULL, NULL);
        cr_assert_eq(gc_generate(&arena, GTFCHECK_FORMAT_SFD, GC_LATITUDE_ANY,
                                 gc_choices_from_seed(seed), &made),
                     GTFCHECK_OK);
        merged += fuzz_check_merges(made.bytes, seed);
        gc_arena_free(&arena);
    }
    cr_assert_geq(merged, count, "only %lu merges had edits on both sides", merged);
}
