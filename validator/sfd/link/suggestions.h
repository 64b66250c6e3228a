/* The declared name that an unknown one was probably meant to be. */
#ifndef GC_SFD_LINK_SUGGESTIONS_H
#define GC_SFD_LINK_SUGGESTIONS_H

#include "sfd/sections/symbols.h"

/* Gives its symbol, or 0. `work` is shared by the searches of a face, which it bounds. */
uint32_t sfd_suggest(const sfd_symbols *names, const sfd_symbol *unknown, uint64_t *work);

#endif
