/* The lines that version control puts around a merge conflict. */
#ifndef GC_SFD_TEXT_MARKERS_H
#define GC_SFD_TEXT_MARKERS_H

#include "core/bytes.h"

typedef struct sfd_marker {
    const uint8_t *start, *end, *next; /* of its line, and the start of the next */
    uint8_t sign;                      /* that it is made of; 0 if none was found */
} sfd_marker;

/* The first from the start of a line on. */
sfd_marker sfd_next_marker(const uint8_t *line, const uint8_t *end);

/* The first marker of a conflict that lies wholly in these lines, if one does. */
sfd_marker sfd_whole_conflict(const uint8_t *line, const uint8_t *end);

#endif
