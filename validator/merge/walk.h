/* Merges the units of a font, from its files down to the items of its lists. */
#ifndef GC_MERGE_WALK_H
#define GC_MERGE_WALK_H

#include "merge/merger.h"

/* Writes the files of the merger's current pass. Its entities must have been numbered. */
void merge_walk(merger *m);

#endif
