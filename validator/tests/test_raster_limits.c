/* Hostile models are drawn, or refused by name. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "convert/convert.h"
#include "tests/sketch.h"

static const double identity[6] = {1, 0, 0, 1, 0, 0};
static sketch s;

static void begin(void)
{
    sketch_begin(&s, 1000);
    sketch_glyph(&s, 'A', 1000);
}

static void end(void)
{
    sketch_end(&s);
}

TestSuite(raster_limits, .init = begin, .fini = end);

static void expect_refusal(uint32_t size, gtfcheck_limit limit)
{
    gc_image image;
    cr_assert_eq(gc_render_glyph(&s.renderer, &s.font, s.font.glyphs.count - 1, size, &image),
                 GTFCHECK_OVER_LIMIT);
    cr_expect_eq(s.renderer.arena.passed_limit, limit, "passed %s",
                 gc_limit_table[s.renderer.arena.passed_limit].name);
    cr_expect_eq(image.width, 0);
}

/* The renderer must be as good as new after a refusal. */
static void expect_a_clean_square(void)
{
    sketch_glyph(&s, GC_NO_CODE, 0);
    sketch_box(&s, 0, 0, 1000, 1000);
    const gc_image image = sketch_draw(&s, 8);
    cr_assert_eq(image.width * image.height, 64);
    for (size_t i = 0; i < 64; i++)
        cr_assert_eq(image.pixels[i], 255);
}

Test(raster_limits, size)
{
    sketch_box(&s, 0, 0, 1, 1);
    cr_expect_eq(sketch_draw(&s, 4096).width, 5);
    expect_refusal(4097, GTFCHECK_LIMIT_RENDER_SIZE);
    s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_SIZE] = UINT64_MAX;
    expect_refusal(UINT32_MAX, GTFCHECK_LIMIT_RENDER_SIZE);
}

Test(raster_limits, a_huge_image)
{
    sketch_box(&s, 0, 0, 30000, 30000);
    expect_refusal(1000, GTFCHECK_LIMIT_RENDER_PIXELS);
}

Test(raster_limits, the_longest_side)
{
    SKETCH_POLYGON(&s, 0, 0, 32767, 0, 32767, 1);
    const gc_image image = sketch_draw(&s, 1000);
    cr_expect_eq(sketch_level(&image, 6553, 0), 51);
    cr_expect_eq(sketch_level(&image, 32766, 0), 255);
    expect_refusal(1001, GTFCHECK_LIMIT_RENDER_PIXELS);
}

Test(raster_limits, an_outline_of_great_length)
{
    sketch_contour(&s);
    for (int i = 0; i < 100000; i++)
        sketch_point(&s, i % 2 * 1000, i / 100.0, GC_POINT_ON);
    expect_refusal(2000, GTFCHECK_LIMIT_RENDER_PIXELS);
}

Test(raster_limits, ten_thousand_crossing_edges)
{
    sketch_random_contour(&s, 10000, 1, 1000, 1);
    s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_CROSSINGS] = 100000;
    expect_refusal(64, GTFCHECK_LIMIT_RENDER_CROSSINGS);
    expect_a_clean_square();
}

/* All the teeth are met at once, and each starts and ends at a place of its own. */
Test(raster_limits, a_comb_of_many_teeth_is_not_quadratic)
{
    enum {
        TEETH = 20000
    };
    for (int i = 0; i < TEETH; i++)
        sketch_box(&s, sketch_random(&s, 0, 99999) / 1000.0, i * 1000.0 / (double)TEETH,
                   900 + sketch_random(&s, 0, 99999) / 1000.0, (i + 0.25) * 1000 / (double)TEETH);
    s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_CROSSINGS] = 1000;
    const gc_image image = sketch_draw(&s, 32);
    cr_expect_eq(sketch_level(&image, 16, 16), 64);
}

Test(raster_limits, a_long_chain_of_references)
{
    sketch_box(&s, 0, 0, 1000, 1000);
    for (uint32_t i = 0; i < 100000; i++) {
        sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_reference(&s, i, identity);
    }
    expect_refusal(8, GTFCHECK_LIMIT_REFERENCE_DEPTH);
    s.renderer.arena.limits.value[GTFCHECK_LIMIT_REFERENCE_DEPTH] = 100000;
    cr_expect_eq(sketch_draw(&s, 8).pixels[0], 255);
}

Test(raster_limits, references_that_double_an_empty_glyph)
{
    for (uint32_t i = 0; i < 64; i++) {
        sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_reference(&s, i, identity);
        sketch_reference(&s, i, identity);
    }
    expect_refusal(8, GTFCHECK_LIMIT_RENDER_POINTS);
    expect_a_clean_square();
}

Test(raster_limits, a_cycle_of_references)
{
    sketch_reference(&s, 0, identity);
    expect_refusal(8, GTFCHECK_LIMIT_REFERENCE_DEPTH);
}

Test(raster_limits, bitmaps_that_cycle_double_or_lie_far_apart)
{
    sketch_strike(&s, 8, 0);
    sketch_bitmap(&s, 0, 0, 1, "#");
    sketch_bitmap_reference(&s, 0, 1, 0);
    expect_refusal(8, GTFCHECK_LIMIT_REFERENCE_DEPTH);
    sketch_bitmap_reference(&s, 0, 0, 1);
    expect_refusal(8, GTFCHECK_LIMIT_RENDER_POINTS);

    sketch_bitmap(&s, sketch_glyph(&s, 'B', 0), 0, 1, "#");
    sketch_bitmap(&s, sketch_glyph(&s, 'C', 0), 0, 1, "#");
    sketch_bitmap_reference(&s, 1, INT32_MAX, INT32_MIN);
    expect_refusal(8, GTFCHECK_LIMIT_RENDER_PIXELS);
}

