/* PostScript hints. */
#ifndef GC_SFD_SECTIONS_HINTS_H
#define GC_SFD_SECTIONS_HINTS_H

#include "sfd/sections/reader.h"

/* Reads stems to the end of the line, and gives their number. */
uint32_t sfd_scan_stems(sfd_scanner *in, sfd_stem_kind kind);

#endif
