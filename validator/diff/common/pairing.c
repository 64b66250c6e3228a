#include "diff/common/pairing.h"

static void join(const diff_pairing *pairing, uint32_t old, uint32_t new, const diff_round *round,
                 uint32_t *const next[GC_SIDES])
{
    if (old == GC_ABSENT || new == GC_ABSENT ||
        (round->skips_ambiguous_keys &&
         (next[GC_OLD][old] != GC_ABSENT || next[GC_NEW][new] != GC_ABSENT)))
        return;
    for (; old != GC_ABSENT && new != GC_ABSENT; old = next[GC_OLD][old], new = next[GC_NEW][new]) {
        pairing->partners[GC_OLD][old] = new;
        pairing->partners[GC_NEW][new] = old;
    }
}

static bool has_single(const diff_pairing *pairing, gc_side side)
{
    for (uint32_t i = 0; i < pairing->counts[side]; i++)
        if (pairing->partners[side][i] == GC_ABSENT)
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
    gc_map map = {0};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        for (uint32_t i = pairing->counts[side]; i-- > 0;) {
            gc_key key = {0};
            if (pairing->partners[side][i] != GC_ABSENT || !round->key_of(context, side, i, &key))
                continue;
            const uint32_t at = gc_map_insert(arena, &map, key, keys.count);
            if (at >= keys.count)
                *GC_APPEND(arena, keys) = (chains){{GC_ABSENT, GC_ABSENT}};
            next[side][i] = keys.items[at].first[side];
            keys.items[at].first[side] = i;
        }
    }
    for (uint32_t i = 0; i < keys.count; i++)
        join(pairing, keys.items[i].first[GC_OLD], keys.items[i].first[GC_NEW], round, next);
    gc_release(arena, keys.items);
    gc_map_free(arena, &map);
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
            pairing.partners[side][i] = GC_ABSENT;
    }
    for (size_t i = 0;
         i < round_count && has_single(&pairing, GC_OLD) && has_single(&pairing, GC_NEW); i++)
        play(arena, &pairing, &rounds[i], next, context);
    return pairing;
}
