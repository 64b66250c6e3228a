/* Every pixel against the oracle. ACCURACY_EFFORT=N checks N times as much, and prints figures. */
#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/oracle.h"
#include "tests/sketch.h"

#define TOLERANCE 1.0 /* grey levels, the rounding to one included */
#define SAMPLES "../shared/samples/"

static const uint32_t sizes[] = {8, 11, 16, 27, 64, 256};
static sketch s;
static double worst;
static uint32_t images;

static void begin(void)
{
    sketch_begin(&s, 1000);
}

static void end(void)
{
    if (getenv("ACCURACY_EFFORT"))
        printf("%-32s %6u images, worst pixel %.2f/255\n", criterion_current_test->name, images,
               worst);
    sketch_end(&s);
}

TestSuite(accuracy, .init = begin, .fini = end);

static uint32_t effort(void)
{
    const char *const text = getenv("ACCURACY_EFFORT");
    const unsigned long value = text ? strtoul(text, NULL, 10) : 1;
    return value > 0 ? (uint32_t)value : 1;
}

static void compare(const gc_font *font, uint32_t glyph)
{
    const uint32_t size = sizes[images++ % GC_COUNT(sizes)];
    gc_font outlines = *font;
    gc_image image;

    outlines.strikes.count = 0;
    cr_assert_eq(gc_render_glyph(&s.renderer, &outlines, glyph, size, &image), GTFCHECK_OK);
    const double error = oracle_error(font, glyph, size, &image);
    cr_expect_leq(error, TOLERANCE, "glyph %u at %u px is %.2f levels off", glyph, size, error);
    worst = error > worst ? error : worst;
}

static void compare_random(uint32_t count, int32_t pieces, int32_t degree, int32_t cells)
{
    for (uint32_t i = 0; i < count * effort(); i++) {
        const uint32_t glyph = sketch_glyph(&s, GC_NO_CODE, 0);
        for (int32_t contours = sketch_random(&s, 1, 4); contours > 0; contours--)
            sketch_random_contour(&s, sketch_random(&s, 2, pieces), degree, cells, 1000.0 / cells);
        compare(&s.font, glyph);
    }
}

Test(accuracy, random_polygons)
{
    compare_random(120, 12, 1, 100003);
}

/* On a coarse grid, edges coincide, stand upright, and cross by threes at one point. */
Test(accuracy, polygons_on_a_coarse_grid)
{
    compare_random(150, 12, 1, 3);
    compare_random(150, 12, 1, 4);
}

/* Enough chains at once for the skip list to have several levels. */
Test(accuracy, polygons_of_hundreds_of_edges)
{
    compare_random(4, 150, 1, 997);
    compare_random(4, 150, 1, 7);
}

/* So many chains at once that a new one is placed by its neighbours, and not from the top. */
Test(accuracy, a_comb_of_ragged_teeth)
{
    enum {
        CORNERS = 1400
    };
    const uint32_t glyph = sketch_glyph(&s, GC_NO_CODE, 0);

    sketch_contour(&s);
    for (int32_t i = 0; i < CORNERS; i++)
        sketch_point(&s, sketch_random(&s, 0, 400) + i % 2 * 500,
                     i * 0.7 + sketch_random(&s, 0, 100) / 100.0, GC_POINT_ON);
    compare(&s.font, glyph);
}

Test(accuracy, random_quadratics)
{
    compare_random(18, 6, 2, 100003);
    compare_random(18, 6, 2, 3);
}

Test(accuracy, random_cubics)
{
    compare_random(18, 4, 3, 100003);
    compare_random(18, 4, 3, 3);
}

/* A contour and a nearly equal one, wound either way: slivers, and crossings at tiny angles. */
Test(accuracy, nearly_coincident_contours)
{
    for (uint32_t i = 0; i < 24 * effort(); i++) {
        const uint32_t base = sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_random_contour(&s, 3, sketch_random(&s, 1, 3), 1000, 1);
        const gc_range points = s.font.contours.items[s.font.contours.count - 1].points;
        const bool reversed = sketch_random(&s, 0, 1);
        sketch_contour(&s);
        for (uint32_t j = 0; j < points.count; j++) {
            const gc_point p =
                s.font.points.items[points.first + (reversed ? points.count - 1 - j : j)];
            sketch_point(&s, (double)p.x / GC_FIXED_ONE + sketch_random(&s, -2, 2) / 4.0,
                         (double)p.y / GC_FIXED_ONE + sketch_random(&s, -2, 2) / 512.0, p.kind);
        }
        compare(&s.font, base);
    }
}

