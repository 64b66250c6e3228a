/* The declared name that an unknown one was probably meant to be. */
#ifndef GC_SFD_LINK_SUGGESTIONS_H
#define GC_SFD_LINK_SUGGESTIONS_H

#include "sfd/sections/symbols.h"

/* What the searches in one table share. It starts as zeros. */
typedef struct sfd_suggester {
    uint64_t work;       /* so far, which is bounded */
    uint64_t *byte_sets; /* by symbol; NULL until a glyph is looked for */
} sfd_suggester;

/* Gives its symbol, or 0. */
uint32_t sfd_suggest(sfd_suggester *s, const sfd_symbols *names, const sfd_symbol *unknown);

#endif
