#include "merge/markers.h"

#include "fix/lines.h"
#include "sfd/text/lines.h"

enum {
    MARKER_SIZE_LEAST = 7
};

typedef GC_LIST(uint8_t) text_list;

static void put(gc_arena *arena, text_list *out, gc_bytes text)
{
    GC_RESERVE(arena, *out, text.size + 1);
    if (text.size > 0 && out->items)
        memcpy(out->items + out->count, text.data, text.size);
    out->count += (uint32_t)text.size;
}

static gc_bytes finished(text_list out)
{
    return out.count > 0 ? (gc_bytes){out.items, out.count} : gc_bytes_of("");
}

static void put_marker(const merge_marking *marking, text_list *out, char sign, const char *label)
{
    if (out->count > 0 && !gc_is_line_end(out->items[out->count - 1]))
        put(marking->arena, out, marking->line_end);
    for (uint32_t i = 0; i < marking->marker_size; i++)
        *GC_APPEND(marking->arena, *out) = (uint8_t)sign;
    put(marking->arena, out, gc_bytes_of(label));
    put(marking->arena, out, marking->line_end);
}

/* Lines that the two share at their start and their end stay outside the markers. */
static void put_either(const merge_marking *marking, text_list *out, gc_bytes ours, gc_bytes theirs)
{
    const size_t shorter = ours.size < theirs.size ? ours.size : theirs.size;
    size_t head = 0, tail = 0;

    if (gc_equal(ours, theirs)) {
        put(marking->arena, out, ours);
        return;
    }
    for (size_t at = 0; at < shorter && ours.data[at] == theirs.data[at]; at++)
        head = ours.data[at] == '\n' ? at + 1 : head;
    for (size_t back = 1;
         head + back <= shorter && ours.data[ours.size - back] == theirs.data[theirs.size - back];
         back++) {
        const bool starts_line =
            (ours.size - back == head || ours.data[ours.size - back - 1] == '\n') &&
            (theirs.size - back == head || theirs.data[theirs.size - back - 1] == '\n');
        tail = starts_line ? back : tail;
    }
    put(marking->arena, out, gc_slice(ours, 0, head));
    put_marker(marking, out, '<', " ours");
    put(marking->arena, out, gc_slice(ours, head, ours.size - head - tail));
    put_marker(marking, out, '=', "");
    put(marking->arena, out, gc_slice(theirs, head, theirs.size - head - tail));
    put_marker(marking, out, '>', " theirs");
    put(marking->arena, out, gc_slice(ours, ours.size - tail, tail));
}

static gc_bytes between(const merge_file *file, size_t start, size_t end)
{
    return end > start ? (gc_bytes){file->text.items + start, end - start} : gc_bytes_of("");
}

gc_bytes merge_mark_passes(const merge_marking *marking, const merge_file *ours,
                           const merge_file *theirs)
{
    text_list out = {0};
    gc_map places = {0};
    size_t done[2] = {0};

    gc_map_reserve(marking->arena, &places, theirs->boundaries.count);
    for (uint32_t i = 0; i < theirs->boundaries.count; i++)
        gc_map_insert(marking->arena, &places, (gc_key){.number = theirs->boundaries.items[i].key},
                      i);
    for (uint32_t i = 0; i < ours->boundaries.count; i++) {
        const merge_boundary own = ours->boundaries.items[i];
        const uint32_t found = gc_map_find(&places, (gc_key){.number = own.key});
        if (found == GC_ABSENT || theirs->boundaries.items[found].offset < done[1])
            continue;
        const size_t other = theirs->boundaries.items[found].offset;
        /* A stale count of glyphs does no harm, but too few slots would. */
        const gc_bytes halves[] = {between(ours, done[0], own.offset),
                                   between(theirs, done[1], other)};
        put_either(marking, &out, halves[0],
                   halves[own.ends_counts && ours->slots == theirs->slots ? 0 : 1]);
        done[0] = own.offset;
        done[1] = other;
    }
    put_either(marking, &out, between(ours, done[0], ours->text.count),
               between(theirs, done[1], theirs->text.count));
    gc_map_free(marking->arena, &places);
    return finished(out);
}

