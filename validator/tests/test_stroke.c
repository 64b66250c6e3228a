/* Strokes and layers, against areas that are known. test_painted.sh holds them to Cairo. */
#include <criterion/criterion.h>
#include <math.h>

#include "tests/sketch.h"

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

TestSuite(stroke, .init = begin, .fini = end);

static gc_layer pen_of(double width, gc_join join, gc_cap cap)
{
    return (gc_layer){.strokes = true,
                      .pen = {(gc_fixed)ldexp(width, 32),
                              {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE},
                              .join = join,
                              .cap = cap}};
}

/* Makes a layer of what the newest glyph has gained since its last. */
static void add_layer(gc_layer layer)
{
    gc_glyph *const glyph = &s.font.glyphs.items[s.font.glyphs.count - 1];

    if (glyph->layers.count++ == 0)
        glyph->layers.first = s.font.layers.count;
    layer.contours = glyph->contours;
    layer.references = glyph->references;
    glyph->contours = (gc_range){s.font.contours.count, 0};
    glyph->references = (gc_range){s.font.references.count, 0};
    *GC_APPEND(&s.arena, s.font.layers) = layer;
}

static void open_contour(void)
{
    s.font.contours.items[s.font.contours.count - 1].closed = false;
}

/* Of the newest glyph, in square units. Then starts another. */
static void expect_area(double expected)
{
    const gc_image image = sketch_draw(&s, 100);
    double area = 0;

    for (size_t i = 0; i < (size_t)image.width * image.height; i++)
        area += image.pixels[i] * 100 / 255.0;
    cr_expect(fabs(area - expected) < 25, "glyph %u has %.1f, not %.1f", s.font.glyphs.count - 1,
              area, expected);
    sketch_glyph(&s, GC_NO_CODE, 0);
}

Test(stroke, caps)
{
    static const double added[] = {
        [GC_CAP_BUTT] = 0, [GC_CAP_ROUND] = M_PI * 2500, [GC_CAP_SQUARE] = 10000};

    for (gc_cap cap = 0; cap < GC_COUNT(added); cap++) {
        SKETCH_POLYGON(&s, 0, 0, 300, 400);
        open_contour();
        add_layer(pen_of(100, GC_JOIN_MITER, cap));
        expect_area(50000 + added[cap]);
        SKETCH_POLYGON(&s, 33, 33);
        add_layer(pen_of(100, GC_JOIN_MITER, cap));
        expect_area(cap == GC_CAP_ROUND ? added[cap] : 0);
    }
}

Test(stroke, joins)
{
    static const double added[] = {
        [GC_JOIN_MITER] = 10000, [GC_JOIN_ROUND] = M_PI * 2500, [GC_JOIN_BEVEL] = 5000};

    for (gc_join join = 0; join < GC_COUNT(added); join++) {
        SKETCH_POLYGON(&s, 0, 0, 300, 400, -100, 700, -400, 300);
        add_layer(pen_of(100, join, GC_CAP_SQUARE));
        expect_area(4 * 50000 - 10000 + added[join]);
    }
}

/* The limit of 10 widths falls at 11.48 degrees. */
Test(stroke, a_long_miter_is_bevelled)
{
    for (int rise = 101; rise <= 102; rise++) {
        sketch_glyph(&s, GC_NO_CODE, 0);
        SKETCH_POLYGON(&s, -1000, -rise + 1, 0, 0, -1000, rise - 1);
        s.font.points.items[s.font.points.count - 1].y += GC_FIXED_ONE * 3 / 10;
        open_contour();
        add_layer(pen_of(100, GC_JOIN_MITER, GC_CAP_BUTT));
        const gc_image image = sketch_draw(&s, 100);
        cr_expect_eq(image.left + (int32_t)image.width, rise == 101 ? 1 : 50);
    }
}

