#include "conformance/fuzz/steering.h"

enum {
    TRAIT_SLOTS = 1 << 16, /* the first ones, which the far more numerous pairs cannot crowd */
    PAIRED_MAX = 200       /* features of one font, since the work grows with the square */
};

static uint32_t slot_of_pair(uint32_t lesser, uint32_t greater)
{
    const uint64_t mixed = ((uint64_t)lesser << 32 | greater) * 0x9E3779B97F4A7C15U;

    return TRAIT_SLOTS + (uint32_t)(mixed >> 32) % (CF_STEERING_SLOTS - TRAIT_SLOTS);
}

static bool is_untried(const cf_steering *steering, uint32_t number, uint32_t slot)
{
    const uint32_t first = atomic_load_explicit(&steering->first_font[slot], memory_order_relaxed);

    return first == 0 || (uint64_t)first + CF_STEERING_LAG > number;
}

static void mark(cf_steering *steering, uint32_t number, uint32_t slot)
{
    _Atomic uint32_t *const first = &steering->first_font[slot];
    uint32_t seen = atomic_load_explicit(first, memory_order_relaxed);

    while ((seen == 0 || seen > number + 1) &&
           !atomic_compare_exchange_weak(first, &seen, number + 1))
        ;
}

static uint32_t paired_count(const cf_traits *traits)
{
    return traits->features.count < PAIRED_MAX ? traits->features.count : PAIRED_MAX;
}

cf_novelty cf_measure_novelty(const cf_steering *steering, uint32_t number, const cf_traits *traits)
{
    const uint32_t *const features = traits->features.items;
    cf_novelty novelty = {0};

    for (uint32_t i = 0; i < traits->values.count; i++)
        novelty.traits += is_untried(steering, number, traits->values.items[i] % TRAIT_SLOTS);
    for (uint32_t i = 0; i < traits->features.count; i++)
        novelty.traits += is_untried(steering, number, features[i] % TRAIT_SLOTS);
    for (uint32_t i = 0; i < paired_count(traits); i++)
        for (uint32_t j = 0; j < i; j++)
            novelty.pairs += is_untried(steering, number, slot_of_pair(features[j], features[i]));
    return novelty;
}

void cf_note_tried(cf_steering *steering, uint32_t number, const cf_traits *traits)
{
    const uint32_t *const features = traits->features.items;

    for (uint32_t i = 0; i < traits->values.count; i++)
        mark(steering, number, traits->values.items[i] % TRAIT_SLOTS);
    for (uint32_t i = 0; i < traits->features.count; i++)
        mark(steering, number, features[i] % TRAIT_SLOTS);
    for (uint32_t i = 0; i < paired_count(traits); i++)
        for (uint32_t j = 0; j < i; j++)
            mark(steering, number, slot_of_pair(features[j], features[i]));
}
