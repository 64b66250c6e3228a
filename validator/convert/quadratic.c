/*
 * A cubic is cut into n equal steps of t, and each becomes the parabola through its ends and its
 * middle. That is off by at most |third difference| / (20.7 n^3), which is held to a quarter of a
 * unit; rounding the points adds at most 0.71. Each joint falls midway between two controls, where
 * a B-spline implies it, so only the controls are stored.
 */
#include "convert/quadratic.h"

#include "raster/geometry.h"
#include "raster/outline.h"

enum {
    DIFFERENCE_PER_CUBE = 5, /* a quarter of 20.7, rounded down */
    PIECES_MAX = 32          /* more than any curve inside 12 bits needs */
};

/* Larger numbers do not fit anyway, and are held here so that the sums below cannot overflow. */
#define REACH (((gc_fixed)1 << 20) * GC_FIXED_ONE)

static gc_fixed scaled(gc_fixed value, gc_fixed scale)
{
    return gc_max64(-REACH, gc_min64(gc_multiply(value, scale), REACH));
}

static gc_fixed rounded(gc_fixed value)
{
    return (value + (value < 0 ? -GC_FIXED_ONE : GC_FIXED_ONE) / 2) / GC_FIXED_ONE * GC_FIXED_ONE;
}

gc_fixed gc_fit_number(gc_fixed value, gc_fixed scale)
{
    return rounded(scaled(value, scale));
}

static gc_fixed third_difference(const gc_fixed p[4])
{
    return gc_abs64(p[3] - p[0] + 3 * (p[1] - p[2]));
}

static int64_t count_pieces(const gc_fixed x[4], const gc_fixed y[4])
{
    const gc_fixed across = third_difference(x), up = third_difference(y);
    const gc_fixed length = gc_max64(across, up) + gc_min64(across, up) / 2; /* or a little more */
    int64_t pieces = 1;

    while (pieces < PIECES_MAX &&
           pieces * pieces * pieces * DIFFERENCE_PER_CUBE * GC_FIXED_ONE < length)
        pieces++;
    return pieces;
}

/* De Casteljau's construction, at t = step / steps. */
static gc_fixed evaluate(const gc_fixed p[4], int64_t step, int64_t steps)
{
    gc_fixed at[4] = {p[0], p[1], p[2], p[3]};
    for (size_t count = 3; count > 0; count--)
        for (size_t i = 0; i < count; i++)
            at[i] += (at[i + 1] - at[i]) * step / steps;
    return at[0];
}

static gc_fixed control(const gc_fixed p[4], int64_t piece, int64_t pieces)
{
    const gc_fixed ends = evaluate(p, piece, pieces) + evaluate(p, piece + 1, pieces);
    return rounded(2 * evaluate(p, 2 * piece + 1, 2 * pieces) - ends / 2);
}

/* For the cubic whose first control is points[at]. */
static void add_controls(gc_arena *arena, gc_font *font, const gc_point *points, uint32_t count,
                         uint32_t at, gc_fixed scale)
{
    gc_fixed x[4], y[4];
    for (uint32_t i = 0; i < 4; i++) {
        const gc_point *const point = &points[(at + count - 1 + i) % count];
        x[i] = scaled(point->x, scale);
        y[i] = scaled(point->y, scale);
    }
    const int64_t pieces = count_pieces(x, y);
    for (int64_t i = 0; i < pieces; i++)
        gc_add_point(arena, font,
                     (gc_point){control(x, i, pieces), control(y, i, pieces), GC_POINT_QUADRATIC});
}

bool gc_fit_contour(gc_arena *arena, gc_font *font, const gc_point *points, uint32_t count,
                    gc_fixed scale)
{
    bool had_cubics = false;

    for (uint32_t i = 0; i < count; i++) {
        const gc_point point = points[i];
        if (point.kind != GC_POINT_CUBIC) {
            gc_add_point(arena, font,
                         (gc_point){gc_fit_number(point.x, scale), gc_fit_number(point.y, scale),
                                    point.kind});
        } else if (points[(i + count - 1) % count].kind != GC_POINT_CUBIC) {
            add_controls(arena, font, points, count, i, scale);
            had_cubics = true;
        }
    }
    return had_cubics;
}
