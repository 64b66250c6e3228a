/* The checks that need the whole font: whatever refers to something else. */
#ifndef GC_SFD_CROSSREFS_H
#define GC_SFD_CROSSREFS_H

#include "sfd/parser.h"

/* crossrefs.c: runs them all, and completes the model. */
void sfd_end_face(sfd_parser *p);

/* Whether the font is all there, so that a use of something absent is a fault. */
static inline bool sfd_is_whole(const sfd_parser *p)
{
    return !p->is_incomplete && !p->is_autosave;
}

/* Each thing that could not be read excuses one thing that seems to be missing. */
static inline bool sfd_excuse(uint32_t *lost)
{
    if (*lost == 0)
        return false;
    --*lost;
    return true;
}

/* Gives the glyph that a number names, or SFD_NONE after noting the use of a missing one. */
uint32_t sfd_resolve(sfd_parser *p, sfd_naming naming, int32_t number, gc_rule_id rule,
                     gc_span span, uint32_t user);

/* index.c */

static inline void sfd_index_add(sfd_parser *p, sfd_index *index, uint32_t key, uint32_t value)
{
    *GC_APPEND(p->arena, *index) = (uint64_t)key << 32 | value;
}

static inline uint32_t sfd_index_key(const sfd_index *index, uint32_t at)
{
    return (uint32_t)(index->items[at] >> 32);
}

static inline uint32_t sfd_index_value(const sfd_index *index, uint32_t at)
{
    return (uint32_t)index->items[at];
}

/* By key. Entries with one key keep their order. */
void sfd_index_sort(sfd_parser *p, sfd_index *index);

/* The first value with that key, or SFD_NONE. */
uint32_t sfd_index_find(const sfd_index *index, uint32_t key);

/* duplicates.c: indexes the glyphs by id and slot, and reports what two of them share. */
void sfd_check_duplicates(sfd_parser *p);

/* dangling.c: reports every name and number that was used but not declared. */
void sfd_check_dangling(sfd_parser *p);

/* bitmap_links.c */
void sfd_check_strikes(sfd_parser *p);

/* cycles.c */

typedef struct sfd_edge {
    uint32_t from, to; /* nodes */
    uint32_t from_glyph, to_glyph;
    gc_span span;
} sfd_edge;

typedef GC_LIST(sfd_edge) sfd_edges;

/* Reports each cycle under the rule, and releases the list. */
void sfd_check_cycles(sfd_parser *p, sfd_edges *edges, uint32_t node_count, gc_rule_id rule);

#endif
