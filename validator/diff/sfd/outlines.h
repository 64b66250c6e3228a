/* What a layer draws: contours, references and bitmaps. */
#ifndef GC_DIFF_SFD_OUTLINES_H
#define GC_DIFF_SFD_OUTLINES_H

#include "diff/sfd/walk.h"

/* Of a whole list of contours. */
diff_describer diff_describe_contours;
diff_describer diff_describe_reference, diff_describe_bitmap;

/* A hash of the advance and of what the glyph itself draws, without names or background. */
uint64_t diff_hash_shape(const diff_face *face, uint32_t glyph);

/* Whether a layer of the glyph is part of what it draws. */
static inline bool diff_is_drawn(const diff_face *face, uint32_t glyph, const gc_node *layer)
{
    return sfd_drawing_of(diff_header_of(face, glyph), (uint32_t)diff_integer_of(layer, "index")) ==
           SFD_FORE;
}

#endif