Test(stroke, dashes)
{
    gc_layer layer = pen_of(20, GC_JOIN_MITER, GC_CAP_BUTT);

    /* An odd list is drawn and left by turns: 10, 30 and 20 of each 120. */
    layer.pen.dash_count = 3;
    memcpy(layer.pen.dashes, (uint8_t[]){10, 20, 30}, 3);
    SKETCH_POLYGON(&s, 0, 0, 160, 0);
    open_contour();
    add_layer(layer);
    expect_area(20 * (60 + 10 + 10));

    /* Dashes that end or begin at a corner get no join, but the last joins the first. */
    layer.pen.dash_count = 2;
    memcpy(layer.pen.dashes, (uint8_t[]){100, 100}, 2);
    sketch_box(&s, 0, 0, 100, 100);
    add_layer(layer);
    expect_area(2 * 2000);
    layer.pen.dashes[1] = 200;
    sketch_box(&s, 0, 0, 100, 100);
    add_layer(layer);
    expect_area(2 * 2000);
    layer.pen.dashes[0] = 250;
    sketch_box(&s, 0, 0, 50, 50);
    add_layer(layer);
    expect_area(70 * 70 - 30 * 30);
}

Test(stroke, references_scale_a_type3_pen_but_not_that_of_a_stroked_font)
{
    for (int is_stroked = 0; is_stroked < 2; is_stroked++) {
        gc_layer layer = pen_of(10, GC_JOIN_MITER, GC_CAP_BUTT);
        const uint32_t target = s.font.glyphs.count - 1;
        layer.pen.ignores_references = is_stroked;
        SKETCH_POLYGON(&s, 0, 0, 100, 0);
        open_contour();
        add_layer(layer);
        expect_area(1000);
        sketch_reference(&s, target, (const double[]){-2, 0, 0, 3, 0, 0});
        add_layer(layer);
        expect_area(is_stroked ? 2000 : 6000);
    }
}

/* The edges meet inside pixels, where blending the layers' images would leave a seam. */
Test(stroke, layers_are_composed_by_area)
{
    static const gc_layer ink = {.fills = true},
                          white = {.fills = true, .fill.tone = GC_TONE_WHITE};

    sketch_box(&s, 0, 0, 505, 500);
    add_layer(ink);
    sketch_box(&s, 1000, 0, 505, 500);
    add_layer(ink);
    sketch_box(&s, 1000, 0, 0, 500);
    add_layer(ink);
    expect_area(500000);

    sketch_box(&s, -100, 0, 100, 100);
    add_layer(white);
    sketch_box(&s, 4, 4, 504, 504);
    add_layer(ink);
    sketch_box(&s, 4, 4, 304, 604);
    add_layer(white);
    sketch_box(&s, 204, 4, 304, 104);
    add_layer(ink);
    expect_area(200 * 500 + 100 * 100);
}

enum {
    CURVE_STEPS = 256,
    LATTICE = 233, /* points in a pixel, at Fibonacci's steps so that no edge lines up with them */
    LATTICE_STEP = 144
};

typedef struct traced {
    double x, y, dx, dy;
} traced;

static void trace(const gc_point *points, traced *curve)
{
    for (int i = 0; i <= CURVE_STEPS; i++) {
        const double t = (double)i / CURVE_STEPS, u = 1 - t;
        const double at[] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
        const double ahead[] = {-u * u, u * u - 2 * u * t, 2 * u * t - t * t, t * t};
        curve[i] = (traced){0};
        for (int j = 0; j < 4; j++) {
            const double x = ldexp((double)points[j].x, -32), y = ldexp((double)points[j].y, -32);
            curve[i] = (traced){curve[i].x + at[j] * x, curve[i].y + at[j] * y,
                                curve[i].dx + ahead[j] * x, curve[i].dy + ahead[j] * y};
        }
    }
}

