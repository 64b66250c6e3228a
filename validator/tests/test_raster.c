/* Shapes whose areas are known, and bitmaps. */
#include <criterion/criterion.h>
#include <math.h>

#include "raster/sums.h"
#include "tests/oracle.h"
#include "tests/sketch.h"

/* At this size a font unit is a pixel. */
enum {
    EM = 16
};

static sketch s;

static void begin(void)
{
    sketch_begin(&s, EM);
    sketch_glyph(&s, 'A', EM);
}

static void end(void)
{
    sketch_end(&s);
}

TestSuite(raster, .init = begin, .fini = end);

/* The oracle is held to the same known area. */
static void expect_pixel(int x, int y, double area)
{
    const gc_image image = sketch_draw(&s, EM);
    cr_expect_eq(sketch_level(&image, x, y), (int)lround(255 * area), "pixel (%d, %d) is %d", x, y,
                 sketch_level(&image, x, y));
    cr_expect_leq(oracle_error(&s.font, s.font.glyphs.count - 1, EM, &image), 0.51);
}

static void expect_total(uint32_t size, double area)
{
    const gc_image image = sketch_draw(&s, size);
    double total = 0;
    for (size_t i = 0; i < (size_t)image.width * image.height; i++)
        total += image.pixels[i] / 255.0;
    cr_expect_float_eq(total, area * size * size / (EM * EM), 0.1, "area %f at %u", total, size);
}

static void expect_rows(gc_image image, int32_t left, int32_t top, const char *rows)
{
    char drawn[256] = "";
    size_t length = 0;
    for (size_t i = 0; i < (size_t)image.width * image.height; i++) {
        if (i > 0 && i % image.width == 0)
            drawn[length++] = ' ';
        drawn[length++] = ".?#"[(image.pixels[i] > 0) + (image.pixels[i] == 255)];
    }
    cr_expect_str_eq(drawn, rows);
    cr_expect(image.left == left && image.top == top, "at (%d, %d)", image.left, image.top);
}

Test(raster, the_image_is_placed_from_the_pen)
{
    SKETCH_POLYGON(&s, -1, -2, 2, -2, 2, -1, 0, -1, 0, 1, -1, 1);
    expect_rows(sketch_draw(&s, EM), -1, 1, "#.. #.. ###");
    s.font.glyphs.items[0].origin_x = 3;
    s.font.glyphs.items[0].origin_y = -5;
    expect_rows(sketch_draw(&s, EM), -4, 6, "#.. #.. ###");
}

Test(raster, whole_pixels_stay_whole_at_a_scale_that_binary_cannot_hold)
{
    s.font.em = 1000;
    sketch_box(&s, 100, 300, 300, 400);
    expect_rows(sketch_draw(&s, 10), 1, 4, "##");
}

Test(raster, a_box_covers_parts_of_pixels)
{
    sketch_box(&s, 0.25, 0.5, 2.75, 2.125);
    expect_pixel(0, 0, 0.75 * 0.5);
    expect_pixel(1, 0, 0.5);
    expect_pixel(1, 1, 1);
    expect_pixel(2, 2, 0.75 * 0.125);
}

Test(raster, the_oracle_sees_a_wrong_pixel_and_a_missing_one)
{
    sketch_box(&s, 0, 0, 2, 1);
    const uint8_t pixels[] = {255, 252};
    cr_expect_float_eq(oracle_error(&s.font, 0, EM, &(gc_image){0, 1, 2, 1, pixels}), 3, 1e-6);
    cr_expect_float_eq(oracle_error(&s.font, 0, EM, &(gc_image){0, 1, 1, 1, pixels}), 255, 1e-6);
}

Test(raster, overlap_counts_once)
{
    sketch_box(&s, 0, 0, 0.75, 0.5);
    sketch_box(&s, 0.25, 0.25, 1, 0.75);
    expect_pixel(0, 0, 2 * 0.375 - 0.125);
}

Test(raster, copies_count_once)
{
    for (int i = 0; i < 3; i++)
        SKETCH_POLYGON(&s, 0, 0, 1, 0, 0, 0.5);
    expect_pixel(0, 0, 0.25);
}

Test(raster, a_reversed_copy_cancels)
{
    SKETCH_POLYGON(&s, 0, 0, 3, 0.5, 1, 2.5);
    SKETCH_POLYGON(&s, 1, 2.5, 3, 0.5, 0, 0);
    expect_total(EM, 0);
    expect_pixel(1, 1, 0);
}

Test(raster, opposite_windings_add_up_inside_a_pixel)
{
    sketch_box(&s, 0, 0, 0.375, 1);
    sketch_box(&s, 0.75, 0, 0.375, 1);
    expect_pixel(0, 0, 0.75);
}

Test(raster, a_bow_tie_has_two_wings)
{
    SKETCH_POLYGON(&s, 0, 0, 0.75, 1, 0.75, 0, 0, 1);
    expect_pixel(0, 0, 0.375);
}

Test(raster, a_shared_edge_leaves_no_seam)
{
    SKETCH_POLYGON(&s, 0, 0, 3, 0, 3, 2);
    SKETCH_POLYGON(&s, 0, 0, 0, 2, 3, 2);
    expect_rows(sketch_draw(&s, EM), 0, 2, "### ###");
}

Test(raster, hairlines_keep_their_weight)
{
    for (int i = 0; i < 100; i++)
        sketch_box(&s, 0, i / 100.0, 1, i / 100.0 + 0.002);
    sketch_box(&s, 2.5, 0, 2.51, 5);
    expect_pixel(0, 0, 0.2);
    expect_pixel(2, 3, 0.01);
}

