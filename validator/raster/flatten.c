/*
 * Chords all lie inside a curve, so their errors add up. Here each vertex is moved outward by two
 * thirds of a chord's sag, and every edge gains as much area as it loses. Such a polygon meets the
 * curve at 0.21 and 0.79 of each edge, so the first and last edges are cut short there, by 5/12 of
 * a step in all, and end on the curve's own ends. What remains is under a fifth of the error of
 * chords.
 */
#include "raster/flatten.h"

#include "raster/segments.h"

enum {
    T_BITS = 28,
    T_ONE = 1 << T_BITS,
    /* The area between a chord and its curve is at most one of this many parts of a pixel. */
    USUAL_PARTS = 256,
    FINE_PARTS = 32 * USUAL_PARTS,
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
    if ((uint64_t)value <= (uint64_t)limit)
        return (int32_t)value;
    return value < 0 ? 0 : limit;
}

/* Takes away the second derivative times amount / 12. */
static void move_outward(polynomial *p, int64_t amount)
{
    p->c[0] -= times(p->c[2], amount / 6);
    p->c[1] -= times(p->c[3], amount / 2);
}

/* A bound on the size of the derivative. */
static int64_t top_speed(const polynomial *p)
{
    const int64_t at_end = p->c[1] + 2 * p->c[2] + 3 * p->c[3];
    return gc_max64(gc_max64(gc_abs64(p->c[1]), gc_abs64(at_end)), gc_abs64(p->c[1] + p->c[2]));
}

/* In 65536ths of a square pixel. */
static int64_t cross(const polynomial *x, const polynomial *y, size_t i, size_t j)
{
    return (x->c[i] >> 8) * (y->c[j] >> 8) - (x->c[j] >> 8) * (y->c[i] >> 8);
}

/* A bound on the cross product of the first and second derivatives. */
GC_INLINE int64_t top_turn(const polynomial *x, const polynomial *y)
{
    const int64_t start = 2 * cross(x, y, 1, 2);
    const int64_t middle = start + 3 * cross(x, y, 1, 3);
    const int64_t end = start + 6 * (cross(x, y, 1, 3) + cross(x, y, 2, 3));
    return gc_max64(gc_max64(gc_abs64(start), gc_abs64(middle)), gc_abs64(end));
}

/*
 * Enough edges to keep each within a pixel, which is the quickest to draw, and to bound the area
 * between a chord and the curve. That is turn * step^3 / 12, and the step is 12 / (12 n - 5).
 */
GC_INLINE int64_t count_edges(const polynomial *x, const polynomial *y, bool fine)
{
    const int64_t speed = gc_max64(top_speed(x), top_speed(y));
    const int64_t least_cube =
        (top_turn(x, y) >> 8) * (144 * (fine ? FINE_PARTS : USUAL_PARTS) / 256);
    int64_t n = gc_max64((speed + GC_PIXEL / 2) >> GC_PIXEL_BITS, 1) + 1;

    while ((12 * n - 5) * (12 * n - 5) * (12 * n - 5) < least_cube)
        n++;
    return n;
}

static void charge(gc_arena *arena, gc_polygons *polygons, uint64_t length)
{
    polygons->length += length;
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, polygons->length * PIXELS_PER_LENGTH);
}

/* Adds the vertices between a curve's ends. Inlined, so that a quadratic drops the cubic terms. */
GC_INLINE void add_curve(gc_arena *arena, gc_polygons *polygons, polynomial x, polynomial y)
{
    const uint32_t inner = (uint32_t)count_edges(&x, &y, polygons->fine) - 1;
    const int64_t step = 12U * T_ONE / (12 * inner + 7);
    const gc_vertex corner = polygons->corner;

    polygons->coarse = !polygons->fine;
    charge(arena, polygons, inner);
    GC_RESERVE(arena, polygons->vertices, inner);
    gc_vertex *const vertices = polygons->vertices.items + polygons->vertices.count;
    polygons->vertices.count += inner;

    /* The ends cannot move, so the rest go a little further to keep the whole area. */
    const uint32_t squared = (uint32_t)times(step, step);
    const int64_t amount = squared + squared / (5 * inner - 1);
    move_outward(&x, amount);
    move_outward(&y, amount);

    int64_t t = (T_ONE - step * (inner - 1)) / 2;
    for (uint32_t i = 0; i < inner; i++, t += step)
        vertices[i] = (gc_vertex){evaluate(&x, t, corner.x), evaluate(&y, t, corner.y)};
}

static inline void add_vertex(gc_arena *arena, gc_polygons *polygons, gc_position at)
{
    *GC_APPEND(arena, polygons->vertices) = (gc_vertex){(int32_t)at.x, (int32_t)at.y};
}

void gc_flatten(gc_arena *arena, gc_polygons *polygons, const gc_point *points, uint32_t count)
{
    gc_segment_reader reader = gc_read_segments(points, count);
    gc_segment segment;
    const gc_position *const at = segment.at;
    int64_t straight = 0;

    add_vertex(arena, polygons, reader.pen);
    while (gc_next_segment(&reader, &segment)) {
        if (segment.degree == 1) {
            straight += gc_abs64(at[1].x - at[0].x) + gc_abs64(at[1].y - at[0].y);
        } else if (segment.degree == 2) {
            add_curve(arena, polygons, of_quadratic(at[0].x, at[1].x, at[2].x),
                      of_quadratic(at[0].y, at[1].y, at[2].y));
        } else {
            add_curve(arena, polygons, of_cubic(at[0].x, at[1].x, at[2].x, at[3].x),
                      of_cubic(at[0].y, at[1].y, at[2].y, at[3].y));
        }
        add_vertex(arena, polygons, reader.pen);
    }
    charge(arena, polygons, (uint64_t)straight >> GC_PIXEL_BITS);
}
