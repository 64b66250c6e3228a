/* Pictures of the font on show. Their bytes are red, green, blue and alpha, as a canvas wants. */
#ifndef GC_WEB_PICTURES_H
#define GC_WEB_PICTURES_H

#include "web/session.h"

/* A glyph on its line; a fault's glyph, with its points; and some text. */
web_handler web_draw_cell, web_draw_fault, web_draw_text;

#endif
