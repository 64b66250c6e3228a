/* Pairs the glyphs and the anchor classes of two faces, and so finds their new names. */
#ifndef GC_DIFF_SFD_RENAMES_H
#define GC_DIFF_SFD_RENAMES_H

#include "diff/sfd/face.h"

/* Sets the partners of both faces, and the labels of the old one. */
void diff_pair_glyphs(diff_face faces[GC_SIDES]);

/* Notes a change for each class that has a new name. */
void diff_pair_anchor_classes(diff_face faces[GC_SIDES]);

/* Notes that a thing of the old face has its partner's name from now on, if that is another. */
void diff_note_rename(diff_face faces[GC_SIDES], sfd_space space, gc_node *const pair[GC_SIDES]);

#endif
