/* A picture that is written must be read back with the same pixels. */
#ifndef FUZZ_CHECKS_IMAGES_H
#define FUZZ_CHECKS_IMAGES_H

#include "core/font.h"

/* Draws a glyph, a sheet, or a glyph in colour with marks on its points, as PNG and PGM. */
void fuzz_check_images(const gc_font *font, uint32_t choice);

#endif
