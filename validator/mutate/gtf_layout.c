#include "gtf_layout.h"

#include <stdlib.h>
#include <string.h>

uint32_t fuzz_gtf_words(const fuzz_mutation *m)
{
    return (uint32_t)(m->size / 4);
}

uint32_t fuzz_gtf_word(const fuzz_mutation *m, uint32_t at)
{
    return at < fuzz_gtf_words(m) ? fuzz_get(m, (size_t)at * 4, 4) : 0;
}

void fuzz_gtf_set(fuzz_mutation *m, uint32_t at, uint32_t word)
{
    if (at < fuzz_gtf_words(m))
        fuzz_put(m, (size_t)at * 4, 4, word);
}

uint32_t fuzz_gtf_target(const fuzz_mutation *m, uint32_t slot)
{
    return fuzz_gtf_word(m, slot) & FUZZ_GTF_OFFSET_MASK;
}

void fuzz_gtf_point_at(fuzz_mutation *m, uint32_t slot, uint32_t target)
{
    fuzz_gtf_set(m, slot, fuzz_gtf_word(m, slot) >> 24 << 24 | (target & FUZZ_GTF_OFFSET_MASK));
}

fuzz_gtf_table fuzz_gtf_table_at(const fuzz_mutation *m, uint32_t slot)
{
    fuzz_gtf_table table = {.owner = slot, .start = fuzz_gtf_target(m, slot)};
    if (table.start < FUZZ_GTF_HEADER_WORDS)
        return table;

    table.compacted = (fuzz_gtf_word(m, table.start) | fuzz_gtf_word(m, table.start + 1)) >> 24;
    while (table.length < FUZZ_GTF_TABLE_SIZE && table.start + table.length < fuzz_gtf_words(m) &&
           (!table.compacted || fuzz_gtf_target(m, table.start + table.length) != 0))
        table.length++;
    return table;
}

uint32_t fuzz_gtf_pick_entry(fuzz_mutation *m, fuzz_gtf_table table)
{
    uint32_t chosen = table.start, seen = 0;
    for (uint32_t at = table.start; at < table.start + table.length; at++)
        if (fuzz_gtf_target(m, at) != 0 && fuzz_one_in(m, ++seen))
            chosen = at;
    return chosen;
}

/* Slots are marked first and moved afterwards, because tables may be shared or overlap. */
static void mark_slots(const fuzz_mutation *m, bool *is_slot)
{
    const fuzz_gtf_table directory = fuzz_gtf_table_at(m, FUZZ_GTF_DIRECTORY_SLOT);

    is_slot[FUZZ_GTF_DIRECTORY_SLOT] = is_slot[FUZZ_GTF_GLOBALS_SLOT] = true;
    for (uint32_t entry = directory.start; entry < directory.start + directory.length; entry++) {
        const fuzz_gtf_table page = fuzz_gtf_table_at(m, entry);
        is_slot[entry] = true;
        for (uint32_t i = 0; i < page.length; i++)
            is_slot[page.start + i] = true;
    }
}

static void move_offsets(fuzz_mutation *m, uint32_t at, uint32_t old_count, uint32_t count)
{
    const uint32_t words = fuzz_gtf_words(m);
    bool *const is_slot = calloc(words + FUZZ_GTF_HEADER_WORDS, sizeof *is_slot);
    if (!is_slot)
        return;

    mark_slots(m, is_slot);
    for (uint32_t slot = 0; slot < words; slot++) {
        const uint32_t target = is_slot[slot] ? fuzz_gtf_target(m, slot) : 0;
        if (target > at)
            fuzz_gtf_point_at(m, slot, target < at + old_count ? at : target - old_count + count);
    }
    free(is_slot);
}

bool fuzz_gtf_resize(fuzz_mutation *m, uint32_t at, uint32_t old_count, uint32_t count)
{
    const uint32_t words = fuzz_gtf_words(m);
    if (at > words || old_count > words - at || count > old_count + (m->capacity - m->size) / 4)
        return false;

    if (at < words)
        move_offsets(m, at, old_count, count);
    fuzz_resize(m, (size_t)at * 4, (size_t)old_count * 4, (size_t)count * 4);
    memset(m->data + (size_t)at * 4, 0, (size_t)count * 4);
    return true;
}

void fuzz_gtf_read_table(const fuzz_mutation *m, fuzz_gtf_table table,
                         uint32_t offsets[FUZZ_GTF_TABLE_SIZE])
{
    memset(offsets, 0, FUZZ_GTF_TABLE_SIZE * sizeof *offsets);
    for (uint32_t i = 0; i < table.length; i++) {
        const uint32_t entry = fuzz_gtf_word(m, table.start + i);
        offsets[table.compacted ? entry >> 24 : i] = entry & FUZZ_GTF_OFFSET_MASK;
    }
}

uint32_t fuzz_gtf_append_table(fuzz_mutation *m, const uint32_t offsets[FUZZ_GTF_TABLE_SIZE],
                               bool compacted)
{
    uint32_t at = fuzz_gtf_words(m), used = 0;
    for (uint32_t index = 0; index < FUZZ_GTF_TABLE_SIZE; index++)
        used += offsets[index] != 0;
    if (!fuzz_gtf_resize(m, at, 0, compacted ? used + 2 : FUZZ_GTF_TABLE_SIZE))
        return 0;

    if (compacted)
        fuzz_gtf_set(m, at++, (used - 1) << 24);
    const uint32_t start = at;
    for (uint32_t index = 0; index < FUZZ_GTF_TABLE_SIZE; index++)
        if (!compacted || offsets[index] != 0)
            fuzz_gtf_set(m, at++, (compacted ? index << 24 : 0) | offsets[index]);
    if (compacted)
        fuzz_gtf_set(m, at, (1 + fuzz_below(m, 255)) << 24);
    return start;
}
