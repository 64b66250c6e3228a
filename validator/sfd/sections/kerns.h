/* Kerning pairs, on the lines of their first glyph. */
#ifndef GC_SFD_SECTIONS_KERNS_H
#define GC_SFD_SECTIONS_KERNS_H

#include "sfd/sections/reader.h"

/* Reads the device table that may end a pair, and notes the pair. */
void sfd_end_kern(const sfd_reader *r, sfd_kern *kern);

/* Where the next kern's numbers start to be read without joins. */
static inline const uint8_t *sfd_after_kern(const sfd_reader *r, const sfd_kern *kern)
{
    return r->in->cursor.at + (!kern->has_device_table && r->in->cursor.at < r->in->cursor.end);
}

#endif
