/* Pairs the things of two fonts by their keys, in linear time. */
#ifndef GC_DIFF_COMMON_PAIRING_H
#define GC_DIFF_COMMON_PAIRING_H

#include "core/hash.h"
#include "core/map.h"
#include "diff/common/changes.h"

/* For each thing of each side, the index of its partner on the other, or GC_ABSENT. */
typedef struct diff_pairing {
    uint32_t *partners[GC_SIDES];
    uint32_t counts[GC_SIDES];
} diff_pairing;

/* One round of pairing. */
typedef struct diff_round {
    /* Gives false for a thing that sits this round out. */
    bool (*key_of)(void *context, gc_side side, uint32_t index, gc_key *key);
    bool skips_ambiguous_keys; /* else things of one side that share a key are paired in order */
} diff_round;

/* Each round pairs those things that are still single and have equal keys. */
diff_pairing diff_pair(gc_arena *arena, const uint32_t counts[GC_SIDES], const diff_round *rounds,
                       size_t round_count, void *context);

#endif