static int64_t extreme(void)
{
    const int64_t value = INT64_MAX >> sketch_random(&s, 0, 63);
    return sketch_random(&s, 0, 1) ? value : -value - 1;
}

/* Overflow shows under the sanitizers. Point kinds come in any order, as no decoder gives them. */
Test(raster_limits, extreme_numbers)
{
    uint32_t drawn = 0;

    s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_PIXELS] = 1 << 18;
    for (int round = 0; round < 3000; round++) {
        const uint32_t leaf = sketch_glyph(&s, GC_NO_CODE, 0);
        const int shrink_x = sketch_random(&s, 0, 40), shrink_y = sketch_random(&s, 0, 40);
        sketch_contour(&s);
        for (int i = sketch_random(&s, 1, 6); i > 0; i--) {
            sketch_point(&s, 0, 0, (gc_point_kind)sketch_random(&s, 0, 2));
            s.font.points.items[s.font.points.count - 1].x = extreme() >> shrink_x;
            s.font.points.items[s.font.points.count - 1].y = extreme() >> shrink_y;
        }
        const uint32_t root = sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_reference(&s, leaf, identity);
        s.font.references.items[round].matrix[sketch_random(&s, 0, 5)] = extreme();
        s.font.glyphs.items[root].origin_x = (int32_t)(extreme() >> 32);
        s.font.em = (int32_t)(extreme() >> 32);

        gc_image image;
        const gtfcheck_status status =
            gc_render_glyph(&s.renderer, &s.font, root, 1U << sketch_random(&s, 0, 12), &image);
        cr_assert(status == GTFCHECK_OK || status == GTFCHECK_OVER_LIMIT);
        drawn += image.width > 0;
    }
    cr_expect_gt(drawn, 300);
}

Test(raster_limits, extreme_numbers_in_a_conversion)
{
    uint32_t written = 0;

    for (int round = 0; round < 1000; round++) {
        const uint64_t seed = s.seed;
        end();
        begin();
        s.seed = seed;
        s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_PIXELS] = 1 << 18;
        sketch_random_contour(&s, 3, 3, 1000, 1);
        s.font.points.items[0].x = extreme();
        sketch_strike(&s, 8, 2);
        gc_bitmap *const bitmap = sketch_bitmap(&s, sketch_glyph(&s, 'B', 0), 0, 1, "#.#");
        gc_strike *const strike = s.font.strikes.items;
        gc_glyph *const glyph = s.font.glyphs.items;
        int32_t *const fields[] = {&s.font.em,      &s.font.ascent,   &s.font.descent,
                                   &glyph->advance, &glyph->origin_y, &strike->size,
                                   &strike->ascent, &strike->descent, &bitmap->advance,
                                   &bitmap->left,   &bitmap->top};
        for (int i = 0; i < 2; i++)
            *fields[sketch_random(&s, 0, GC_COUNT(fields) - 1)] =
                (int32_t)(extreme() >> sketch_random(&s, 32, 33));
        gc_index_font(&s.arena, &s.font);

        const gc_convert_options options = {.format = round % 2 ? GTFCHECK_FORMAT_GTF
                                                                : GTFCHECK_FORMAT_FON};
        const gc_options checking = gc_standard_options();
        gc_conversion result;
        gc_job job;
        if (gc_convert(&s.renderer, &s.font, &options, &result) != GTFCHECK_OK || result.refusal)
            continue;
        cr_assert_eq(gc_check(&job, &checking, result.bytes, NULL), GTFCHECK_OK);
        cr_assert_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR], 0);
        cr_assert_eq(job.diagnostics.totals[GTFCHECK_SEVERITY_WARNING], 0, "%s",
                     job.diagnostics.kept.items[0].message);
        gc_job_free(&job);
        written++;
    }
    cr_expect_gt(written, 250);
}

static void *fail_after(void *user, void *block, size_t size)
{
    int *const allowed = user;
    if (size == 0) {
        free(block);
        return NULL;
    }
    return (*allowed)-- == 0 ? NULL : realloc(block, size);
}

Test(raster_limits, any_allocation_may_fail)
{
    sketch_random_contour(&s, 40, 3, 1000, 1);
    const gc_image expected = sketch_draw(&s, 16);
    gtfcheck_status status = GTFCHECK_NO_MEMORY;

    for (int failing = 0; status == GTFCHECK_NO_MEMORY; failing++) {
        int allowed = failing;
        gc_renderer renderer;
        gc_image image;
        gc_renderer_init(&renderer, &(gtfcheck_allocator){fail_after, &allowed}, NULL);
        status = gc_render_glyph(&renderer, &s.font, 0, 16, &image);
        allowed = -1;
        cr_assert_eq(gc_render_glyph(&renderer, &s.font, 0, 16, &image), GTFCHECK_OK);
        cr_assert_arr_eq(image.pixels, expected.pixels, (size_t)expected.width * expected.height);
        gc_renderer_free(&renderer);
    }
    cr_expect_eq(status, GTFCHECK_OK);
}