/* One parabola, there whole and back in two parts: the area is nothing, but the polygons differ. */
Test(accuracy, one_curve_cut_in_two_ways)
{
    for (uint32_t i = 0; i < 60 * effort(); i++) {
        const uint32_t glyph = sketch_glyph(&s, GC_NO_CODE, 0);
        const double t = sketch_random(&s, 1, 99) / 100.0, u = 1 - t;
        const double x = sketch_random(&s, -500, 500), y = sketch_random(&s, -500, 500);
        const double end = sketch_random(&s, 1, 500);
        sketch_contour(&s);
        sketch_point(&s, 0, 0, GC_POINT_ON);
        sketch_point(&s, x, y, GC_POINT_QUADRATIC);
        sketch_point(&s, end, 0, GC_POINT_ON);
        sketch_point(&s, u * x + t * end, u * y, GC_POINT_QUADRATIC);
        sketch_point(&s, 2 * t * u * x + t * t * end, 2 * t * u * y, GC_POINT_ON);
        sketch_point(&s, t * x, t * y, GC_POINT_QUADRATIC);
        compare(&s.font, glyph);
    }
}

/* Many curves in each pixel, none of them crossing, so that their errors can pile up. */
Test(accuracy, concentric_hairlines)
{
    static const int corners[][2] = {{1, 1}, {1, -1}, {-1, -1}, {-1, 1}};
    for (uint32_t i = 0; i < 6 * effort(); i++) {
        const uint32_t glyph = sketch_glyph(&s, GC_NO_CODE, 0);
        const int pitch = sketch_random(&s, 2, 12), least = sketch_random(&s, 5, 200);
        for (int ring = sketch_random(&s, 2, 24); ring > 0; ring--) {
            const int radius = least + ring * pitch;
            sketch_contour(&s);
            for (size_t j = 0; j < GC_COUNT(corners); j++)
                sketch_point(&s, radius * corners[j][0],
                             radius * corners[j][1] * (ring % 2 ? 1 : -1), GC_POINT_QUADRATIC);
        }
        compare(&s.font, glyph);
    }
}

Test(accuracy, random_references)
{
    for (uint32_t i = 0; i < 18 * effort(); i++) {
        uint32_t glyph = sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_random_contour(&s, 3, 3, 1000, 1);
        for (int level = 0; level < 2; level++) {
            glyph = sketch_glyph(&s, GC_NO_CODE, 0);
            for (int copy = 0; copy < 2; copy++) {
                double matrix[6];
                for (size_t j = 0; j < 6; j++)
                    matrix[j] = sketch_random(&s, -900, 900) / (j < 4 ? 1000.0 : 7.0);
                sketch_reference(&s, glyph - 1, matrix);
            }
        }
        compare(&s.font, glyph);
    }
}

static void compare_font(const char *path)
{
    gc_job job;
    if (!sketch_load(&job, path))
        cr_skip_test("the sample fonts are not in ../shared");
    const uint32_t glyphs = job.font->glyphs.count;
    const uint32_t count = 36 * effort() < glyphs ? 36 * effort() : glyphs;

    cr_assert_gt(job.font->contours.count, 0);
    for (uint32_t i = 0; i < count; i++)
        compare(job.font, (uint32_t)((uint64_t)i * glyphs / count));
    gc_job_free(&job);
}

Test(accuracy, dejavu_sans_bold)
{
    compare_font(SAMPLES "sfd/real/dejavu/DejaVuSans-Bold.sfd");
}

Test(accuracy, libertinus_serif)
{
    compare_font(SAMPLES "sfd/real/libertinus/LibertinusSerif-Regular.sfd");
}

Test(accuracy, besley)
{
    compare_font(SAMPLES "sfd/real/besley/Besley-Book.sfd");
}

Test(accuracy, gtf_with_quadratics)
{
    compare_font(SAMPLES "gtf/compacted.gtf");
}

Test(accuracy, gtf_with_cubics)
{
    compare_font(SAMPLES "gtf/converter-style.gtf");
}
