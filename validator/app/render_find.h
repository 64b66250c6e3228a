/* Finds the glyphs that a user names. */
#ifndef GC_APP_RENDER_FIND_H
#define GC_APP_RENDER_FIND_H

#include "core/font.h"
#include "host/problem.h"

/* By U+XXXX, else by name, else as one character, else as #INDEX. */
bool app_find_glyph(const gc_font *font, const char *wanted, uint32_t *glyph, gc_problem *problem);

/* Gives the glyphs and line breaks of UTF-8 text: at most one for each byte. */
bool app_find_text(const gc_font *font, const char *text, int32_t *glyphs, size_t *count,
                   gc_problem *problem);

/* The same, but leaves out what the font at path lacks, and says so. Gives the count. */
size_t app_find_some_text(const gc_font *font, const char *path, const char *text, int32_t *glyphs);

#endif