static size_t offset_of_line(const gc_line_changes *lines, size_t side, uint32_t line,
                             gc_bytes text)
{
    return line < lines->sides[side].count
               ? (size_t)(lines->sides[side].items[line].text.data - text.data)
               : text.size;
}

gc_bytes merge_mark_lines(const merge_marking *marking, gc_bytes ours, gc_bytes theirs)
{
    const gc_line_changes lines = gc_compare_lines(marking->arena, ours, theirs);
    const gc_bytes texts[] = {ours, theirs};
    text_list out = {0};
    size_t done = 0;

    for (uint32_t i = 0; i < lines.changes.count; i++) {
        gc_bytes halves[2];
        size_t starts[2];
        for (size_t side = 0; side < 2; side++) {
            const gc_range range = lines.changes.items[i].sides[side];
            starts[side] = offset_of_line(&lines, side, range.first, texts[side]);
            halves[side] =
                gc_slice(texts[side], starts[side],
                         offset_of_line(&lines, side, range.first + range.count, texts[side]) -
                             starts[side]);
        }
        put(marking->arena, &out, gc_slice(ours, done, starts[0] - done));
        put_either(marking, &out, halves[0], halves[1]);
        done = starts[0] + halves[0].size;
    }
    put(marking->arena, &out, gc_slice(ours, done, SIZE_MAX));
    return finished(out);
}

/* How many of that sign the line starts with, if a blank or its end follows them. */
static size_t marker_size_of(gc_bytes line, uint8_t sign)
{
    size_t size = 0;

    while (gc_u8(line, size) == sign)
        size++;
    return size >= MARKER_SIZE_LEAST && gc_u8(line, size) <= ' ' ? size : 0;
}

gc_bytes merge_remove_markers(gc_arena *arena, gc_bytes text, merge_spans *unsettled)
{
    const uint8_t *const end = text.data + text.size;
    const uint8_t *copied = text.data, *opening = NULL;
    gc_bytes halves[2] = {{0}};
    text_list out = {0};
    size_t size = 0;
    bool is_in_second = false;

    if (text.size == 0 || !memchr(text.data, '<', text.size))
        return text;
    for (const uint8_t *at = text.data, *next; at < end; at = next) {
        next = sfd_after_line_end(sfd_find_line_end(at, end), end);
        const gc_bytes line = {at, (size_t)(next - at)};
        if (size == 0 && (size = marker_size_of(line, '<')) > 0) {
            opening = at;
            halves[0] = (gc_bytes){next, SIZE_MAX};
            is_in_second = false;
        } else if (size > 0 && !is_in_second &&
                   (marker_size_of(line, '|') == size || marker_size_of(line, '=') == size)) {
            halves[0].size =
                halves[0].size == SIZE_MAX ? (size_t)(at - halves[0].data) : halves[0].size;
            halves[1].data = next;
            is_in_second = gc_u8(line, 0) == '=';
        } else if (size > 0 && is_in_second && marker_size_of(line, '>') == size) {
            halves[1].size = (size_t)(at - halves[1].data);
            const gc_bytes longer = halves[halves[1].size > halves[0].size];
            put(arena, &out, (gc_bytes){copied, (size_t)(opening - copied)});
            *GC_APPEND(arena, *unsettled) = (gc_span){0, out.count, (uint32_t)longer.size};
            put(arena, &out, longer);
            copied = next;
            size = 0;
        }
    }
    if (copied == text.data)
        return text;
    put(arena, &out, (gc_bytes){copied, (size_t)(end - copied)});
    return finished(out);
}

gc_bytes merge_line_end_of(gc_bytes text)
{
    const uint8_t *const end = text.data + text.size;
    const uint8_t *const stop = text.size > 0 ? sfd_find_line_end(text.data, end) : end;

    return stop < end ? (gc_bytes){stop, (size_t)(sfd_after_line_end(stop, end) - stop)}
                      : gc_bytes_of("\n");
}
