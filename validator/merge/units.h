/*
 * A *unit* is a statement, an item of a list, or a few statements that only make sense together,
 * followed through the three versions. It is merged as a whole, or by the units inside it.
 */
#ifndef GC_MERGE_UNITS_H
#define GC_MERGE_UNITS_H

#include "merge/uses.h"

typedef struct merge_unit {
    merge_piece pieces[GC_MERGE_SIDES];
    uint64_t key;
    merge_entity *entity; /* that it declares, or NULL */
    /* Of a glyph's units, those of one layer come from one side. */
    bool is_in_layer;
    merge_entity *layer; /* NULL for one that the header lacks */
    struct merge_unit *next;
    uint32_t rank; /* never falls along `next`, while the units are being ordered */
} merge_unit;

typedef struct merge_units {
    merge_unit *first; /* in the order of the result */
    merge_unit *all;   /* a block of the arena, to be released; also those that only the base has */
    uint32_t count;
} merge_units;

/* Pairs the siblings of the three versions, and gives them our order with their additions. */
merge_units merge_find_units(merger *m, const merge_piece siblings[GC_MERGE_SIDES]);

/* Whether it names a layer of the current glyph, or is a part of one. */
bool merge_starts_layer(const merger *m, const sfd_node *node);

/* The side whose text stands for a unit where nothing else decides. */
static inline gc_merge_side merge_own_side(const merge_unit *unit)
{
    return unit->pieces[GC_OURS].first ? GC_OURS : GC_THEIRS;
}

static inline const sfd_node *merge_own_node(const merge_unit *unit)
{
    return unit->pieces[merge_own_side(unit)].first;
}

/*
 * A hash of what a version of a unit says; 0 for nothing. The quick one may differ for points or
 * data that are only spelt differently.
 */
uint64_t merge_quick_digest(const merger *m, gc_merge_side side, merge_piece piece);
uint64_t merge_exact_digest(const merger *m, gc_merge_side side, merge_piece piece);

#endif
