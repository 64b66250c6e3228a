/* Fits contours to a grid of whole numbers, with quadratic curves only. */
#ifndef GC_CONVERT_QUADRATIC_H
#define GC_CONVERT_QUADRATIC_H

#include "core/font.h"

/*
 * Appends a closed contour's points to the font's, scaled and rounded; a point of the curve moves
 * by less than one unit. Gives whether it had cubics.
 */
bool gc_fit_contour(gc_arena *arena, gc_font *font, const gc_point *points, uint32_t count,
                    gc_fixed scale);

/* A number scaled and rounded to a whole one. Halves go away from zero, to keep symmetry. */
gc_fixed gc_fit_number(gc_fixed value, gc_fixed scale);

#endif
