/* The declared name that an unknown one was probably meant to be. */
#ifndef GC_SFD_LINK_SUGGESTIONS_H
#define GC_SFD_LINK_SUGGESTIONS_H

#include "sfd/sections/symbols.h"

/* The declared names of one space. */
typedef struct sfd_candidates {
    uint32_t *symbols; /* NULL until a name of that space is looked for */
    uint64_t *byte_sets;
    uint32_t count;
} sfd_candidates;

/* What the searches in one table share. It starts as zeros. */
typedef struct sfd_suggester {
    uint64_t work; /* so far, which is bounded */
    sfd_candidates by_space[SFD_ANCHOR_CLASS + 1];
} sfd_suggester;

/* Gives its symbol, or 0. */
uint32_t sfd_suggest(sfd_suggester *s, const sfd_symbols *names, const sfd_symbol *unknown);

#endif
