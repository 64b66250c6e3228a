#include "raster/crossing.h"

/* A pair may soon be parted, so looking far ahead can be work thrown away. */
enum {
    LOOK_AHEAD = 48
};

typedef struct edge {
    gc_vertex left, right;
} edge;

static int64_t gap_at(edge a, edge b, int32_t x)
{
    return gc_abs64(gc_edge_y(a.left, a.right, x) - gc_edge_y(b.left, b.right, x));
}

/* The same for two edges. Where they cross is rounded, but depends on the edges alone. */
static int32_t cross_edges(edge upper, edge lower, int32_t now)
{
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

int32_t gc_find_crossing(gc_cursor upper, gc_cursor lower, int32_t now, int32_t stop)
{
    int32_t reached = now;

    for (int i = 0; i < LOOK_AHEAD; i++) {
        const edge a = {upper.at[0], upper.at[upper.step]};
        const edge b = {lower.at[0], lower.at[lower.step]};
        if (gc_max32(a.left.y, a.right.y) > gc_min32(b.left.y, b.right.y)) {
            const int32_t x = cross_edges(a, b, now);
            if (x != GC_NEVER)
                return x;
        }
        reached = gc_min32(a.right.x, b.right.x);
        if (reached >= stop)
            return GC_NEVER;
        /* Masks, as a branch on which edge ends first would be unpredictable. */
        upper.at += upper.step & -(ptrdiff_t)(a.right.x <= b.right.x);
        lower.at += lower.step & -(ptrdiff_t)(b.right.x <= a.right.x);
    }
    return reached;
}
