#include "gtf/layout.h"

#include "core/sort.h"

gtf_layout gtf_empty_layout(gc_arena *arena, gc_bytes input)
{
    return (gtf_layout){
        .arena = arena, .input = input, .word_count = (uint32_t)(input.size / GTF_WORD_SIZE)};
}

void gtf_release_layout(gtf_layout *layout)
{
    gc_release(layout->arena, layout->tables.items);
    gc_release(layout->arena, layout->pages.items);
    gc_release(layout->arena, layout->entries.items);
    gc_release(layout->arena, layout->runs.items);
    *layout = gtf_empty_layout(layout->arena, layout->input);
}

gtf_table gtf_table_at(gc_bytes input, uint32_t start, uint32_t count, bool compacted)
{
    const uint32_t end = start + count;

    return (gtf_table){
        .start = start,
        .count = count,
        .compacted = compacted,
        .first = start - (compacted && gtf_is_marked_null(gtf_word(input, start - 1))),
        .end = end + (compacted && gtf_is_marked_null(gtf_word(input, end))),
    };
}

static bool covers_entries(const gtf_table *a, const gtf_table *b)
{
    return a->first < gtf_entries_end(b) && b->start < a->end;
}

bool gtf_tables_overlap(const gtf_table *a, const gtf_table *b)
{
    return covers_entries(a, b) || covers_entries(b, a);
}

const gtf_table *gtf_claim_table(gtf_layout *layout, const gtf_table *table)
{
    GC_RESERVE(layout->arena, layout->tables, 1);
    gtf_table *const first = layout->tables.items;
    gtf_table *const end = first + layout->tables.count;
    gtf_table *place = end;

    while (place > first && place[-1].start > table->start)
        place--;
    if (place > first && gtf_tables_overlap(place - 1, table))
        return place - 1;
    if (place < end && gtf_tables_overlap(place, table))
        return place;
    memmove(place + 1, place, (size_t)(end - place) * sizeof *place);
    *place = *table;
    layout->tables.count++;
    return NULL;
}

const gtf_table *gtf_table_from(const gtf_layout *layout, uint32_t at)
{
    for (uint32_t i = 0; i < layout->tables.count; i++)
        if (layout->tables.items[i].end > at)
            return &layout->tables.items[i];
    return NULL;
}

const gtf_run *gtf_run_from(const gtf_layout *layout, uint32_t at)
{
    uint32_t low = 0;

    for (uint32_t high = layout->runs.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        const gtf_run *const run = &layout->runs.items[middle];
        if (run->end + run->terminated > at)
            high = middle;
        else
            low = middle + 1;
    }
    return low < layout->runs.count ? &layout->runs.items[low] : NULL;
}

static bool entries_ascend(const gtf_layout *layout)
{
    for (uint32_t i = 1; i < layout->entries.count; i++)
        if (layout->entries.items[i].start < layout->entries.items[i - 1].start)
            return false;
    return true;
}

/* Each entry is packed into one number, under its start. */
void gtf_sort_entries(gtf_layout *layout)
{
    if (entries_ascend(layout))
        return;
    const uint32_t count = layout->entries.count;
    gtf_entry *const entries = layout->entries.items;
    uint64_t *const packed = gc_resize(layout->arena, NULL, count, sizeof *packed);

    for (uint32_t i = 0; i < count; i++)
        packed[i] = (uint64_t)entries[i].start << 32 | (uint32_t)entries[i].page << 24 |
                    (uint32_t)entries[i].index << 16 | entries[i].rank;
    gc_sort_by_high_half(layout->arena, packed, count);
    for (uint32_t i = 0; i < count; i++)
        entries[i] = (gtf_entry){(uint32_t)(packed[i] >> 32), (uint8_t)(packed[i] >> 24),
                                 (uint8_t)(packed[i] >> 16), (uint16_t)packed[i]};
    gc_release(layout->arena, packed);
}

uint32_t gtf_count_glyphs(const gtf_layout *layout)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < layout->pages.count; i++)
        count += layout->pages.items[layout->pages.items[i].owner].glyph_count;
    return count;
}

gtf_commands gtf_glyph_commands(const gtf_layout *layout, const gtf_run *run)
{
    gtf_commands commands = {0};

    for (uint32_t at = run->start; at < run->end; at++) {
        const uint32_t word = gtf_at(layout, at);
        if (gtf_is_vertex(word))
            break;
        if (gtf_is_metric(word))
            commands.at[gtf_command_of(word)] = at;
    }
    return commands;
}

gtf_commands gtf_global_commands(const gtf_layout *layout)
{
    gtf_commands commands = {0};

    for (uint32_t at = layout->globals.start; at < layout->globals.end; at++)
        if (gtf_is_global(gtf_at(layout, at)))
            commands.at[gtf_command_of(gtf_at(layout, at))] = at;
    return commands;
}

gtf_box gtf_stated_box(const gtf_layout *layout, const gtf_commands *commands)
{
    const uint32_t mins = commands->at[GTF_COMMAND_MINS];
    const uint32_t maxs = commands->at[GTF_COMMAND_MAXS];
    const gtf_box whole = GTF_WHOLE_PLANE;

    return (gtf_box){mins ? gtf_at(layout, mins) : whole.mins,
                     maxs ? gtf_at(layout, maxs) : whole.maxs};
}

uint32_t gtf_end_of_contour(const gtf_layout *layout, uint32_t first, uint32_t limit)
{
    uint32_t tag = gtf_tag_of(gtf_at(layout, first));
    uint32_t at = first + 1;

    for (; at < limit && tag != GTF_TAG_END; at++) {
        tag = gtf_tag_of(gtf_at(layout, at));
        if (tag == GTF_TAG_START)
            break;
    }
    return at;
}

uint32_t gtf_control_flag(const gtf_layout *layout, uint32_t first, uint32_t end)
{
    for (uint32_t at = first; at < end; at++) {
        const uint32_t word = gtf_at(layout, at);
        if (gtf_is_vertex(word) && (word & (GTF_OFFCURVE | GTF_CURVE)) == GTF_OFFCURVE)
            return GTF_OFFCURVE;
    }
    return GTF_CURVE;
}
