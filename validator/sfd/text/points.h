/* One line of an outline: a move, a line or a curve, and what is said of its last point. */
#ifndef GC_SFD_TEXT_POINTS_H
#define GC_SFD_TEXT_POINTS_H

#include "sfd/text/numbers.h"

enum {
    SFD_CURVE_OPERANDS = 6,
    SFD_POINT_SELECTED = 0x4,
    SFD_POINT_ENDS_OPEN = 0x400,
    SFD_NO_POINT_NUMBER = -2
};

typedef struct sfd_point_line {
    gc_fixed operands[SFD_CURVE_OPERANDS];
    gc_bytes written[SFD_CURVE_OPERANDS];
    size_t count;   /* of operands */
    gc_bytes point; /* from the last point's x to the verb */
    int verb;       /* m, l or c, unless the line has failed */
    uint32_t flags;
    int32_t numbers[2]; /* TrueType's, of the point and of its next control point */
    gc_bytes mask;      /* of hints, or empty */
} sfd_point_line;

void sfd_scan_point(sfd_scanner *in, sfd_point_line *line);

/* What follows the verb, as it is written. */
typedef struct sfd_point_ending {
    uint32_t flags;
    gc_bytes digits; /* of those */
    gc_bytes mask;   /* with its x, or empty */
} sfd_point_ending;

/* Takes the next line off points that were read before, without reading its coordinates again. */
bool sfd_take_point_ending(gc_bytes *lines, sfd_point_ending *ending);

/* Whether FontForge takes two coordinates for the same, and so closes a contour. */
bool sfd_is_near(gc_fixed one, gc_fixed other);

#endif
