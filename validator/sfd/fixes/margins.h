/* The blanks that FontForge writes at the ends of its lines, for when a line break is put back. */
#ifndef GC_SFD_FIXES_MARGINS_H
#define GC_SFD_FIXES_MARGINS_H

#include "core/bytes.h"

typedef struct sfd_margins {
    uint32_t trailing; /* of the first line */
    uint32_t indent;   /* of the second */
} sfd_margins;

/* For two lines that ran together with `gap` blanks between them. The first has its indentation. */
sfd_margins sfd_usual_margins(gc_bytes first, uint32_t gap, gc_bytes second);

#endif
