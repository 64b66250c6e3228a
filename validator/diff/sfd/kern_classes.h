/* Compares kerning by classes. A class has no name: it is known by its members. */
#ifndef GC_DIFF_SFD_KERN_CLASSES_H
#define GC_DIFF_SFD_KERN_CLASSES_H

#include "diff/sfd/face.h"

/* Notes the changes of all blocks of the two faces. */
void diff_compare_kern_classes(diff_face *const faces[GC_SIDES]);

#endif
