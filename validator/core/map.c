/*
 * A hash table whose buckets are digital search trees. The path to an entry follows the bits of its
 * hash and then of its key, so even keys made to collide cost no more than their length. A link is
 * an entry's index plus 1, or 0 for none.
 */
#include "core/map.h"

enum {
    ROOT_BITS_LEAST = 4,
    ROOT_BITS_MOST = 22
};

/* Every byte after the last whole eight, perhaps with some before them, read without a loop. */
static inline uint64_t tail_of(gc_bytes text)
{
    const size_t size = text.size;

    if (size % 8 == 0)
        return 0;
    if (size < 4)
        return (uint64_t)text.data[0] << 16 | (uint64_t)text.data[size / 2] << 8 |
               text.data[size - 1];
    return gc_u32le(text, size < 8 ? 0 : size - 8) | (uint64_t)gc_u32le(text, size - 4) << 32;
}

/* ci/growth/shapes.py makes names that collide in this, and must change with it. */
static inline __attribute__((always_inline)) uint32_t hash_of(gc_key key)
{
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    uint64_t hash = key.text.size * odd;

    for (size_t at = 0; key.text.size - at >= 8; at += 8) {
        hash = (hash ^ gc_u32le(key.text, at) ^ (uint64_t)gc_u32le(key.text, at + 4) << 32) * odd;
        hash ^= hash >> 32;
    }
    hash = (hash ^ tail_of(key.text)) * odd + key.number;
    return (uint32_t)((hash ^ hash >> 32) * odd >> 32);
}

static uint32_t path_bit(uint32_t hash, gc_key key, size_t depth)
{
    if (depth < 32)
        return hash >> depth & 1;
    if (depth < 96)
        return (uint32_t)(key.number >> (depth - 32) & 1);
    return (uint32_t)gc_u8(key.text, (depth - 96) / 8) >> depth % 8 & 1;
}

/* The link that leads to the key's entry, or the empty one where it belongs. */
static inline __attribute__((always_inline)) uint32_t *find_link(const gc_map *map, uint32_t hash,
                                                                 gc_key key)
{
    uint32_t *link = &map->roots[hash & ((1U << map->root_bits) - 1)];

    for (size_t depth = map->root_bits; *link != 0; depth++) {
        gc_map_entry *const entry = &map->entries.items[*link - 1];
        if (entry->hash == hash && entry->key.number == key.number &&
            gc_equal(entry->key.text, key.text))
            break;
        link = &entry->children[path_bit(hash, key, depth)];
    }
    return link;
}

void gc_map_reserve(gc_arena *arena, gc_map *map, uint64_t expected)
{
    uint32_t bits = ROOT_BITS_LEAST;

    while (bits < ROOT_BITS_MOST && (uint64_t)1 << bits < 2 * expected)
        bits++;
    if (map->roots && bits <= map->root_bits)
        return;
    map->roots = gc_resize(arena, map->roots, (uint64_t)1 << bits, sizeof *map->roots);
    map->root_bits = bits;
    memset(map->roots, 0, sizeof *map->roots << bits);
    for (uint32_t i = 0; i < map->entries.count; i++) {
        gc_map_entry *const entry = &map->entries.items[i];
        entry->children[0] = entry->children[1] = 0;
        *find_link(map, entry->hash, entry->key) = i + 1;
    }
}

uint32_t gc_map_insert(gc_arena *arena, gc_map *map, gc_key key, uint32_t value)
{
    if (!map->roots || (map->entries.count >> map->root_bits && map->root_bits < ROOT_BITS_MOST))
        gc_map_reserve(arena, map, 2 * (uint64_t)map->entries.count);
    const uint32_t hash = hash_of(key);
    uint32_t *const link = find_link(map, hash, key);

    if (*link != 0)
        return map->entries.items[*link - 1].value;
    /* The link is set first, as growth moves the entry that holds it. */
    *link = map->entries.count + 1;
    *GC_APPEND(arena, map->entries) = (gc_map_entry){key, value, hash, {0, 0}};
    return value;
}

uint32_t gc_map_find(const gc_map *map, gc_key key)
{
    const uint32_t link = map->roots ? *find_link(map, hash_of(key), key) : 0;

    return link != 0 ? map->entries.items[link - 1].value : GC_ABSENT;
}

void gc_map_free(gc_arena *arena, gc_map *map)
{
    gc_release(arena, map->entries.items);
    gc_release(arena, map->roots);
    *map = (gc_map){0};
}
