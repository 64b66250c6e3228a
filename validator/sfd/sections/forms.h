/* Values that need no more than checking. */
#ifndef GC_SFD_SECTIONS_FORMS_H
#define GC_SFD_SECTIONS_FORMS_H

#include "sfd/sections/reader.h"

/*
 * Reads values by a form, which has a letter for each:
 *   b h i q  integers of 8, 16, 32 and 64 bits    n  a count    x  hexadecimal    r  a real
 *   s  a signed integer of 16 bits
 *   u  a quoted string    U  that, or the rest of the line    l  the rest of the line
 *   L  the rest of the line, with escapes    w  the same, which should be one word
 *   t  a tag    d  a device table, if any
 *   G  a glyph's name    N  glyph names to the end of the line    g  quoted glyph names
 *   ?  the line may end here    *  the rest repeats to the end of the line
 *   ^  the values up to $ are a list
 *   _  no tab may stand before the next value    !  no gap may
 * Any other character stands for itself.
 */
void sfd_read_form(const sfd_reader *r, const char *form);

#endif
