/* Where contours lie. The facts keep no points, so the few that matter are read again. */
#ifndef GC_SFD_LINT_BOUNDS_H
#define GC_SFD_LINT_BOUNDS_H

#include "sfd/lint/linter.h"

/* Of x and y, with the control points. With no points, the least is above the most. */
typedef struct sfd_bounds {
    gc_fixed least[2], most[2];
} sfd_bounds;

/* Of those contours in the range that have at least so many lines. */
sfd_bounds sfd_bounds_of(const sfd_linter *b, gc_range contours, uint32_t least_lines);

/* Of just the point at which a line of a contour ends. */
sfd_bounds sfd_end_of_line(const sfd_linter *b, gc_span line);

static inline bool sfd_is_empty(const sfd_bounds *box)
{
    return box->least[0] > box->most[0];
}

/* Whether the point is further than the margin outside the box, on either axis. */
bool sfd_lies_outside(const sfd_bounds *point, const sfd_bounds *box, gc_fixed margin);

#endif
