/* The two tolerances, at their edges. */
#include <criterion/criterion.h>

#include "conformance/suite/compare.h"
#include "conformance/suite/summed.h"

#define ROW(left_edge, ...)                                                                        \
    ((gc_image){left_edge, 1, sizeof((uint8_t[]){__VA_ARGS__}), 1, (const uint8_t[]){__VA_ARGS__}})

static bool meets(gc_image expected, gc_image actual, cf_tolerance tolerance)
{
    const cf_reference reference = {.image = expected, .summed = expected};

    return cf_compare_images(&reference, &actual, tolerance).within;
}

Test(images, margins_do_not_matter)
{
    cr_expect(meets(ROW(0, 0, 9, 255), ROW(1, 9, 255, 0, 0), CF_TOLERANCE_EXACT));
    cr_expect(meets(ROW(5, 0), (gc_image){0}, CF_TOLERANCE_EXACT));
}

Test(images, ink_outside_either_image_counts)
{
    cr_expect_not(meets(ROW(0, 255), ROW(0, 255, 255), CF_TOLERANCE_APPROXIMATE));
    cr_expect_not(meets(ROW(0, 255), (gc_image){0}, CF_TOLERANCE_APPROXIMATE));
    cr_expect_not(meets(ROW(0, 0), ROW(-1000000, 255), CF_TOLERANCE_APPROXIMATE));
}

Test(images, exact_allows_two_levels)
{
    cr_expect(meets(ROW(0, 100, 100), ROW(0, 98, 102), CF_TOLERANCE_EXACT));
    cr_expect_not(meets(ROW(0, 100, 100), ROW(0, 100, 103), CF_TOLERANCE_EXACT));
}

Test(images, approximate_bounds_each_pixel_and_the_mean)
{
    cr_expect(meets(ROW(0, 100, 9, 9, 9), ROW(0, 212, 9, 9, 9), CF_TOLERANCE_APPROXIMATE));
    cr_expect_not(meets(ROW(0, 100, 9, 9, 9), ROW(0, 213, 9, 9, 9), CF_TOLERANCE_APPROXIMATE));
    cr_expect(meets(ROW(0, 100, 100), ROW(0, 136, 64), CF_TOLERANCE_APPROXIMATE));
    cr_expect_not(meets(ROW(0, 100, 100), ROW(0, 137, 63), CF_TOLERANCE_APPROXIMATE));
}

Test(images, approximate_is_strict_away_from_edges)
{
    cr_expect(meets(ROW(0, 255), ROW(0, 255, 30, 2), CF_TOLERANCE_APPROXIMATE));
    cr_expect_not(meets(ROW(0, 255), ROW(0, 255, 0, 3), CF_TOLERANCE_APPROXIMATE));
}

Test(images, faint_noise_does_not_dilute_the_mean)
{
    cr_expect_not(meets(ROW(0, 100), ROW(0, 200, 0, 1, 1, 1, 1), CF_TOLERANCE_APPROXIMATE));
}

/* Both sides of a stem move, wherever in a pixel they lie. */
Test(images, half_a_pixel_always_shows_on_a_stem)
{
    for (int ink = 0; ink <= 255; ink++) {
        const uint8_t right = (uint8_t)ink, left = (uint8_t)(255 - ink);
        const gc_image moved =
            ink < 128 ? ROW(0, (uint8_t)(left - 128), 255, 255, (uint8_t)(right + 128), 0)
                      : ROW(0, 0, (uint8_t)(left + 127), 255, 255, (uint8_t)(right - 127));
        cr_expect_not(meets(ROW(0, left, 255, 255, right), moved, CF_TOLERANCE_APPROXIMATE));
    }
}

Test(images, monochrome_lets_an_edge_pixel_go_either_way)
{
    cr_expect(meets(ROW(0, 100, 255, 160), ROW(0, 0, 255, 255), CF_TOLERANCE_MONOCHROME));
    cr_expect(meets(ROW(0, 100, 255, 160), ROW(0, 255, 255, 0), CF_TOLERANCE_MONOCHROME));
    cr_expect_not(meets(ROW(0, 100, 255), ROW(0, 100, 255), CF_TOLERANCE_MONOCHROME));
}