/* Archimedes: a parabola holds two thirds of its control triangle. */
Test(raster, a_contour_of_controls_alone)
{
    static const double corners[][2] = {{0.3, 0.1}, {6.3, 0.1}, {6.3, 6.1}, {0.3, 6.1}};
    sketch_contour(&s);
    for (size_t i = 0; i < GC_COUNT(corners); i++)
        sketch_point(&s, corners[i][0], corners[i][1], GC_POINT_QUADRATIC);
    for (uint32_t size = 8; size <= 256; size *= 2)
        expect_total(size, 18 + 18 * 2 / 3.0);
}

/* An arch with upright handles h on a base w has the area 0.6 w h. */
Test(raster, a_cubic_whose_controls_wrap_round_the_contour)
{
    sketch_contour(&s);
    sketch_point(&s, 7, 5, GC_POINT_CUBIC);
    sketch_point(&s, 7, 0, GC_POINT_ON);
    sketch_point(&s, 0, 0, GC_POINT_ON);
    sketch_point(&s, 0, 5, GC_POINT_CUBIC);
    for (uint32_t size = 8; size <= 256; size *= 2)
        expect_total(size, 0.6 * 7 * 5);
}

Test(raster, open_and_degenerate_contours_draw_nothing)
{
    sketch_box(&s, 0, 0, 5, 5);
    s.font.contours.items[0].closed = false;
    sketch_contour(&s);
    SKETCH_POLYGON(&s, 3, 3);
    cr_expect_eq(sketch_draw(&s, EM).width, 0);
    SKETCH_POLYGON(&s, 1, 1, 4, 3);
    SKETCH_POLYGON(&s, 2.5, 1, 2.5, 3, 2.5, 2);
    expect_total(EM, 0);
}

Test(raster, nested_references_apply_the_inner_matrix_first)
{
    SKETCH_POLYGON(&s, 0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
    const uint32_t shifted = sketch_glyph(&s, 'B', EM);
    sketch_reference(&s, 0, (const double[]){1, 0, 0, 1, 3, 0});
    sketch_glyph(&s, 'C', EM);
    sketch_reference(&s, shifted, (const double[]){0, 1, -1, 0, 0, 1});
    expect_rows(sketch_draw(&s, EM), -2, 6, ".# ##");
}

Test(raster, a_mirrored_reference_winds_the_other_way)
{
    sketch_box(&s, -1, 0, 2, 1);
    sketch_glyph(&s, 'B', EM);
    sketch_reference(&s, 0, (const double[]){1, 0, 0, 1, 0, 0});
    sketch_reference(&s, 0, (const double[]){-1, 0, 0, 1, 0, 0});
    expect_rows(sketch_draw(&s, EM), -2, 1, "#..#");
}

Test(raster, bitmap_references_nest)
{
    sketch_strike(&s, 4, 1);
    sketch_bitmap(&s, 0, 0, 1, "#.#");
    sketch_bitmap(&s, sketch_glyph(&s, 'B', EM), 0, 0, "");
    sketch_bitmap_reference(&s, 0, 0, 2);
    sketch_bitmap(&s, sketch_glyph(&s, 'C', EM), 1, 3, ".# .# .#");
    sketch_bitmap_reference(&s, 1, 1, 0);
    expect_rows(sketch_draw(&s, 5), 1, 3, "### .#. .#.");
}

Test(raster, without_outlines_the_nearest_strike_is_used)
{
    sketch_strike(&s, 12, 0);
    sketch_bitmap(&s, 0, 0, 1, "##");
    sketch_strike(&s, 8, 0);
    sketch_bitmap(&s, 0, 0, 1, "#");
    expect_rows(sketch_draw(&s, 10), 0, 1, "#");
    expect_rows(sketch_draw(&s, 11), 0, 1, "##");
}

Test(raster, beside_an_outline_a_strike_is_used_at_its_own_size)
{
    sketch_box(&s, 0, 0, 3, 1);
    sketch_strike(&s, EM - 1, 0);
    sketch_bitmap(&s, 0, 0, 1, "#");
    expect_rows(sketch_draw(&s, EM - 1), 0, 1, "#");
    expect_rows(sketch_draw(&s, EM), 0, 1, "###");

    sketch_bitmap(&s, sketch_glyph(&s, ' ', EM), 0, 1, ".");
    cr_expect_null(gc_choose_bitmap(&s.font, 1, EM));
    sketch_bitmap(&s, sketch_glyph(&s, 'B', EM), 0, 1, ".#");
    expect_rows(sketch_draw(&s, EM), 0, 1, ".#");
}

Test(raster, bad_arguments_are_refused)
{
    gc_image image;
    cr_expect_eq(gc_render_glyph(&s.renderer, &s.font, 1, EM, &image), GTFCHECK_BAD_ARGUMENT);
    cr_expect_eq(gc_render_glyph(&s.renderer, &s.font, 0, 0, &image), GTFCHECK_BAD_ARGUMENT);
}

Test(raster, vector_sums_equal_plain_ones)
{
    enum {
        ROWS = 200
    };
    static uint32_t cells[2][ROWS * GC_STRIP];
    static uint8_t pixels[2][ROWS * GC_STRIP];

    for (size_t i = 0; i < GC_COUNT(cells[0]); i++)
        cells[0][i] = cells[1][i] = (uint32_t)sketch_random(&s, -(1 << 22), 1 << 22);
    gc_sum_strip((gc_strip){cells[0], GC_STRIP, pixels[0], GC_STRIP, ROWS - 1});
    gc_sum_strip_plainly((gc_strip){cells[1], GC_STRIP, pixels[1], GC_STRIP, ROWS - 1});
    cr_expect_arr_eq(pixels[0], pixels[1], sizeof pixels[0]);
    cr_expect_arr_eq(cells[0], cells[1], sizeof cells[0]);
}
