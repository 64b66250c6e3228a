/* The vendor's own fonts. */
#ifndef CF_SUITE_OWN_FONTS_H
#define CF_SUITE_OWN_FONTS_H

#include "conformance/suite/suite.h"

/* Adds the font at a path, or all that are under it; none is a failure. Runs inside gc_arena_run.
 */
bool cf_add_own_fonts(gc_arena *arena, cf_suite *suite, const char *path, gc_problem *problem);

#endif
