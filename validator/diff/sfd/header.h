/* Compares all that is outside the glyphs. */
#ifndef GC_DIFF_SFD_HEADER_H
#define GC_DIFF_SFD_HEADER_H

#include "diff/sfd/face.h"

void diff_compare_headers(diff_face faces[GC_SIDES]);

#endif
