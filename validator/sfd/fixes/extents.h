/*
 * Divides an SFD into its outermost blocks: a glyph, a bitmap, a statement of the header with all
 * that it holds. Lines that make no sense belong to the block before them.
 */
#ifndef GC_SFD_FIXES_EXTENTS_H
#define GC_SFD_FIXES_EXTENTS_H

#include "core/job.h"

/* Where each block starts, in order. */
typedef GC_LIST(gc_span) sfd_extents;

/* The job must have kept its tree. */
sfd_extents sfd_find_extents(gc_arena *arena, const gc_job *job);

/* The number of the block that holds the place, from 1; 0 if it comes before them all. */
uint32_t sfd_extent_at(const sfd_extents *extents, gc_span place);

#endif
