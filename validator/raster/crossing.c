#include "raster/crossing.h"

typedef struct edge {
    gc_vertex left, right;
} edge;

static edge edge_at(gc_cursor cursor)
{
    return (edge){cursor.at[0], cursor.at[cursor.step]};
}

static int64_t gap_at(edge a, edge b, int32_t x)
{
    return gc_abs64(gc_edge_y(a.left, a.right, x) - gc_edge_y(b.left, b.right, x));
}

/*
 * As gc_find_crossing, for two edges. Where they cross is rounded, but depends on the edges alone.
 * Seldom needed, and inlining it would crowd the registers of the loop that calls it.
 */
__attribute__((noinline)) static int32_t cross_edges(gc_cursor first, gc_cursor second, int32_t now)
{
    const edge upper = edge_at(first), lower = edge_at(second);
    const int32_t left = gc_max32(upper.left.x, lower.left.x);
    const int32_t right = gc_min32(upper.right.x, lower.right.x);
    if (left >= right)
        return GC_NEVER;

    const int64_t below_at_left = upper.left.x == left
                                      ? gc_edge_side(lower.left, lower.right, upper.left)
                                      : -gc_edge_side(upper.left, upper.right, lower.left);
    const int64_t below_at_right = upper.right.x == right
                                       ? gc_edge_side(lower.left, lower.right, upper.right)
                                       : -gc_edge_side(upper.left, upper.right, lower.right);
    if (below_at_left <= 0 && below_at_right <= 0)
        return GC_NEVER;
    const int32_t from = gc_max32(left, now);
    if (below_at_left >= 0 && below_at_right >= 0)
        return from;

    const int64_t before = gap_at(upper, lower, left), after = gap_at(upper, lower, right);
    const int32_t x = left + (int32_t)((right - left) * before / gc_max64(before + after, 1));
    if (below_at_left > 0)
        return from < x ? from : GC_NEVER;
    return x < right ? gc_max32(x, from) : GC_NEVER;
}

int32_t gc_find_crossing(gc_cursor upper, gc_cursor lower, int32_t now, int32_t stop,
                         int look_ahead)
{
    int32_t reached = now;

    for (int i = 0; i < look_ahead; i++) {
        const edge a = edge_at(upper), b = edge_at(lower);
        if (gc_max32(a.left.y, a.right.y) > gc_min32(b.left.y, b.right.y)) {
            const int32_t x = cross_edges(upper, lower, now);
            if (x != GC_NEVER)
                return x;
        }
        reached = gc_min32(a.right.x, b.right.x);
        if (reached >= stop)
            return GC_NEVER;
        upper.at += a.right.x <= b.right.x ? upper.step : 0;
        lower.at += b.right.x <= a.right.x ? lower.step : 0;
    }
    return reached;
}

bool gc_edges_graze(gc_cursor first, gc_cursor second)
{
    const edge a = edge_at(first), b = edge_at(second);
    const int64_t ax = a.right.x - a.left.x, ay = a.right.y - a.left.y;
    const int64_t bx = b.right.x - b.left.x, by = b.right.y - b.left.y;

    return gc_min64(ax + gc_abs64(ay), bx + gc_abs64(by)) <= 3 * GC_PIXEL &&
           gc_abs64(ax * by - ay * bx) < gc_abs64(ax * bx + ay * by) / 2;
}
