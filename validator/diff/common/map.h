/* Finds things by key, and pairs those of two fonts, in linear time. */
#ifndef GC_DIFF_COMMON_MAP_H
#define GC_DIFF_COMMON_MAP_H

#include "diff/common/changes.h"

#define DIFF_NONE UINT32_MAX

/* Either half may be left out. The text must outlive a map that holds it. */
typedef struct diff_key {
    gc_bytes text;
    uint64_t number;
} diff_key;

typedef struct diff_entry {
    diff_key key;
    uint32_t hash, value;
} diff_entry;

/* All zeros is the empty map. */
typedef struct diff_map {
    GC_LIST(diff_entry) entries;
    uint32_t *slots; /* an entry's index and 1, or 0 */
    uint32_t slot_count;
} diff_map;

uint64_t diff_hash(diff_key key);

/* Gives the key's value: this one, unless it had one before. */
uint32_t diff_insert(gc_arena *arena, diff_map *map, diff_key key, uint32_t value);

/* Or DIFF_NONE. */
uint32_t diff_find(const diff_map *map, diff_key key);
void diff_map_free(gc_arena *arena, diff_map *map);

/* For each thing of each side, the index of its partner on the other, or DIFF_NONE. */
typedef struct diff_pairing {
    uint32_t *partners[GC_SIDES];
    uint32_t counts[GC_SIDES];
} diff_pairing;

/* One round of pairing. */
typedef struct diff_round {
    /* Gives false for a thing that sits this round out. */
    bool (*key_of)(void *context, gc_side side, uint32_t index, diff_key *key);
    bool is_wary; /* leaves things of one side that share a key; else they are paired in order */
} diff_round;

/* Each round pairs those things that are still single and have equal keys. */
diff_pairing diff_pair(gc_arena *arena, const uint32_t counts[GC_SIDES], const diff_round *rounds,
                       size_t round_count, void *context);

#endif
