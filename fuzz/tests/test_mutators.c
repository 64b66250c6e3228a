/* The mutators, judged by our decoders: how far do their mutants get? */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "lib/check.h"
#include "mutate/mutate.h"

enum {
    CAPACITY = 16384,
    MUTANTS = 1500
};

static const char sfd[] = "SplineFontDB: 3.2\nFontName: T\nAscent: 800\nDescent: 200\n"
                          "BeginPrivate: 1\nBlueValues 7 [-10 0]\nEndPrivate\n"
                          "Encoding: Custom\nBeginChars: 256 2\n"
                          "StartChar: A\nEncoding: 0 65 0\nWidth: 600\nFore\nSplineSet\n"
                          "0 0 m 1\n 9 9 l 1\n 9 0 l 1\n 0 0 l 1\nEndSplineSet\nEndChar\n"
                          "StartChar: B\nEncoding: 1 66 1\nWidth: 600\nFore\n"
                          "Refer: 0 65 N 1 0 0 1 0 0 2\nEndChar\nEndChars\n"
                          "BitmapFont: 8 2 6 2 1\nEndBitmapFont\nEndSplineFont\n";

typedef struct font {
    uint8_t bytes[CAPACITY];
    size_t size;
} font;

typedef struct census {
    uint32_t valid, most_glyphs, most_points, most_bitmaps;
    uint32_t fired[GC_RULE_COUNT];
} census;

static font font_of(const void *bytes, size_t size)
{
    font made = {.size = size};
    memcpy(made.bytes, bytes, size);
    return made;
}

static font mutant_of(const font *parent, uint64_t seed)
{
    font child = *parent;
    fuzz_mutation m = {
        .data = child.bytes, .size = child.size, .capacity = CAPACITY, .random = seed};
    fuzz_mutate(&m);
    child.size = m.size;
    return child;
}

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static void count(census *seen, const font *subject)
{
    gc_options options = gc_standard_options();
    gc_job job;

    options.build_model = true;
    options.max_repeats = 1;
    cr_assert_eq(gc_check(&job, &options, (gc_bytes){subject->bytes, subject->size}, NULL),
                 GTFCHECK_OK);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        seen->fired[rule] += job.diagnostics.found[rule] > 0;
    if (job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0) {
        seen->valid++;
        seen->most_glyphs = larger(seen->most_glyphs, job.font->glyphs.count);
        seen->most_points = larger(seen->most_points, job.font->points.count);
        seen->most_bitmaps = larger(seen->most_bitmaps, job.font->bitmaps.count);
    }
    gc_job_free(&job);
}

static census census_of(const font *parent)
{
    census seen = {0};
    for (uint64_t seed = 0; seed < MUTANTS; seed++) {
        const font child = mutant_of(parent, seed);
        count(&seen, &child);
    }
    return seen;
}

/* The first mutant of a bare signature that is a valid font with glyphs. */
static font grown_from(const char *signature)
{
    const font bare = font_of(signature, strlen(signature));
    for (uint64_t seed = 0; seed < MUTANTS; seed++) {
        const font child = mutant_of(&bare, seed);
        census seen = {0};
        count(&seen, &child);
        if (seen.most_glyphs > 0)
            return child;
    }
    cr_assert_fail("no valid font grows from %s", signature);
    return bare;
}

static uint32_t fired(const census *seen, const char *id)
{
    const gc_rule_id rule = gc_find_rule(gc_bytes_of(id));
    cr_assert_lt(rule, GC_RULE_COUNT, "no rule %s", id);
    return seen->fired[rule];
}

Test(mutators, gtf_mutants_grow_tables_and_glyphs_and_often_stay_valid)
{
    const font parent = grown_from("BGTF");
    const census seen = census_of(&parent);

    cr_expect_gt(seen.valid, MUTANTS / 3);
    cr_expect_gt(seen.most_glyphs, 100);
    cr_expect_gt(seen.most_points, 512);
    cr_expect_gt(fired(&seen, "gtf-table-count"), 0);
    cr_expect_gt(fired(&seen, "gtf-offset-bounds"), 0);
    cr_expect_gt(fired(&seen, "gtf-command-late"), 0);
}

