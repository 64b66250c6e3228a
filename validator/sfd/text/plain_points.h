/* The fast path for outlines, which are most of a font. */
#ifndef GC_SFD_TEXT_PLAIN_POINTS_H
#define GC_SFD_TEXT_PLAIN_POINTS_H

#include "sfd/text/lines.h"

/* No two coordinates in one of these ranges are too far apart for a step of 16 bits. */
enum {
    SFD_NEAR_MOST = INT16_MAX / 2,
    SFD_NEAR_LEAST = -SFD_NEAR_MOST,
    SFD_FAR_LEAST = -1000,
    SFD_FAR_MOST = SFD_FAR_LEAST + INT16_MAX
};

typedef enum sfd_plain_range {
    SFD_NEAR,
    SFD_FAR,
    SFD_ANYWHERE
} sfd_plain_range;

typedef struct sfd_plain_rules {
    bool has_contour; /* so that the first line need not be a move */
    bool is_quadratic;
    sfd_plain_range range; /* of every coordinate */
} sfd_plain_rules;

/* Lines of one contour, without their ends. A point runs from its x to its verb. */
typedef struct sfd_plain_run {
    uint32_t lines;
    gc_bytes move, start; /* the first line and its point, if it is a move; else empty */
    gc_bytes last, end;   /* the last line and its last point */
    uint32_t flags;       /* of that point */
} sfd_plain_run;

/*
 * Passes over the lines of points that come next and are certainly sound, up to the next move. It
 * stops at anything unusual, which the full reader then judges. False if it passed over none.
 */
bool sfd_skip_plain_points(sfd_scanner *in, sfd_plain_rules rules, sfd_plain_run *run);

#endif
