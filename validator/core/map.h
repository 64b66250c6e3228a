/* Finds a number by its key, in a time that no choice of keys can make grow with their count. */
#ifndef GC_CORE_MAP_H
#define GC_CORE_MAP_H

#include "core/arena.h"

#define GC_ABSENT UINT32_MAX

/* Either half may be left out. The text must outlive a map that holds it. */
typedef struct gc_key {
    gc_bytes text;
    uint64_t number;
} gc_key;

typedef struct gc_map_entry {
    gc_key key;
    uint32_t value;
    uint32_t hash, children[2]; /* the map's own */
} gc_map_entry;

/* All zeros is the empty map. */
typedef struct gc_map {
    GC_LIST(gc_map_entry) entries; /* in the order in which they came */
    uint32_t *roots;
    uint32_t root_bits;
} gc_map;

/* Any number of keys will fit, but this saves growing on the way to so many. */
void gc_map_reserve(gc_arena *arena, gc_map *map, uint64_t expected);

/* Gives the key's value: this one, unless it had one before. */
uint32_t gc_map_insert(gc_arena *arena, gc_map *map, gc_key key, uint32_t value);

/* Or GC_ABSENT. */
uint32_t gc_map_find(const gc_map *map, gc_key key);

/* Leaves it empty. */
void gc_map_free(gc_arena *arena, gc_map *map);

#endif