/* The definition itself: some normal of the curve reaches the point within the radius. */
static bool is_swept(const traced *curve, double x, double y, double radius)
{
    double before = 0;

    for (int i = 0; i <= CURVE_STEPS; i++) {
        const double along = (x - curve[i].x) * curve[i].dx + (y - curve[i].y) * curve[i].dy;
        if (i > 0 && before * along <= 0 && hypot(x - curve[i].x, y - curve[i].y) <= radius)
            return true;
        before = along;
    }
    return false;
}

static int swept_level(const traced *curve, int x, int y, double radius)
{
    int count = 0;

    for (int i = 0; i < LATTICE; i++)
        count += is_swept(curve, 100 * (x + (i + 0.5) / LATTICE),
                          100 * (y + (i * LATTICE_STEP % LATTICE + 0.5) / LATTICE), radius);
    return count * 255 / LATTICE;
}

/* The first curve has a cusp. The lattice itself is good to about 8 levels. */
Test(stroke, bends_tighter_than_the_pen)
{
    static const double cusp[] = {0, 0, 400, 300, 0, 300, 400, 0};
    traced curve[CURVE_STEPS + 1];

    for (int round = 0; round < 24; round++) {
        sketch_glyph(&s, GC_NO_CODE, 0);
        sketch_contour(&s);
        for (size_t i = 0; i < 4; i++) {
            const double x = round == 0 ? cusp[2 * i] : sketch_random(&s, 0, 400);
            const double y = round == 0 ? cusp[2 * i + 1] : sketch_random(&s, 0, 400);
            sketch_point(&s, x, y, i % 3 == 0 ? GC_POINT_ON : GC_POINT_CUBIC);
        }
        open_contour();
        add_layer(pen_of(400, GC_JOIN_MITER, GC_CAP_BUTT));
        trace(s.font.points.items + s.font.points.count - 4, curve);
        const gc_image image = sketch_draw(&s, 10);
        for (int i = 0; i < 64; i++) {
            const int x = i % 8 - 2, y = i / 8 - 2, expected = swept_level(curve, x, y, 200);
            cr_assert(abs(sketch_level(&image, x, y) - expected) <= 8,
                      "curve %d at %d, %d: %d, not %d", round, x, y, sketch_level(&image, x, y),
                      expected);
        }
    }
}

static void expect_refusal(gtfcheck_limit limit)
{
    gc_image image;

    cr_assert_eq(gc_render_glyph(&s.renderer, &s.font, s.font.glyphs.count - 1, 16, &image),
                 GTFCHECK_OVER_LIMIT);
    cr_expect_eq(s.renderer.arena.passed_limit, limit);
    sketch_glyph(&s, GC_NO_CODE, 0);
    sketch_box(&s, 0, 0, 100, 100);
    add_layer(pen_of(20, GC_JOIN_MITER, GC_CAP_BUTT));
    expect_area(8000);
}

Test(stroke, work_is_held_to_the_limits)
{
    gc_layer dashed = pen_of(20, GC_JOIN_ROUND, GC_CAP_ROUND);

    s.renderer.arena.limits.value[GTFCHECK_LIMIT_RENDER_POINTS] = 50000;
    dashed.pen.dash_count = dashed.pen.dashes[0] = 1;
    SKETCH_POLYGON(&s, 0, 0, 2e8, 0);
    add_layer(dashed);
    expect_refusal(GTFCHECK_LIMIT_RENDER_POINTS);

    for (int i = 0; i < 1000; i++) {
        sketch_box(&s, 2 * i, 0, 2 * i + 1, 1);
        add_layer((gc_layer){.fills = true, .fill.tone = i % 2 ? GC_TONE_WHITE : GC_TONE_INK});
    }
    expect_refusal(GTFCHECK_LIMIT_RENDER_POINTS);

    sketch_reference(&s, s.font.glyphs.count - 1, (const double[]){1, 0, 0, 1, 0, 0});
    add_layer(dashed);
    expect_refusal(GTFCHECK_LIMIT_REFERENCE_DEPTH);
}
