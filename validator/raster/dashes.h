/* Cuts a sampled path into dashes. */
#ifndef GC_RASTER_DASHES_H
#define GC_RASTER_DASHES_H

#include "raster/path.h"

/* All zeros is a new one. Its memory is used again by the next path. */
typedef struct gc_dashes {
    gc_path samples;
    GC_LIST(gc_range) ranges; /* of samples, one for each dash */
} gc_dashes;

/*
 * The pen must have dashes. Gives false if the first of them covers all of a closed path, which
 * then stays closed. Otherwise a dash that reaches the end of a closed path runs on into the first.
 */
bool gc_cut_dashes(const gc_sampler *sampler, gc_dashes *dashes, const gc_path *path,
                   bool is_closed, const gc_pen *pen);

#endif
