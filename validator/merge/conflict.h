/* What two sides of a merge disagree on, in the font's terms. */
#ifndef GC_MERGE_CONFLICT_H
#define GC_MERGE_CONFLICT_H

#include "core/arena.h"

typedef enum gc_merge_side {
    GC_BASE,
    GC_OURS,
    GC_THEIRS,
    GC_MERGE_SIDES
} gc_merge_side;

static inline gc_merge_side gc_other_side(gc_merge_side side)
{
    return side == GC_OURS ? GC_THEIRS : GC_OURS;
}

typedef enum gc_conflict_kind {
    GC_BOTH_CHANGED,
    GC_BOTH_ADDED,
    GC_CHANGED_AND_DELETED,
    GC_USED_AND_DELETED,
    GC_BOTH_CLAIMED /* a name or code point, for different things */
} gc_conflict_kind;

/* Each text may hold any bytes from the font: escape it on output. */
typedef struct gc_conflict {
    gc_conflict_kind kind;
    gc_merge_side deleter;              /* GC_BASE if neither side deleted it */
    const char *glyph;                  /* or NULL for the font as a whole */
    const char *user;                   /* a glyph that uses what was deleted, or NULL */
    const char *subject;                /* such as "kern V (kern-1)" */
    const char *values[GC_MERGE_SIDES]; /* NULL where there is none, or it is too long to show */
} gc_conflict;

typedef GC_LIST(gc_conflict) gc_conflicts;

#endif
