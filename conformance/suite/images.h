/* Finds what a render test expects. */
#ifndef CF_SUITE_IMAGES_H
#define CF_SUITE_IMAGES_H

#include "conformance/suite/suite.h"

/* These run inside gc_arena_run. */

bool cf_read_image(gc_arena *arena, gc_image *image, const char *path, gc_problem *problem);

/* Fills the test's reference. False if the font lacks its glyph, or that passes a limit. */
bool cf_draw_reference(gc_arena *arena, cf_test *test, const gc_font *font);

/*
 * Fills the test's reference from the golden file, or with NULL from the reference rasterizer.
 */
bool cf_load_reference(gc_arena *arena, cf_test *test, const gc_case *item, const char *golden,
                       gc_problem *problem);

#endif
