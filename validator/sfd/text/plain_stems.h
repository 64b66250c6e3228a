/* The fast path for horizontal and vertical stems, whose numbers need only be counted. */
#ifndef GC_SFD_TEXT_PLAIN_STEMS_H
#define GC_SFD_TEXT_PLAIN_STEMS_H

#include "sfd/text/lines.h"

/* Passes over the rest of the line if it is certainly sound, and gives its stems; or 0. */
uint32_t sfd_skip_plain_stems(sfd_scanner *in);

#endif
