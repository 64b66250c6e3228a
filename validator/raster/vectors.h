/* Vectors and matrices in fixed point. Results are held within GC_OUTLINE_MAX. */
#ifndef GC_RASTER_VECTORS_H
#define GC_RASTER_VECTORS_H

#include "raster/geometry.h"
#include "raster/outline.h"
#include "raster/segments.h"

static inline gc_position gc_sum(gc_position a, gc_position b)
{
    return (gc_position){gc_bounded(a.x + b.x), gc_bounded(a.y + b.y)};
}

static inline gc_position gc_difference(gc_position a, gc_position b)
{
    return (gc_position){gc_bounded(a.x - b.x), gc_bounded(a.y - b.y)};
}

static inline gc_position gc_opposite(gc_position v)
{
    return (gc_position){-v.x, -v.y};
}

/* Turned by a right angle, anticlockwise. */
static inline gc_position gc_left_of(gc_position v)
{
    return (gc_position){-v.y, v.x};
}

static inline gc_position gc_scaled(gc_position v, gc_fixed factor)
{
    return (gc_position){gc_multiply(v.x, factor), gc_multiply(v.y, factor)};
}

static inline gc_position gc_between(gc_position a, gc_position b, gc_fixed part)
{
    return gc_sum(a, gc_scaled(gc_difference(b, a), part));
}

static inline gc_fixed gc_dot(gc_position a, gc_position b)
{
    return gc_bounded(gc_multiply(a.x, b.x) + gc_multiply(a.y, b.y));
}

/* Positive if b lies anticlockwise of a. */
static inline gc_fixed gc_cross(gc_position a, gc_position b)
{
    return gc_dot(gc_left_of(a), b);
}

/* From 1 to 1.12 times the length, and much quicker. */
static inline gc_fixed gc_rough_length(gc_position v)
{
    const gc_fixed x = gc_abs64(v.x), y = gc_abs64(v.y);
    return gc_max64(x, y) + gc_min64(x, y) / 2;
}

/* Both are good to 30 bits, and exact for a whole number of units along an axis. */
gc_fixed gc_length(gc_position v);
gc_position gc_direction(gc_position v); /* of length 1, or zero for zero */

/* The divisor must not be 0. */
gc_fixed gc_divide(gc_fixed dividend, gc_fixed divisor);

/* Of a matrix that does not shift. Gives false if it has no inverse. */
bool gc_invert(gc_fixed inverse[6], const gc_fixed matrix[6]);

#endif
