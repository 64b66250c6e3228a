/* Generated fonts pass, and decode to what was meant. GENERATED_FONTS=N tries N of each format. */
#include <criterion/criterion.h>
#include <inttypes.h>

#include "generate/compare.h"
#include "generate/generate.h"
#include "tests/specimen.h"

enum {
    USUAL_COUNT = 3000
};

typedef struct trial {
    gc_arena arena;
    gc_generated made;
    gc_job job;
} trial;

static void start_trial(trial *t, gtfcheck_format format, gc_latitude latitude, gc_choices choices)
{
    gc_options options = gc_standard_options();

    gc_arena_init(&t->arena, NULL, NULL);
    if (gc_generate(&t->arena, format, latitude, choices, &t->made) != GTFCHECK_OK)
        cr_assert_fail("the generator gave up");
    options.build_model = true;
    options.member = t->made.member;
    if (gc_check(&t->job, &options, t->made.bytes, NULL) != GTFCHECK_OK)
        cr_assert_fail("the check could not be done");
}

static void end_trial(trial *t)
{
    gc_job_free(&t->job);
    gc_arena_free(&t->arena);
}

static void try_seeds(gtfcheck_format format, uint64_t usual_count)
{
    const char *const asked = getenv("GENERATED_FONTS");
    const uint64_t count = asked ? strtoull(asked, NULL, 10) : usual_count;

    for (uint64_t seed = 0; seed < count; seed++) {
        const gc_latitude latitude = (gc_latitude)(seed % GC_LATITUDE_COUNT);
        gc_mismatch mismatch;
        trial t;
        start_trial(&t, format, latitude, gc_choices_from_seed(seed));
        if (!gc_decoded_as_meant(&t.job, &t.made.font, latitude, &mismatch))
            cr_assert_fail("seed %" PRIu64 ", latitude %d: %s", seed, (int)latitude, mismatch.text);
        end_trial(&t);
    }
}

Test(generate, gtf_fonts_decode_as_meant)
{
    try_seeds(GTFCHECK_FORMAT_GTF, USUAL_COUNT);
}

Test(generate, fon_fonts_decode_as_meant)
{
    try_seeds(GTFCHECK_FORMAT_FON, USUAL_COUNT);
}

Test(generate, sfd_fonts_decode_as_meant)
{
    try_seeds(GTFCHECK_FORMAT_SFD, USUAL_COUNT);
}

/* A fuzzer starts from such inputs, and under them every choice is the same. */
Test(generate, no_bytes_and_one_repeated_byte_make_fonts_too)
{
    uint8_t bytes[600];

    for (gtfcheck_format format = GTFCHECK_FORMAT_GTF; gc_can_generate(format); format++) {
        for (int value = 0; value <= UINT8_MAX; value++) {
            const gc_bytes input = {memset(bytes, value, sizeof bytes), value ? sizeof bytes : 0};
            gc_mismatch mismatch;
            trial t;
            start_trial(&t, format, GC_LATITUDE_ANY, gc_choices_from_bytes(input));
            if (!gc_decoded_as_meant(&t.job, &t.made.font, GC_LATITUDE_ANY, &mismatch))
                cr_expect_fail("%s, byte %d: %s", gc_format_name(format), value, mismatch.text);
            end_trial(&t);
        }
    }
}

static void expect_mismatch(const trial *t, const char *words)
{
    gc_mismatch mismatch;

    cr_assert_not(gc_decoded_as_meant(&t->job, &t->made.font, GC_LATITUDE_CLEAN, &mismatch));
    cr_expect(strstr(mismatch.text, words), "%s", mismatch.text);
}

/* The first clean font that has something drawn. */
static void start_drawn_trial(trial *t, gtfcheck_format format)
{
    for (uint64_t seed = 0;; seed++) {
        start_trial(t, format, GC_LATITUDE_CLEAN, gc_choices_from_seed(seed));
        if (t->job.font->points.count + t->job.font->pixels.count > 0)
            return;
        end_trial(t);
    }
}

/* Each change is to something that is compared before all those changed so far. */
Test(generate, the_comparison_sees_a_change)
{
    trial t;

    start_drawn_trial(&t, GTFCHECK_FORMAT_GTF);
    t.job.font->points.items[0].y++;
    expect_mismatch(&t, ": y is ");
    t.job.font->glyphs.items[0].advance++;
    expect_mismatch(&t, "glyph 0: advance is ");
    t.job.font->properties.items[0].number++;
    expect_mismatch(&t, "em_width is ");
    end_trial(&t);

    start_drawn_trial(&t, GTFCHECK_FORMAT_FON);
    t.job.font->pixels.items[0] ^= UINT8_MAX;
    expect_mismatch(&t, "a pixel is ");
    t.job.font->name = "\n";
    expect_mismatch(&t, "name is ");
    gc_job_free(&t.job);
    specimen_check(&t.job, gc_slice(t.made.bytes, 0, 20), GTFCHECK_FORMAT_FON, true);
    expect_mismatch(&t, "fon-header-short");
    end_trial(&t);
}
