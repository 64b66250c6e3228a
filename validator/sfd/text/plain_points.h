/* The fast path for outlines, which are most of a font. */
#ifndef GC_SFD_TEXT_PLAIN_POINTS_H
#define GC_SFD_TEXT_PLAIN_POINTS_H

#include "sfd/text/lines.h"

/* Lines of one contour. No number on them has more than four digits before its point. */
typedef struct sfd_plain_run {
    uint32_t lines;
    gc_bytes move;                 /* the first line, if it starts the contour; else empty */
    gc_bytes last;                 /* the last line, without its end */
    uint32_t move_verb, verb;      /* where those two have their m, l or c */
    uint32_t next_size, next_verb; /* of the next line, if that is a plain move; else 0 */
} sfd_plain_run;

/* Whether this CPU has the fast path. Without it the full reader gives the same results. */
bool sfd_can_skip_points(void);

/*
 * Passes over the lines of points that come next and are certainly sound, up to the next move. It
 * stops at anything unusual, which the full reader then judges. False if it passed over none.
 * The run must be all zeros, or as the last call left it, with nothing read since.
 */
bool sfd_skip_plain_points(sfd_scanner *in, bool has_contour, bool is_quadratic,
                           sfd_plain_run *run);

#endif
