/* Follows glyphs, lookups, subtables, anchor classes, layers and mark groups through the versions.
 */
#ifndef GC_MERGE_ENTITIES_H
#define GC_MERGE_ENTITIES_H

#include "merge/merger.h"

/* Of the merger's current face. */
void merge_find_entities(merger *m);

/* By its name in that version, or failing that in the base. NULL if there is none. */
merge_entity *merge_entity_named(const merge_face *face, gc_merge_side side, merge_kind kind,
                                 gc_bytes name);

/* NULL past the end. */
static inline merge_entity *merge_entity_at(const merge_face *face, gc_merge_side side,
                                            merge_kind kind, uint64_t index)
{
    return index < face->views[side].of[kind].count ? face->views[side].of[kind].items[index]
                                                    : NULL;
}

/* What a leaf of that version names, by a name or by a glyph's number; or NULL. */
merge_entity *merge_entity_of(const merge_face *face, gc_merge_side side, const sfd_node *leaf);

/* What a statement or an item of a list with that field declares; or NULL. */
merge_entity *merge_declared_by(const merge_face *face, gc_merge_side side, const sfd_node *node);

#endif
