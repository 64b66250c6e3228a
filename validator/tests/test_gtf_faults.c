/* One wrong word in a valid GTF gives only a few errors. WRONG_WORD_FONTS=N tries N fonts. */
#include <criterion/criterion.h>
#include <inttypes.h>

#include "generate/generate.h"
#include "gtf/format.h"
#include "tests/specimen.h"

enum {
    USUAL_FONTS = 400,
    FAULTS_A_FONT = 100,
    FAULTS_A_SAMPLE = 1500 / SPECIMEN_STRIDE,
    FEW = 3,
    MOST = 8
};

typedef struct tally {
    uint64_t faults, over_few, most;
} tally;

/* Most words are vertices or absent entries, but it is offsets and NULLs that others hang on. */
static uint32_t pick_word(uint64_t *state, gc_bytes font)
{
    const uint32_t count = (uint32_t)(font.size / GTF_WORD_SIZE);
    const uint32_t near = gtf_entry_offset(gtf_word(font, GTF_HEADER_DIRECTORY));
    uint32_t at = specimen_random(state, count);

    switch (specimen_random(state, 8)) {
    case 0:
        return specimen_random(state, GTF_HEADER_WORDS);
    case 1:
        at = near - 1 + specimen_random(state, 5);
        return at < count ? at : near;
    case 2:
        at = gtf_entry_offset(gtf_word(font, near + specimen_random(state, 2)));
        at += specimen_random(state, 4) - 1;
        return at < count ? at : near;
    case 3:
        return at;
    default:
        for (int tries = 0; tries < 40 && gtf_word(font, at) == 0; tries++)
            at = specimen_random(state, count);
        return at;
    }
}

static uint32_t spoil(uint64_t *state, gc_bytes font, uint32_t word)
{
    const uint32_t count = (uint32_t)(font.size / GTF_WORD_SIZE);

    switch (specimen_random(state, 7)) {
    case 0:
        return word ? 0 : GTF_USUAL_NULL;
    case 1:
        return specimen_random(state, UINT32_MAX);
    case 2:
        return word + specimen_random(state, 9) - 4;
    case 3:
        return gtf_pack_entry(gtf_entry_index(word), specimen_random(state, count));
    case 4:
        return gtf_word(font, pick_word(state, font));
    default:
        return word ^ 1U << specimen_random(state, 32);
    }
}

static void try_faults(tally *all, const char *name, uint64_t seed, gc_bytes font, int count)
{
    gc_buffer copy = {memcpy(malloc(font.size), font.data, font.size), font.size, font.size};
    uint64_t state = seed;

    for (int i = 0; i < count; i++) {
        const uint32_t at = pick_word(&state, font);
        const uint32_t word = spoil(&state, font, gtf_word(font, at));
        gc_job job;

        specimen_set_word(&copy, at, word);
        specimen_check(&job, gc_buffer_bytes(&copy), GTFCHECK_FORMAT_GTF, false);
        const uint64_t errors = job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR];
        if (errors > MOST)
            cr_expect_fail("%s %" PRIu64 ": word %" PRIu32 " as 0x%08" PRIX32 " gives %" PRIu64
                           " errors",
                           name, seed, at, word, errors);
        for (uint32_t j = 0; j < job.diagnostics.kept.count; j++)
            if (strstr(job.diagnostics.kept.items[j].message, "reading stopped"))
                cr_expect_fail("%s %" PRIu64 ": word %" PRIu32 " as 0x%08" PRIX32
                               " is not explained",
                               name, seed, at, word);
        all->faults++;
        all->over_few += errors > FEW;
        all->most = errors > all->most ? errors : all->most;
        gc_job_free(&job);
        specimen_set_word(&copy, at, gtf_word(font, at));
    }
    free(copy.data);
}

static void expect_few(tally all)
{
    cr_log_info("%" PRIu64 " of %" PRIu64
                " wrong words gave over %d errors, and the worst %" PRIu64,
                all.over_few, all.faults, FEW, all.most);
    cr_expect_leq(1000 * all.over_few, all.faults);
}

Test(gtf_faults, one_wrong_word_in_a_generated_font_gives_few_errors)
{
    const char *const asked = getenv("WRONG_WORD_FONTS");
    const uint64_t fonts = asked ? strtoull(asked, NULL, 10) : USUAL_FONTS;
    tally all = {0};

    for (uint64_t seed = 0; seed < fonts; seed++) {
        const gc_buffer font = specimen_generate(GTFCHECK_FORMAT_GTF, GC_LATITUDE_CLEAN, seed);
        try_faults(&all, "seed", seed, gc_buffer_bytes(&font), FAULTS_A_FONT);
        free(font.data);
    }
    expect_few(all);
}

Test(gtf_faults, one_wrong_word_in_a_sample_gives_few_errors)
{
    static const char *const samples[] = {
        "gtf/raw.gtf", "gtf/compacted.gtf", "gtf/awkward/raw-page-after-null.gtf",
        "gtf/converter-style.gtf", "gtf/original-converter/Cantarell-Regular.gtf"};
    tally all = {0};

    for (size_t i = 0; i < GC_COUNT(samples); i++) {
        const gc_buffer font = specimen_sample(samples[i]);
        try_faults(&all, samples[i], i, gc_buffer_bytes(&font), FAULTS_A_SAMPLE);
        free(font.data);
    }
    expect_few(all);
}
