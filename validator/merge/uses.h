/* Finds where one side's text refers to something that the other side has deleted. */
#ifndef GC_MERGE_USES_H
#define GC_MERGE_USES_H

#include "merge/merger.h"

/* Siblings in one version's tree. `first` is NULL if that version has none. */
typedef struct merge_piece {
    const sfd_node *first, *end;
} merge_piece;

static inline merge_piece merge_piece_of(const sfd_node *node)
{
    return (merge_piece){node, node ? sfd_after(node) : NULL};
}

/*
 * Whether that side's piece refers to something that does not exist in this pass, and so cannot be
 * written. The use is disputed, unless the other side's piece still has it too.
 */
bool merge_has_lost_use(merger *m, gc_merge_side side, const merge_piece pieces[GC_MERGE_SIDES]);

/* Whether it refers to anything that one side deleted, or that does not exist. Disputes nothing. */
bool merge_has_risky_use(merger *m, gc_merge_side side, merge_piece piece);

/* The first in two steps, for a caller that goes through the names itself. */
void merge_excuse_uses(merger *m, gc_merge_side side, merge_piece piece);
bool merge_is_lost(merger *m, gc_merge_side side, merge_entity *entity);

/* The mark class or mark set that the flags of a Lookup statement choose, or NULL. */
merge_entity *merge_marks_of(const merger *m, gc_merge_side side, int64_t flags, merge_kind kind);

#endif
