#include "fix/lines.h"

enum {
    /* One equal line may be chance, so a run is looked for first. */
    CONVINCING_RUN = 4,
    HASH_FACTOR = 0x01000193
};

typedef struct sighting {
    uint32_t search; /* the entries of earlier searches count as empty */
    uint32_t hash, line;
} sighting;

typedef struct comparison {
    gc_arena *arena;
    gc_line_changes found;
    sighting *seen[2];
    uint32_t slots, search;
} comparison;

static void split(comparison *c, int side, gc_bytes text)
{
    while (text.size > 0) {
        const uint8_t *const end = memchr(text.data, '\n', text.size);
        gc_hashed_line line = {{text.data, end ? (size_t)(end - text.data) + 1 : text.size}, 1};
        for (size_t i = 0; i < line.text.size; i++)
            line.hash = (line.hash ^ text.data[i]) * HASH_FACTOR;
        *GC_APPEND(c->arena, c->found.sides[side]) = line;
        text = gc_slice(text, line.text.size, text.size);
    }
}

static bool are_equal(const comparison *c, uint32_t before, uint32_t after)
{
    return gc_equal(c->found.sides[0].items[before].text, c->found.sides[1].items[after].text);
}

static uint32_t hash_run(const comparison *c, int side, gc_range lines, uint32_t from, uint32_t run)
{
    uint32_t hash = 0;
    for (uint32_t i = from; i < from + run && i < lines.count; i++)
        hash = (hash ^ hash >> 15 ^ c->found.sides[side].items[lines.first + i].hash) * HASH_FACTOR;
    return hash;
}

static sighting *find_slot(const comparison *c, int side, uint32_t hash)
{
    uint32_t slot = hash % c->slots;
    while (c->seen[side][slot].search == c->search && c->seen[side][slot].hash != hash)
        slot = (slot + 1) % c->slots;
    return &c->seen[side][slot];
}

/* What lies before the nearest run that both sides have; all of both, if they have none. */
static gc_line_change find_change(comparison *c, gc_line_change rest, uint32_t run)
{
    c->search++;
    for (uint32_t far = 0; far < rest.sides[0].count || far < rest.sides[1].count; far++)
        for (int side = 0; side < 2; side++) {
            if (far >= rest.sides[side].count)
                continue;
            const uint32_t hash = hash_run(c, side, rest.sides[side], far, run);
            const sighting other = *find_slot(c, !side, hash);
            sighting *const own = find_slot(c, side, hash);
            gc_line_change change = rest;
            change.sides[side].count = far;
            change.sides[!side].count = other.line;
            if (other.search == c->search &&
                are_equal(c, rest.sides[0].first + change.sides[0].count,
                          rest.sides[1].first + change.sides[1].count))
                return change;
            if (own->search != c->search)
                *own = (sighting){c->search, hash, far};
        }
    return rest;
}

static void skip(gc_range *lines, uint32_t count)
{
    *lines = (gc_range){lines->first + count, lines->count - count};
}

static void compare(comparison *c, gc_line_change rest, uint32_t run)
{
    gc_range *const before = &rest.sides[0];
    gc_range *const after = &rest.sides[1];

    while (before->count > 0 && after->count > 0 &&
           are_equal(c, before->first + before->count - 1, after->first + after->count - 1)) {
        before->count--;
        after->count--;
    }
    while (before->count > 0 || after->count > 0) {
        if (before->count > 0 && after->count > 0 && are_equal(c, before->first, after->first)) {
            skip(before, 1);
            skip(after, 1);
            continue;
        }
        const gc_line_change change = find_change(c, rest, run);
        if (run > 1)
            compare(c, change, 1);
        else
            *GC_APPEND(c->arena, c->found.changes) = change;
        skip(before, change.sides[0].count);
        skip(after, change.sides[1].count);
    }
}

gc_line_changes gc_compare_lines(gc_arena *arena, gc_bytes before, gc_bytes after)
{
    comparison c = {.arena = arena};

    split(&c, 0, before);
    split(&c, 1, after);
    const uint32_t counts[] = {c.found.sides[0].count, c.found.sides[1].count};
    c.slots = 2 * (counts[0] > counts[1] ? counts[0] : counts[1]) + 1;
    for (int side = 0; side < 2; side++)
        c.seen[side] = gc_allocate(arena, c.slots, sizeof(sighting));
    compare(&c, (gc_line_change){{{0, counts[0]}, {0, counts[1]}}}, CONVINCING_RUN);
    return c.found;
}
