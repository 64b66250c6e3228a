/* Finds the batches of a text report: many changes that are alike, and are shown together. */
#ifndef GC_OUTPUT_DIFF_BATCHES_H
#define GC_OUTPUT_DIFF_BATCHES_H

#include "diff/common/changes.h"

typedef enum gc_batching {
    GC_ALONE,
    GC_OVER_GLYPHS,   /* the batch is one kind of change to many glyphs */
    GC_OVER_SUBJECTS, /* it is one glyph's, or the font's, and has many subjects */
    GC_FOLLOWER       /* it is in the batch of an earlier change */
} gc_batching;

typedef struct gc_listed_change {
    const gc_change_group *group;
    const gc_change *change;
    struct gc_listed_change *next; /* in its batch, or NULL */
    gc_batching batching;
} gc_listed_change;

/* Every change, in the report's order, in a block to free. NULL if memory runs out. */
gc_listed_change *gc_list_changes(const gc_changes *changes);

/* Whether the change's values are short enough to stand in a list. */
bool gc_has_short_values(const gc_change *change);

/* Whether all changes of a batch have the same values. */
bool gc_share_values(const gc_listed_change *batch);

#endif
