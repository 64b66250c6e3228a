/* Notes conflicts, in the font's terms. */
#ifndef GC_MERGE_REPORT_H
#define GC_MERGE_REPORT_H

#include "merge/merger.h"

/* In the glyph that is being written, if any. The caller may add the values. */
gc_conflict *merge_note_conflict(merger *m, gc_conflict_kind kind, const char *format, ...)
    GC_PRINTF(3, 4);

/* The same for an entity as a whole, or for that part of it. */
gc_conflict *merge_note_entity(merger *m, gc_conflict_kind kind, const merge_entity *entity,
                               const char *part);

/* The same for a statement or an item. A version that lacks it has NULL. */
void merge_note_nodes(merger *m, const sfd_node *const nodes[GC_MERGE_SIDES]);

/* The same for a layer with its hints and instructions. */
void merge_note_layer(merger *m, const merge_entity *layer);

const char *merge_print(merger *m, const char *format, ...) GC_PRINTF(2, 3);

#endif
