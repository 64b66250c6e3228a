#include "diff/common/map.h"

enum {
    FIRST_SLOT_COUNT = 16,
    PROBES_MAX = 256 /* which chance never needs in a table that is half empty */
};

/* FNV-1a, with a last mix so that the low bits depend on all the others. */
uint64_t diff_hash(diff_key key)
{
    uint64_t hash = (key.number ^ 0xCBF29CE484222325U) * 0x9E3779B97F4A7C15U;
    for (size_t i = 0; i < key.text.size; i++)
        hash = (hash ^ key.text.data[i]) * 0x100000001B3U;
    hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

/* The slot that holds the key, or the empty one where it belongs; NULL if that is too far. */
static uint32_t *slot_of(const diff_map *map, diff_key key, uint32_t hash)
{
    for (uint32_t probes = 0, at = hash; probes < PROBES_MAX; at += ++probes) {
        uint32_t *const slot = &map->slots[at & (map->slot_count - 1)];
        const diff_entry *const entry = *slot != 0 ? &map->entries.items[*slot - 1] : NULL;
        if (!entry || (entry->hash == hash && entry->key.number == key.number &&
                       gc_equal(entry->key.text, key.text)))
            return slot;
    }
    return NULL;
}

static uint32_t *slot_for(gc_arena *arena, const diff_map *map, diff_key key, uint32_t hash)
{
    uint32_t *const slot = slot_of(map, key, hash);

    if (!slot)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_GLYPHS, "hundreds of names have one hash");
    return slot;
}

static void grow(gc_arena *arena, diff_map *map)
{
    const uint32_t count = map->slot_count > 0 ? 4 * map->slot_count : FIRST_SLOT_COUNT;

    if (count < map->slot_count)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_MEMORY_BYTES, "a table would have 2^32 slots");
    map->slots = gc_resize(arena, map->slots, count, sizeof *map->slots);
    map->slot_count = count;
    memset(map->slots, 0, count * sizeof *map->slots);
    for (uint32_t i = 0; i < map->entries.count; i++)
        *slot_for(arena, map, map->entries.items[i].key, map->entries.items[i].hash) = i + 1;
}

uint32_t diff_insert(gc_arena *arena, diff_map *map, diff_key key, uint32_t value)
{
    if (map->entries.count >= map->slot_count / 2)
        grow(arena, map);
    const uint32_t hash = (uint32_t)diff_hash(key);
    uint32_t *const slot = slot_for(arena, map, key, hash);

    if (*slot == 0) {
        *GC_APPEND(arena, map->entries) = (diff_entry){key, hash, value};
        *slot = map->entries.count;
    }
    return map->entries.items[*slot - 1].value;
}

uint32_t diff_find(const diff_map *map, diff_key key)
{
    if (map->entries.count == 0)
        return DIFF_NONE;
    const uint32_t *const slot = slot_of(map, key, (uint32_t)diff_hash(key));
    return slot && *slot != 0 ? map->entries.items[*slot - 1].value : DIFF_NONE;
}

void diff_map_free(gc_arena *arena, diff_map *map)
{
    gc_release(arena, map->entries.items);
    gc_release(arena, map->slots);
    *map = (diff_map){0};
}

static void join(const diff_pairing *pairing, uint32_t old, uint32_t new, const diff_round *round,
                 uint32_t *const next[GC_SIDES])
{
    if (old == DIFF_NONE || new == DIFF_NONE ||
        (round->is_wary && (next[GC_OLD][old] != DIFF_NONE || next[GC_NEW][new] != DIFF_NONE)))
        return;
    for (; old != DIFF_NONE && new != DIFF_NONE; old = next[GC_OLD][old], new = next[GC_NEW][new]) {
        pairing->partners[GC_OLD][old] = new;
        pairing->partners[GC_NEW][new] = old;
    }
}

static bool has_single(const diff_pairing *pairing, gc_side side)
{
    for (uint32_t i = 0; i < pairing->counts[side]; i++)
        if (pairing->partners[side][i] == DIFF_NONE)
            return true;
    return false;
}

/* The things of one key form a chain on each side, through `next`. */
static void play(gc_arena *arena, const diff_pairing *pairing, const diff_round *round,
                 uint32_t *const next[GC_SIDES], void *context)
{
    typedef struct chains {
        uint32_t first[GC_SIDES];
    } chains;
    GC_LIST(chains) keys = {0};
    diff_map map = {0};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        for (uint32_t i = pairing->counts[side]; i-- > 0;) {
            diff_key key = {0};
            if (pairing->partners[side][i] != DIFF_NONE || !round->key_of(context, side, i, &key))
                continue;
            const uint32_t at = diff_insert(arena, &map, key, keys.count);
            if (at >= keys.count)
                *GC_APPEND(arena, keys) = (chains){{DIFF_NONE, DIFF_NONE}};
            next[side][i] = keys.items[at].first[side];
            keys.items[at].first[side] = i;
        }
    }
    for (uint32_t i = 0; i < keys.count; i++)
        join(pairing, keys.items[i].first[GC_OLD], keys.items[i].first[GC_NEW], round, next);
    gc_release(arena, keys.items);
    diff_map_free(arena, &map);
}

diff_pairing diff_pair(gc_arena *arena, const uint32_t counts[GC_SIDES], const diff_round *rounds,
                       size_t round_count, void *context)
{
    diff_pairing pairing = {.counts = {counts[GC_OLD], counts[GC_NEW]}};
    uint32_t *next[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        next[side] = gc_allocate(arena, counts[side], sizeof(uint32_t));
        pairing.partners[side] = gc_allocate(arena, counts[side], sizeof(uint32_t));
        for (uint32_t i = 0; i < counts[side]; i++)
            pairing.partners[side][i] = DIFF_NONE;
    }
    for (size_t i = 0;
         i < round_count && has_single(&pairing, GC_OLD) && has_single(&pairing, GC_NEW); i++)
        play(arena, &pairing, &rounds[i], next, context);
    return pairing;
}
