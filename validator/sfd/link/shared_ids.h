/* What follows from an id that two glyphs have: whose its uses are, and how to part the two. */
#ifndef GC_SFD_LINK_SHARED_IDS_H
#define GC_SFD_LINK_SHARED_IDS_H

#include "sfd/link/linker.h"

/* A glyph that has the id of an earlier one. */
typedef struct sfd_id_clash {
    uint32_t earlier, later;
    uint32_t diagnostic; /* its number, or 0 */
} sfd_id_clash;

/* Lists each id's uses on its first diagnostic, and mends the clashes that need no guess. */
void sfd_follow_id_clashes(sfd_linker *l, const sfd_id_clash *clashes, uint32_t count);

#endif
