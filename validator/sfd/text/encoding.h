/* Byte-order marks and UTF-16, which FontForge cannot read but we can. */
#ifndef GC_SFD_TEXT_ENCODING_H
#define GC_SFD_TEXT_ENCODING_H

#include "sfd/text/report.h"

/* Fills `start` with the first characters of a file in any encoding, and then with zeros. */
void sfd_first_characters(gc_bytes input, uint8_t *start, size_t size);

/* Leaves the source with a byte for each character of the grammar, and no mark. */
void sfd_decode_source(sfd_log *log, uint32_t index);

#endif
