/* UTF-7, as FontForge writes it between quotes. */
#ifndef GC_SFD_TEXT_UTF7_H
#define GC_SFD_TEXT_UTF7_H

#include "core/arena.h"

typedef struct sfd_utf7 {
    gc_bytes text;
    const char *fault; /* what it has that UTF-7 must not, or NULL */
    bool has_surrogate;
} sfd_utf7;

/* Gives the text in UTF-8. With no arena, only checks it and gives it as it is. */
sfd_utf7 sfd_decode_utf7(gc_arena *arena, gc_bytes text);

/* Whether the text has nothing to decode, and no fault. */
bool sfd_is_plain_utf7(gc_bytes text);

#endif
