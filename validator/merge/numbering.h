/* Decides, for one pass, which entities exist, and gives them their names, ids, slots and codes. */
#ifndef GC_MERGE_NUMBERING_H
#define GC_MERGE_NUMBERING_H

#include "merge/merger.h"

/* Of the merger's current face. */
void merge_number_entities(merger *m);

/* Notes that something which one side deleted matters to the other, if that is news. */
void merge_dispute(merger *m, merge_entity *entity, gc_conflict_kind kind);

#endif
