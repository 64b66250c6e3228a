/*
 * Any font, blown up to as much as 1 MiB and worked on under the standard limits. It is a finding
 * if the CPU time for each byte grows with the size.
 */
#include <stdlib.h>
#include <time.h>

#include "diff/diff.h"
#include "fuzz/checks/subject.h"
#include "lib/mend.h"
#include "mutate/inflate.h"

enum {
    SMALL = 4 << 10,
    MEDIUM = 32 << 10,
    LARGE = 1 << 20,
    /* One input in this many goes to the full size without having raised suspicion. */
    LARGE_ODDS = 64,
    /* Quadratic work gives 32. Sorting and a processor's caches give about 2. */
    GROWTH_MAX = 6,
    TRIES = 3
};

/* Below this many seconds for the full size, a ratio is mostly noise. */
static const double least_of_note = 0.25;

typedef void work(gc_font_files font);

static void check_with(gc_font_files font, gc_options options)
{
    gc_job job;
    const gtfcheck_status status = gc_check_files(&job, &options, font);

    FUZZ_REQUIRE(status == GTFCHECK_OK || job.arena.passed_limit != GTFCHECK_LIMIT_MEMORY_BYTES,
                 "memory grows out of step with the input", "%zu bytes", font.files->size);
    gc_job_free(&job);
}

static void check(gc_font_files font)
{
    check_with(font, gc_standard_options());
}

static void check_in_full(gc_font_files font)
{
    gc_options options = gc_standard_options();

    options.build_model = options.reads_in_full = true;
    options.max_repeats = 0;
    memset(options.baselined, true, sizeof options.baselined);
    check_with(font, options);
}

static void mend(gc_font_files font)
{
    const gc_options options = gc_standard_options();
    gc_mending mending;

    (void)gc_mend(&mending, &options, font, true);
    gc_mending_free(&mending);
}

static void compare(gc_font_files font)
{
    const gc_options options = gc_diff_options();
    gc_job job;

    if (gc_check_files(&job, &options, font) == GTFCHECK_OK) {
        gc_diff diff;
        (void)gc_diff_fonts(&diff, &options, (gc_diff_input[]){{&job, font}, {&job, font}});
        gc_diff_free(&diff);
    }
    gc_job_free(&job);
}

typedef struct trial {
    gc_bytes input;
    uint32_t hash;
    work *run;
} trial;

/* For each byte. */
static double seconds_at(const trial *t, size_t growth)
{
    fuzz_mutation m = {
        .size = t->input.size, .capacity = t->input.size + growth, .random = t->hash};

    m.data = malloc(m.capacity);
    FUZZ_REQUIRE(m.data, "the harness is out of memory", "%zu bytes", m.capacity);
    memcpy(m.data, t->input.data, m.size);
    fuzz_inflate(&m);

    const clock_t start = clock();
    t->run((gc_font_files){&(gtfcheck_file){NULL, m.data, m.size}, 1, false});
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    free(m.data);
    return seconds / (double)m.capacity;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static work *const kinds[] = {check, check_in_full, mend, compare};
    const uint32_t hash = fuzz_hash(data, size);
    const trial t = {{data, size}, hash, kinds[hash % GC_COUNT(kinds)]};

    if (size == 0)
        return 0;
    double medium = seconds_at(&t, MEDIUM);
    if (!fuzz_thorough && (hash >> 8) % LARGE_ODDS != 0 && medium < 2 * seconds_at(&t, SMALL))
        return 0;
    /* A busy machine can slow one run down, but hardly every one of several. */
    for (int try = 1;; try++) {
        const double large = seconds_at(&t, LARGE);
        if (large * (double)LARGE < least_of_note || large < (double)GROWTH_MAX * medium)
            return 0;
        FUZZ_REQUIRE(try < TRIES, "time grows out of step with the input",
                     "%.0f ns a byte at 32 KiB and %.0f at 1 MiB, in work of kind %zu",
                     medium * 1e9, large * 1e9, hash % GC_COUNT(kinds));
        medium = seconds_at(&t, MEDIUM);
    }
}
