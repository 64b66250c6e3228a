/* Mutates a FON collection: a member, the list of members, a record, or a word of the container. */
#include <stdlib.h>
#include <string.h>

#include "edit.h"

enum {
    AT_COUNT = 6,
    AT_RECORD = 8,
    OFFSET_SIZE = 4,
    MOST_MEMBERS = 8
};

/* Where each member's record starts, and after them the end of the file. */
typedef struct members {
    size_t count, offsets;
    size_t starts[MOST_MEMBERS + 2];
} members;

static size_t after_record(const fuzz_mutation *m, size_t at)
{
    return at + 2 + fuzz_get(m, at, 2);
}

/* False unless the offsets ascend, and leave each member room for its record. */
static bool find_members(const fuzz_mutation *m, members *all)
{
    all->count = fuzz_get(m, AT_COUNT, 2);
    all->offsets = after_record(m, AT_RECORD);
    size_t least = all->offsets + all->count * OFFSET_SIZE;

    for (size_t i = 0; i < all->count && i < MOST_MEMBERS; i++) {
        const size_t at = all->offsets + i * OFFSET_SIZE;
        const uint32_t offset = fuzz_get(m, at, OFFSET_SIZE);
        if (offset > m->size || at + OFFSET_SIZE + offset < least)
            return false;
        all->starts[i] = at + OFFSET_SIZE + offset;
        all->starts[i + 1] = m->size;
        least = after_record(m, all->starts[i]);
    }
    return all->count > 0 && all->count <= MOST_MEMBERS && least <= m->size;
}

static void store_offsets(fuzz_mutation *m, const members *all)
{
    fuzz_put(m, AT_COUNT, 2, (uint32_t)all->count);
    for (size_t i = 0; i < all->count; i++) {
        const size_t at = all->offsets + i * OFFSET_SIZE;
        fuzz_put(m, at, OFFSET_SIZE, (uint32_t)(all->starts[i] - at - OFFSET_SIZE));
    }
}

/* The file has changed its size just before member `first`. */
static void shift(const fuzz_mutation *m, members *all, size_t first)
{
    const size_t old_size = all->starts[all->count];
    for (size_t i = first; i <= all->count; i++)
        all->starts[i] = all->starts[i] + m->size - old_size;
}

static void mutate_member(fuzz_mutation *m, members *all, size_t index)
{
    const size_t start = after_record(m, all->starts[index]);
    const size_t size = all->starts[index + 1] - start;
    fuzz_mutation font = *m;

    font.size = size;
    font.capacity = m->capacity - m->size + size;
    font.data = malloc(font.capacity + 1);
    if (!font.data)
        return;
    memcpy(font.data, m->data + start, size);
    fuzz_mutate_fon(&font);
    m->random = font.random;
    fuzz_replace(m, start, size, fuzz_input(&font));
    free(font.data);
    shift(m, all, index + 1);
}

static void repeat_member(fuzz_mutation *m, members *all, size_t index)
{
    const size_t end = m->size, start = all->starts[index];
    const fuzz_view member = {m->data + start, all->starts[index + 1] - start};

    if (member.size + OFFSET_SIZE > m->capacity - end || !fuzz_replace(m, end, 0, member))
        return;
    all->starts[++all->count] = m->size;
    fuzz_resize(m, all->offsets, 0, OFFSET_SIZE);
    shift(m, all, 0);
}

static void drop_member(fuzz_mutation *m, members *all, size_t index)
{
    fuzz_resize(m, all->starts[index], all->starts[index + 1] - all->starts[index], 0);
    shift(m, all, index + 1);
    memmove(&all->starts[index], &all->starts[index + 1], (all->count-- - index) * sizeof(size_t));
    fuzz_resize(m, all->offsets, OFFSET_SIZE, 0);
    shift(m, all, 0);
}

static void resize_record(fuzz_mutation *m, members *all, size_t index)
{
    const uint32_t size = fuzz_amount(m, 300) - 1;
    const size_t at = all->starts[index];

    if (!fuzz_resize(m, at + 2, fuzz_get(m, at, 2), size))
        return;
    fuzz_put(m, at, 2, size);
    memset(m->data + at + 2, (int)fuzz_below(m, 2), size);
    shift(m, all, index + 1);
}

/* After the offsets are stored, so that the damage stays. */
static void change_word(fuzz_mutation *m, const members *all, size_t index)
{
    const size_t offset = all->offsets + index * OFFSET_SIZE;
    const size_t places[] = {AT_COUNT, AT_RECORD, offset, offset + 2, all->starts[index]};
    const size_t at = FUZZ_PICK(m, places);
    const uint32_t old = fuzz_get(m, at, 2);
    const uint32_t values[] = {0, 1, 0x7FFF, 0xFFFF, old - 1, old + 1, old - 4, old + 4};

    fuzz_put(m, at, 2, FUZZ_PICK(m, values));
}

/* Starts again, with a collection of one new font and empty records. */
static void start_anew(fuzz_mutation *m)
{
    static const uint8_t head[] = {'F', 'N', 'M', 0xE1, 0x10, 0x10, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0};

    m->size = 0;
    if (!fuzz_replace(m, 0, 0, (fuzz_view){head, sizeof head}))
        return;
    fuzz_mutation font = *m;
    font.data += sizeof head;
    font.size = 0;
    font.capacity -= sizeof head;
    fuzz_reshape_fon(&font);
    m->random = font.random;
    m->size += font.size;
}

void fuzz_mutate_fon_collection(fuzz_mutation *m)
{
    static void (*const steps[])(fuzz_mutation *, members *, size_t) = {
        mutate_member, mutate_member, mutate_member, repeat_member, drop_member, resize_record,
    };
    members all;

    if (!find_members(m, &all)) {
        (fuzz_one_in(m, 2) ? start_anew : fuzz_scramble)(m);
        return;
    }
    const size_t index = fuzz_below(m, all.count);
    if (fuzz_one_in(m, 16)) {
        (fuzz_one_in(m, 2) ? fuzz_truncate : fuzz_scramble)(m);
    } else if (fuzz_one_in(m, 5)) {
        change_word(m, &all, index);
    } else {
        FUZZ_PICK(m, steps)(m, &all, index);
        store_offsets(m, &all);
    }
}