Test(images, monochrome_holds_blank_and_solid_pixels)
{
    cr_expect_not(meets(ROW(0, 255), ROW(0, 255, 255), CF_TOLERANCE_MONOCHROME));
    cr_expect_not(meets(ROW(0, 255, 255), ROW(0, 255), CF_TOLERANCE_MONOCHROME));
    cr_expect_not(meets(ROW(0, 20), ROW(2, 255), CF_TOLERANCE_MONOCHROME));
}

Test(images, monochrome_lets_a_hairline_be_dropped_or_kept)
{
    cr_expect(meets(ROW(0, 20), (gc_image){0}, CF_TOLERANCE_MONOCHROME));
    cr_expect(meets(ROW(0, 20), ROW(0, 255), CF_TOLERANCE_MONOCHROME));
    cr_expect(meets(ROW(0, 20), ROW(1, 255), CF_TOLERANCE_MONOCHROME));
}

Test(images, monochrome_bounds_the_mean_on_broad_edges)
{
    cr_expect_not(meets(ROW(0, 9, 255, 9), ROW(0, 255, 255, 255), CF_TOLERANCE_MONOCHROME));
}

Test(images, monochrome_rounds_a_grey_bitmap)
{
    const cf_reference reference = {.image = ROW(0, 127, 128), .is_bitmap = true};

    cr_expect(cf_compare_images(&reference, &ROW(0, 0, 255), CF_TOLERANCE_MONOCHROME).within);
    cr_expect_not(cf_compare_images(&reference, &ROW(0, 0, 0), CF_TOLERANCE_MONOCHROME).within);
}

Test(images, bitmaps_allow_nothing)
{
    const cf_reference reference = {.image = ROW(0, 255), .is_bitmap = true};

    cr_expect(cf_compare_images(&reference, &ROW(0, 255), CF_TOLERANCE_EXACT).within);
    cr_expect_not(cf_compare_images(&reference, &ROW(0, 254), CF_TOLERANCE_APPROXIMATE).within);
}

Test(images, the_worst_pixel_is_named)
{
    const cf_reference reference = {.image = ROW(-2, 0, 10, 20)};
    const cf_difference found = cf_compare_images(&reference, &ROW(-2, 5, 90), CF_TOLERANCE_EXACT);

    cr_expect(found.wrong_pixels == 3);
    cr_expect(found.worst_x == -1 && found.worst_y == 0);
}

/* One contour twice, a pixel high and one and a quarter wide: true coverage is 255, 64. */
static void draw_twice(void *arena)
{
    gc_point points[] = {{0, 0, GC_POINT_ON},
                         {0, 4 * GC_FIXED_ONE, GC_POINT_ON},
                         {5 * GC_FIXED_ONE, 4 * GC_FIXED_ONE, GC_POINT_ON},
                         {5 * GC_FIXED_ONE, 0, GC_POINT_ON}};
    gc_contour contours[] = {{{0, 4}, true}, {{0, 4}, true}};
    gc_glyph glyph = {.contours = {0, 2}};
    const gc_font font = {
        .em = 4, .glyphs = {&glyph, 1, 1}, .contours = {contours, 2, 2}, .points = {points, 4, 4}};
    cf_reference reference = {.image = ROW(0, 255, 64)};

    cf_draw_summed(arena, &font, 0, 1, &reference);
    cr_expect_arr_eq(reference.summed.pixels, ((uint8_t[]){255, 128}), 2);
    cr_expect(cf_compare_images(&reference, &ROW(0, 255, 128), CF_TOLERANCE_APPROXIMATE).within);
    cr_expect(cf_compare_images(&reference, &ROW(0, 255, 64), CF_TOLERANCE_APPROXIMATE).within);
    cr_expect_not(cf_compare_images(&reference, &ROW(0, 255, 128), CF_TOLERANCE_EXACT).within);
    cr_expect_not(cf_compare_images(&reference, &ROW(0, 0, 64), CF_TOLERANCE_APPROXIMATE).within);
}

Test(images, only_approximate_lets_overlapping_areas_add_up)
{
    gc_arena arena;

    gc_arena_init(&arena, NULL, NULL);
    cr_expect_eq(gc_arena_run(&arena, draw_twice, &arena), GTFCHECK_OK);
    gc_arena_free(&arena);
}
