#include "generate/choices.h"

gc_choices gc_choices_from_seed(uint64_t seed)
{
    return (gc_choices){.is_seeded = true, .state = seed};
}

gc_choices gc_choices_from_bytes(gc_bytes bytes)
{
    return (gc_choices){.unread = bytes};
}

/* SplitMix64, under which neighbouring seeds give unrelated numbers. */
static uint32_t next_random(gc_choices *choices)
{
    uint64_t mixed = choices->state += 0x9E3779B97F4A7C15U;

    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBU;
    return (uint32_t)((mixed ^ mixed >> 31) >> 32);
}

/* No more bytes than the choice needs, so that one changed byte is one changed choice. */
static uint32_t next_bytes(gc_choices *choices, uint32_t most)
{
    uint32_t value = 0;

    for (; most > 0; most >>= 8) {
        value = value << 8 | gc_u8(choices->unread, 0);
        choices->unread = gc_slice(choices->unread, 1, choices->unread.size);
    }
    return value;
}

uint32_t gc_choose(gc_choices *choices, uint32_t count)
{
    return (choices->is_seeded ? next_random(choices) : next_bytes(choices, count - 1)) % count;
}

int32_t gc_choose_between(gc_choices *choices, int32_t least, int32_t most)
{
    return least + (int32_t)gc_choose(choices, (uint32_t)(most - least) + 1);
}

int32_t gc_choose_edgy(gc_choices *choices, int32_t least, int32_t most)
{
    switch (gc_choose(choices, 8)) {
    case 0:
        return least;
    case 1:
        return most;
    default:
        return gc_choose_between(choices, least, most);
    }
}

bool gc_one_in(gc_choices *choices, uint32_t odds)
{
    return gc_choose(choices, odds) == odds - 1;
}

void gc_shuffle(gc_choices *choices, uint32_t *numbers, uint32_t count)
{
    for (uint32_t i = 0; i + 1 < count; i++) {
        const uint32_t other = i + gc_choose(choices, count - i);
        const uint32_t held = numbers[i];
        numbers[i] = numbers[other];
        numbers[other] = held;
    }
}
