/* Where contours lie. The facts keep no points, so the few that matter are read again. */
#ifndef GC_SFD_LINT_BOUNDS_H
#define GC_SFD_LINT_BOUNDS_H

#include "sfd/lint/linter.h"

/* Of x and y, with the control points. With no points, the least is above the most. */
typedef struct sfd_bounds {
    gc_fixed least[2], most[2];
} sfd_bounds;

/* One line of a contour. */
typedef struct sfd_drawn_line {
    gc_fixed numbers[6]; /* x and y of its control points, and then of its end */
    uint32_t count;
    gc_bytes rest; /* its letter and flags */
} sfd_drawn_line;

/* Takes the first line off the text of a contour. */
sfd_drawn_line sfd_take_drawn_line(gc_bytes *text);

/* What the glyph's foreground draws, with its references. One too deeply nested may lie anywhere.
 */
sfd_bounds sfd_bounds_of_glyph(const sfd_linter *b, uint32_t glyph);

/* Where a reference's matrix puts a point. Numbers past 16 bits only stay too large. */
void sfd_transform(const gc_fixed matrix[6], gc_fixed point[2]);

/* Of just the point at which a line of a contour ends. */
sfd_bounds sfd_end_of_line(const sfd_linter *b, gc_span line);

static inline bool sfd_is_empty(const sfd_bounds *box)
{
    return box->least[0] > box->most[0];
}

/* Whether the point is further than the margin outside the box, on either axis. */
bool sfd_lies_outside(const sfd_bounds *point, const sfd_bounds *box, gc_fixed margin);

#endif
