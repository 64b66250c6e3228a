/* Kerning by classes. A class has no name, and is known by its members. */
#ifndef GC_DIFF_SFD_KERN_CLASSES_H
#define GC_DIFF_SFD_KERN_CLASSES_H

#include "diff/sfd/face.h"

/* The fonts are nodes of the two faces or of their subfonts, and either may be NULL. */
void diff_compare_kern_classes(const diff_face faces[GC_SIDES], gc_node *const fonts[GC_SIDES]);

#endif
