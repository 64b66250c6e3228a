/* Merges kerning by classes, member by member and cell by cell. */
#ifndef GC_MERGE_KERN_CLASSES_H
#define GC_MERGE_KERN_CLASSES_H

#include "merge/uses.h"

/* Gives false, and writes nothing, if the table is better taken whole from one side. */
bool merge_kern_classes(merger *m, const merge_piece tables[GC_MERGE_SIDES]);

#endif
