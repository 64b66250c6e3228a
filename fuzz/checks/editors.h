/* The editors with which "gtfconform fuzz" varies and shrinks fonts. */
#ifndef FUZZ_CHECKS_EDITORS_H
#define FUZZ_CHECKS_EDITORS_H

#include "conformance/fuzz/fonts.h"

/* A font may be valid or not, but is of the stated format. All of these run inside gc_arena_run. */
cf_font fuzz_font_of(gc_arena *arena, gc_bytes bytes, gtfcheck_format format);

/* Gives a variation, or the font itself if none came of the choice. */
cf_font fuzz_vary_font(gc_arena *arena, const cf_font *font, gtfcheck_format format,
                       uint32_t choice);

void fuzz_check_shrinking(gc_arena *arena, const cf_font *font, gtfcheck_format format,
                          uint32_t choice);

#endif
