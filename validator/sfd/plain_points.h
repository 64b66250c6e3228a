/* The fast path for outlines, which are most of a font. */
#ifndef GC_SFD_PLAIN_POINTS_H
#define GC_SFD_PLAIN_POINTS_H

#include "sfd/parser.h"

/*
 * Ends the current line, and passes over the lines of points after it that are certainly sound.
 * It stops at anything unusual, which the full reader then judges.
 */
void sfd_skip_plain_points(sfd_parser *p);

#endif
