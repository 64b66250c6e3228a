/* Breaks a text into lines that fit the page. */
#ifndef GC_WEB_WRAP_H
#define GC_WEB_WRAP_H

#include "draw/picture.h"

/* As gc_lay_out_text. A line ends at a space if it has one, and has at least one glyph. */
void web_lay_out_wrapped(gc_picture *picture, const int32_t *text, size_t length, int64_t width);

#endif
