/* Finds which things of two faces are the same, though perhaps under another name. */
#ifndef GC_DIFF_SFD_RENAMES_H
#define GC_DIFF_SFD_RENAMES_H

#include "diff/sfd/roles.h"

/* Sets the partners of both faces, and the new names of the old one's glyphs. */
void diff_pair_glyphs(diff_face *const faces[GC_SIDES], const diff_cast *cast);

/* The same for the names of lookups, subtables and anchor classes, and notes each as a change. */
void diff_rename_layout(diff_face *const faces[GC_SIDES]);

#endif
