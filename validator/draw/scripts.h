/* The OpenType script of a character, which chooses the lookups that kern it. */
#ifndef GC_DRAW_SCRIPTS_H
#define GC_DRAW_SCRIPTS_H

#include <stdint.h>

/*
 * Tags of four characters each, side by side, the preferred one first. NULL for digits, punctuation
 * and the rest that scripts share, and for the letters of rare scripts.
 */
const char *gc_script_tags(uint32_t code);

#endif
