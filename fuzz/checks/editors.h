/* The editors with which "gtfconform fuzz" varies and shrinks fonts. */
#ifndef FUZZ_CHECKS_EDITORS_H
#define FUZZ_CHECKS_EDITORS_H

#include "core/arena.h"

/*
 * The font is a file of that format, valid or not. These run inside gc_arena_run. The first gives a
 * variation, or the font itself if none came of the choice.
 */
gc_bytes fuzz_vary_font(gc_arena *arena, gc_bytes font, gtfcheck_format format, uint32_t choice);
void fuzz_check_shrinking(gc_arena *arena, gc_bytes font, gtfcheck_format format, uint32_t choice);

#endif