Test(mutators, fon_mutants_mostly_get_past_the_crc_but_not_always)
{
    const font parent = grown_from("FON\xE3");
    const census seen = census_of(&parent);

    cr_expect_lt(fired(&seen, "fon-checksum"), MUTANTS / 8);
    cr_expect_gt(fired(&seen, "fon-checksum"), 0);
    cr_expect_gt(seen.valid, MUTANTS / 3);
    cr_expect_gt(seen.most_glyphs, 100);
}

Test(mutators, a_collection_stays_one_and_each_of_its_words_gets_damaged)
{
    const font parent = grown_from("FNM\xE1");
    const census seen = census_of(&parent);

    cr_expect_eq(memcmp(parent.bytes, "FNM", 3), 0);
    cr_expect_gt(seen.valid, MUTANTS / 4);
    cr_expect_lt(fired(&seen, "fon-checksum"), MUTANTS / 8);
    cr_expect_gt(fired(&seen, "fon-position-order") + fired(&seen, "fon-fast-width"), 0);
    cr_expect_gt(fired(&seen, "fon-collection-count"), 0);
    cr_expect_gt(fired(&seen, "fon-collection-record"), 0);
    cr_expect_gt(fired(&seen, "fon-collection-offset"), 0);
}

Test(mutators, sfd_mutants_gain_glyphs_bitmaps_and_cycles)
{
    const font parent = font_of(sfd, strlen(sfd));
    const census seen = census_of(&parent);

    cr_expect_gt(seen.valid, MUTANTS / 5);
    cr_expect_gt(seen.most_glyphs, 10);
    cr_expect_gt(seen.most_bitmaps, 0);
    cr_expect_gt(fired(&seen, "sfd-refer-cycle"), 0);
}

Test(mutators, equal_seeds_give_equal_mutants)
{
    const font parent = font_of(sfd, strlen(sfd));
    for (uint64_t seed = 0; seed < 100; seed++) {
        const font a = mutant_of(&parent, seed), b = mutant_of(&parent, seed);
        cr_assert(gc_equal((gc_bytes){a.bytes, a.size}, (gc_bytes){b.bytes, b.size}));
    }
}

/* The buffer has the exact size, so a sanitizer sees any step outside it. */
static void mutate_repeatedly(const font *start, size_t capacity)
{
    fuzz_mutation m = {.data = malloc(capacity),
                       .capacity = capacity,
                       .donor = {start->bytes, start->size},
                       .random = capacity};
    cr_assert_not_null(m.data);
    for (size_t step = 0; step < 6000; step++) {
        if (step % 30 == 0) {
            m.size = start->size < capacity ? start->size : capacity;
            memcpy(m.data, start->bytes, m.size);
        }
        fuzz_mutate(&m);
        if (m.size > capacity)
            cr_assert_fail("%zu bytes in a buffer of %zu", m.size, capacity);
    }
    free(m.data);
}

Test(mutators, no_mutant_outgrows_its_buffer)
{
    static const size_t capacities[] = {1, 5, 63, 700, 4096};
    const font starts[] = {
        grown_from("BGTF"),        grown_from("FON\xE3"),           grown_from("FNM\xE1"),
        font_of(sfd, strlen(sfd)), font_of("-- a\nStartChar:", 15), font_of("", 0)};
    for (size_t i = 0; i < GC_COUNT(starts); i++)
        for (size_t j = 0; j < GC_COUNT(capacities); j++)
            mutate_repeatedly(&starts[i], capacities[j]);
}

Test(mutators, removing_a_gtf_word_moves_the_offsets_after_it)
{
    font subject = grown_from("BGTF");
    fuzz_mutation m = {.data = subject.bytes, .size = subject.size, .capacity = CAPACITY};
    census seen = {0};

    fuzz_remove(&m, 12, 4); /* the em, which comes before every table and glyph */
    subject.size = m.size;
    count(&seen, &subject);
    cr_expect_gt(seen.most_glyphs, 0);
    cr_expect_eq(fired(&seen, "gtf-em-missing"), 1);
}
