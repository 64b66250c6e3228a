/*
 * Chords all lie inside a curve, so their errors add up. Here each vertex is moved outward by two
 * thirds of a chord's sag, and every edge gains as much area as it loses. Such a polygon meets the
 * curve at 0.211 and 0.789 of each edge, so the first and last edges are cut short there and end
 * on the curve's own ends. What remains is under a fifth of the error of chords.
 */
#include "raster/flatten.h"

#include "raster/segments.h"

enum {
    T_BITS = 28,
    T_ONE = 1 << T_BITS,
    END_CUT = 56727039, /* (3 - sqrt 3) / 6, of T_ONE */
    /* A chord's sag is held to 1/128 pixel, and is its second difference over 8. */
    STEPS_SQUARED_PER_BEND = 128 / 8,
    /* A pixel of outline takes about as long to draw, and as much memory, as this many of image. */
    PIXELS_PER_LENGTH = 16
};

/* One coordinate of a curve: c[0] + c[1] t + c[2] t^2 + c[3] t^3. */
typedef struct polynomial {
    int64_t c[4];
} polynomial;

static polynomial of_quadratic(int64_t a, int64_t b, int64_t c)
{
    return (polynomial){{a, 2 * (b - a), a - 2 * b + c, 0}};
}

static polynomial of_cubic(int64_t a, int64_t b, int64_t c, int64_t d)
{
    return (polynomial){{a, 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)}};
}

static int64_t times(int64_t value, int64_t t)
{
    return (value * t) >> T_BITS;
}

static int32_t evaluate(const polynomial *p, int64_t t, int32_t limit)
{
    const int64_t value = p->c[0] + times(p->c[1] + times(p->c[2] + times(p->c[3], t), t), t);
    return (int32_t)gc_min64(gc_max64(value, 0), limit);
}

/* Takes away the second derivative times step^2 / 12. */
static void move_outward(polynomial *p, int64_t step)
{
    p->c[0] -= times(times(p->c[2], step), step) / 6;
    p->c[1] -= times(times(p->c[3], step), step) / 2;
}

/* Bounds on the size of the first and second derivatives. */
static int64_t top_speed(const polynomial *p)
{
    const int64_t at_end = p->c[1] + 2 * p->c[2] + 3 * p->c[3];
    return gc_max64(gc_max64(gc_abs64(p->c[1]), gc_abs64(at_end)), gc_abs64(p->c[1] + p->c[2]));
}

static int64_t top_bend(const polynomial *p)
{
    return 2 * gc_max64(gc_abs64(p->c[2]), gc_abs64(p->c[2] + 3 * p->c[3]));
}

/* One step of Newton's method from a power of two: at most 7% over the square root. */
static uint32_t rough_root(uint32_t value)
{
    const int half = (32 - __builtin_clz(value | 1)) / 2;
    return ((1U << half) + (value >> half) + 1) / 2;
}

/* Enough edges to bound the sag, and to keep each within a pixel, which is the quickest to draw. */
static uint32_t count_edges(const polynomial *x, const polynomial *y)
{
    const int64_t bend_x = top_bend(x), bend_y = top_bend(y);
    const int64_t bend = gc_max64(bend_x, bend_y) + gc_min64(bend_x, bend_y) / 2;
    const int64_t for_sag = rough_root((uint32_t)(bend * STEPS_SQUARED_PER_BEND >> GC_PIXEL_BITS));
    const int64_t for_size = (gc_max64(top_speed(x), top_speed(y)) + GC_PIXEL / 2) >> GC_PIXEL_BITS;
    return (uint32_t)gc_max64(gc_max64(for_sag, for_size), 1) + 1;
}

static void charge(gc_arena *arena, gc_polygons *polygons, uint64_t length)
{
    polygons->length += length;
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, polygons->length * PIXELS_PER_LENGTH);
}

/* Adds the vertices between a curve's ends. */
static void add_curve(gc_arena *arena, gc_polygons *polygons, polynomial x, polynomial y)
{
    const uint32_t inner = count_edges(&x, &y) - 1;
    const int64_t step = ((int64_t)T_ONE << T_BITS) / ((int64_t)T_ONE * (inner + 1) - 2 * END_CUT);
    const gc_vertex corner = polygons->corner;

    charge(arena, polygons, inner);
    GC_RESERVE(arena, polygons->vertices, inner);
    gc_vertex *const vertices = polygons->vertices.items + polygons->vertices.count;
    polygons->vertices.count += inner;

    move_outward(&x, step);
    move_outward(&y, step);
    /* Centred, so that the rounding of the step is shared between the two ends. */
    int64_t t = (T_ONE - step * (inner - 1)) / 2;
    for (uint32_t i = 0; i < inner; i++, t += step)
        vertices[i] = (gc_vertex){evaluate(&x, t, corner.x), evaluate(&y, t, corner.y)};
}

static void add_vertex(gc_arena *arena, gc_polygons *polygons, gc_position at)
{
    *GC_APPEND(arena, polygons->vertices) = (gc_vertex){(int32_t)at.x, (int32_t)at.y};
}

void gc_flatten(gc_arena *arena, gc_polygons *polygons, const gc_point *points, uint32_t count)
{
    gc_segment_reader reader = gc_read_segments(points, count);
    gc_segment segment;
    const gc_position *const at = segment.at;

    add_vertex(arena, polygons, reader.pen);
    while (gc_next_segment(&reader, &segment)) {
        if (segment.degree == 1) {
            const int64_t length = gc_abs64(at[1].x - at[0].x) + gc_abs64(at[1].y - at[0].y);
            charge(arena, polygons, (uint64_t)length >> GC_PIXEL_BITS);
        } else if (segment.degree == 2) {
            add_curve(arena, polygons, of_quadratic(at[0].x, at[1].x, at[2].x),
                      of_quadratic(at[0].y, at[1].y, at[2].y));
        } else {
            add_curve(arena, polygons, of_cubic(at[0].x, at[1].x, at[2].x, at[3].x),
                      of_cubic(at[0].y, at[1].y, at[2].y, at[3].y));
        }
        add_vertex(arena, polygons, reader.pen);
    }
}
