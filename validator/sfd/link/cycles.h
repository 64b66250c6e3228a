/* Finds cycles of references. */
#ifndef GC_SFD_LINK_CYCLES_H
#define GC_SFD_LINK_CYCLES_H

#include "sfd/link/linker.h"

typedef struct sfd_edge {
    uint32_t from, to; /* nodes */
    uint32_t from_glyph, to_glyph;
    gc_span span;
} sfd_edge;

typedef GC_LIST(sfd_edge) sfd_edges;

/* Reports each cycle under the rule, and releases the list. */
void sfd_check_cycles(sfd_linker *l, sfd_edges *edges, uint32_t node_count, gc_rule_id rule);

#endif
