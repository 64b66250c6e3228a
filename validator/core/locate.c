/* Turns spans into lines, columns and excerpts in one sweep, so that decoders count no lines. */
#include <stdlib.h>

#include "core/diagnostics.h"
#include "core/sort.h"

enum {
    HEX_ROW = 16,
    EXCERPT_LEAD_MAX = 60,
    EXCERPT_MAX = 120
};

typedef struct sweep {
    uint32_t source, offset, line_start, line, column;
} sweep;

typedef struct location_slot {
    gc_location *location;
} location_slot;

static int compare_diagnostics(const void *left, const void *right)
{
    const gc_diagnostic *a = left;
    const gc_diagnostic *b = right;
    const int order = gc_compare_places(a->location.span, b->location.span);
    return order != 0 ? order : GC_ORDER(a->sequence, b->sequence);
}

static int compare_slots(const void *left, const void *right)
{
    const location_slot *a = left;
    const location_slot *b = right;
    return gc_compare_places(a->location->span, b->location->span);
}

static bool is_continuation(uint8_t byte)
{
    return (byte & 0xC0) == 0x80;
}

/* LF, CRLF and CR each end a line. A fixed block lets the compiler use vector compares. */
static uint32_t count_line_ends(gc_bytes text, uint32_t from, uint32_t to)
{
    enum {
        BLOCK = 240
    };
    uint32_t count = 0;
    for (; to - from > BLOCK; from += BLOCK) {
        const uint8_t *const block = text.data + from;
        uint8_t in_block = 0;
        uint8_t returns = 0;
#pragma GCC unroll 15
        for (size_t i = 0; i < BLOCK; i++) {
            in_block = (uint8_t)(in_block + (block[i] == '\n'));
            returns = (uint8_t)(returns + (block[i] == '\r'));
        }
        if (returns > 0)
            for (size_t i = 0; i < BLOCK; i++)
                in_block += (uint8_t)((block[i] == '\r') & (block[i + 1] != '\n'));
        count += in_block;
    }
    for (; from < to; from++)
        count +=
            text.data[from] == '\n' || (text.data[from] == '\r' && gc_u8(text, from + 1) != '\n');
    return count;
}

static void advance(sweep *at, gc_bytes text, uint32_t offset)
{
    uint32_t start = offset;
    while (start > at->offset && !gc_is_line_end(text.data[start - 1]))
        start--;
    if (start > at->offset) {
        at->line += count_line_ends(text, at->offset, start);
        at->line_start = start;
        at->column = 1;
    }
    for (uint32_t i = start; i < offset; i++)
        at->column += !is_continuation(text.data[i]);
    at->offset = offset;
}

static void keep_excerpt(gc_arena *arena, gc_location *location, gc_bytes bytes, uint32_t start,
                         size_t size)
{
    const gc_bytes excerpt = gc_slice(bytes, start, size);
    location->excerpt = (gc_bytes){(const uint8_t *)gc_copy_text(arena, excerpt), excerpt.size};
    location->excerpt_lead = location->span.offset - start;
    location->excerpt_fault = location->span.length;
}

static void locate_in_text(gc_arena *arena, gc_location *location, const gc_source *source,
                           sweep *at)
{
    const gc_bytes text = source->bytes;
    const uint32_t offset = location->span.offset;

    advance(at, text, offset);
    location->line = at->line;
    location->column = at->column;

    const uint32_t start =
        offset - at->line_start > EXCERPT_LEAD_MAX ? offset - EXCERPT_LEAD_MAX : at->line_start;
    uint32_t end = offset;
    while (end < text.size && end - start < EXCERPT_MAX && !gc_is_line_end(text.data[end]))
        end++;
    keep_excerpt(arena, location, text, start, end - start);
}

static void locate_in_binary(gc_arena *arena, gc_location *location, gc_bytes bytes)
{
    const gc_span span = location->span;
    /* A fault at the very end shows the last row, not an empty one. */
    const uint32_t anchor =
        span.offset > 0 && span.offset == bytes.size ? span.offset - 1 : span.offset;
    const uint32_t start = anchor - anchor % HEX_ROW;
    const bool spills = span.length > start + HEX_ROW - span.offset;
    keep_excerpt(arena, location, bytes, start, spills ? 2 * HEX_ROW : HEX_ROW);
}

static void locate(gc_diagnostics *list, gc_location *location, sweep *at)
{
    gc_span *const span = &location->span;
    const gc_source *const source = &list->sources.items[span->source];

    if (at->line == 0 || at->source != span->source)
        *at = (sweep){.source = span->source, .line = 1, .column = 1};
    location->path = source->path;
    if (!source->is_text) {
        locate_in_binary(list->arena, location, source->bytes);
        return;
    }
    locate_in_text(list->arena, location, source, at);
    if (source->from_utf16) {
        span->offset *= 2;
        span->length *= 2;
    }
    span->offset += source->mark_size;
}

static int compare_edits(const void *left, const void *right)
{
    const gc_edit *a = left;
    const gc_edit *b = right;
    const int order = gc_compare_places(a->span, b->span);
    return order != 0 ? order : GC_ORDER(a->span.length, b->span.length);
}

/* A fix for decoded UTF-16 is dropped. It comes back once the file is in UTF-8. */
static void place_edits(const gc_diagnostics *list, gc_diagnostic *diagnostic)
{
    for (uint32_t i = 0; i < diagnostic->edit_count; i++) {
        gc_edit *const edit = &diagnostic->edits[i];
        const gc_source *const source = &list->sources.items[edit->span.source];
        if (source->from_utf16 && !edit->is_in_file) {
            gc_withdraw_fix(diagnostic);
            return;
        }
        edit->span.offset += edit->is_in_file ? 0 : source->mark_size;
        edit->is_in_file = true;
        edit->is_text = source->is_text;
        edit->path = source->path;
    }
    if (diagnostic->edit_count > 1)
        qsort(diagnostic->edits, diagnostic->edit_count, sizeof(gc_edit), compare_edits);
}

void gc_order_diagnostics(gc_diagnostics *list)
{
    if (list->kept.count == 0 || list->is_ordered)
        return;
    gc_group_diagnostics(list);
    qsort(list->kept.items, list->kept.count, sizeof(gc_diagnostic), compare_diagnostics);
    list->is_ordered = true;
}

uint32_t gc_first_diagnostic_from(const gc_diagnostics *list, gc_span place)
{
    const gc_diagnostic *const all = list->kept.items;
    uint32_t low = 0;

    for (uint32_t high = list->kept.count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (gc_compare_places(all[middle].location.span, place) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void gc_finish_diagnostics(gc_diagnostics *list)
{
    if (list->kept.count == 0)
        return;
    gc_order_diagnostics(list);

    GC_LIST(location_slot) slots = {0};
    for (uint32_t i = 0; i < list->kept.count; i++) {
        gc_diagnostic *const diagnostic = &list->kept.items[i];
        place_edits(list, diagnostic);
        gc_limit_related(list->arena, diagnostic, list->max_repeats);
        GC_APPEND(list->arena, slots)->location = &diagnostic->location;
        for (uint32_t j = 0; j < diagnostic->related_count; j++)
            GC_APPEND(list->arena, slots)->location = &diagnostic->related[j];
    }
    if (slots.count > 1)
        qsort(slots.items, slots.count, sizeof(location_slot), compare_slots);

    sweep at = {0};
    for (uint32_t i = 0; i < slots.count; i++)
        locate(list, slots.items[i].location, &at);
    gc_release(list->arena, slots.items);
}
