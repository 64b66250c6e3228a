/* Lets a GTF adapter give each vertex's flag bits, and leave their meaning to the suite. */
#ifndef CF_JUDGE_FLAGS_H
#define CF_JUDGE_FLAGS_H

#include <jansson.h>

/*
 * Gives a "type" to the points of each contour that has "flags" in its place. Any model is safe.
 * Gives NULL, or what is wrong with the flags.
 */
const char *cf_type_points(json_t *model);

#endif
