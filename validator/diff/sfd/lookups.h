/* Pairs the lookups and subtables of two faces, those that stand for version 1's features too. */
#ifndef GC_DIFF_SFD_LOOKUPS_H
#define GC_DIFF_SFD_LOOKUPS_H

#include "diff/sfd/face.h"

/* Notes a change for each lookup and subtable that has a new name. */
void diff_pair_lookups(diff_face faces[GC_SIDES]);

/* Once the faces' nodes have the new names, takes out of each lookup what is no change to it. */
void diff_align_lookups(const diff_face faces[GC_SIDES]);

#endif
