/* Samples a contour closely enough that a pen may move straight from each sample to the next. */
#ifndef GC_RASTER_PATH_H
#define GC_RASTER_PATH_H

#include "raster/vectors.h"

typedef struct gc_sample {
    gc_position at;
    gc_position heading; /* of length 1 */
    bool ends_corner;    /* the sample before is at the same place, and ends another segment */
} gc_sample;

typedef GC_LIST(gc_sample) gc_path;

/* All in the pen's own units, in which it is round. */
typedef struct gc_sampler {
    gc_arena *arena;
    gc_outline *outline; /* pays for the samples */
    gc_fixed radius;
    gc_fixed tolerance; /* how far an edge of the stroke may stray */
} gc_sampler;

void gc_add_sample(const gc_sampler *sampler, gc_path *path, gc_sample sample);

/*
 * Replaces the path, which is left empty if the contour has no length. That of a closed contour
 * ends with its first sample again, as a corner.
 */
void gc_sample_contour(const gc_sampler *sampler, gc_path *path, const gc_point *points,
                       uint32_t count, bool is_closed);

/* Adds the samples, after `from`, of a pen that turns on the spot. Half a turn goes clockwise. */
void gc_sample_turn(const gc_sampler *sampler, gc_path *path, gc_sample from, gc_position heading);

#endif
