/* The bounds of a glyph or a font. */
#ifndef GC_GTF_BOX_H
#define GC_GTF_BOX_H

#include "gtf/format.h"

/* Two corners, each packed as in a vertex; the high bytes are ignored. */
typedef struct gtf_box {
    uint32_t mins, maxs;
} gtf_box;

#define GTF_WHOLE_PLANE                                                                            \
    {                                                                                              \
        0x800800, 0x7FF7FF                                                                         \
    }

static inline bool gtf_is_inverted(gtf_box box)
{
    return gtf_x(box.mins) > gtf_x(box.maxs) || gtf_y(box.mins) > gtf_y(box.maxs);
}

static inline bool gtf_box_holds(gtf_box box, uint32_t point)
{
    return !gtf_is_inverted((gtf_box){box.mins, point}) &&
           !gtf_is_inverted((gtf_box){point, box.maxs});
}

#endif
