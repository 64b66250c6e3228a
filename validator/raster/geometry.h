/* The plane that the stages of the rasterizer share. */
#ifndef GC_RASTER_GEOMETRY_H
#define GC_RASTER_GEOMETRY_H

#include <stdint.h>

#define GC_INLINE static inline __attribute__((always_inline))

enum {
    GC_PIXEL_BITS = 16,
    GC_PIXEL = 1 << GC_PIXEL_BITS,
    /* So that a coordinate fits 31 bits, and a cross product of differences 63. */
    GC_SIDE_MAX = INT32_MAX / GC_PIXEL
};

/* In 65536ths of a pixel from the image's top left corner, Y down. Never negative. */
typedef struct gc_vertex {
    int32_t x, y;
} gc_vertex;

static inline int32_t gc_min32(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static inline int32_t gc_max32(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static inline int64_t gc_min64(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t gc_max64(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static inline int64_t gc_abs64(int64_t value)
{
    return value < 0 ? -value : value;
}

/* The height at x of an edge that runs from left to right. */
static inline int32_t gc_edge_y(gc_vertex left, gc_vertex right, int32_t x)
{
    return left.y + (int32_t)((int64_t)(right.y - left.y) * (x - left.x) / (right.x - left.x));
}

/* Positive if the point lies below such an edge, negative if above, and exactly 0 on it. */
static inline int64_t gc_edge_side(gc_vertex left, gc_vertex right, gc_vertex point)
{
    return (int64_t)(point.y - left.y) * (right.x - left.x) -
           (int64_t)(point.x - left.x) * (right.y - left.y);
}

#endif
