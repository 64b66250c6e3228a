#include "conformance/fuzz/fonts.h"

#include <inttypes.h>
#include <stdlib.h>

#include "conformance/suite/strings.h"
#include "core/sort.h"
#include "policy/fingerprint.h"

void cf_open_scratch(gc_arena *scratch, const gc_arena *outer)
{
    gc_arena_init(scratch, NULL, NULL);
    scratch->escape = outer->escape;
}

cf_font cf_copy_font(gc_arena *arena, const cf_font *font)
{
    gtfcheck_file *const files = gc_allocate(arena, font->file_count, sizeof *files);

    for (uint32_t i = 0; i < font->file_count; i++) {
        const char *const path = font->files[i].path;
        files[i].path = path ? gc_copy_text(arena, gc_bytes_of(path)) : NULL;
        files[i].data = gc_copy_text(arena, cf_file_bytes(font, i));
        files[i].size = font->files[i].size;
    }
    return (cf_font){gc_copy_text(arena, gc_bytes_of(font->path)), files, font->file_count};
}

size_t cf_font_size(const cf_font *font)
{
    size_t size = 0;

    for (size_t i = 0; i < font->file_count; i++)
        size += font->files[i].size;
    return size;
}

uint32_t cf_count_lines(const cf_font *font)
{
    uint32_t lines = 0;

    for (uint32_t i = 0; i < font->file_count; i++)
        for (size_t at = 0; at < font->files[i].size; at++)
            lines += cf_file_bytes(font, i).data[at] == '\n';
    return lines;
}

uint64_t cf_hash_font(const cf_font *font)
{
    uint64_t hash = font->file_count;

    for (uint32_t i = 0; i < font->file_count; i++)
        hash = gc_hash_more(hash, cf_file_bytes(font, i));
    return hash;
}

void cf_begin_change(cf_changes *changes)
{
    *GC_APPEND(changes->arena, changes->starts) = changes->edits.count;
}

void cf_extend_change(cf_changes *changes, gc_span span, gc_bytes text)
{
    *GC_APPEND(changes->arena, changes->edits) = (cf_edit){.span = span, .text = text};
}

void cf_adjust_number(cf_changes *changes, gc_span span, int64_t number, int64_t adjustment)
{
    *GC_APPEND(changes->arena, changes->edits) = (cf_edit){span, {0}, true, number, adjustment};
}

void cf_add_change(cf_changes *changes, gc_span span, gc_bytes text)
{
    cf_begin_change(changes);
    cf_extend_change(changes, span, text);
}

/* Of two that start together, the longer comes first, so that it is the one that is made. */
static int compare_edits(const void *left, const void *right)
{
    const cf_edit *const a = left, *const b = right;

    if (a->span.source != b->span.source)
        return GC_ORDER(a->span.source, b->span.source);
    if (a->span.offset != b->span.offset)
        return GC_ORDER(a->span.offset, b->span.offset);
    if (a->span.length != b->span.length)
        return GC_ORDER(b->span.length, a->span.length);
    return GC_ORDER(a->text.size, b->text.size);
}

/* Gives the first adjustment of each span the text that all of them make. They are sorted. */
static void add_up_adjustments(gc_arena *arena, cf_edit *edits, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        cf_edit *const first = &edits[i];
        if (!first->is_adjustment)
            continue;
        int64_t sum = first->number + first->adjustment;
        while (i + 1 < count && edits[i + 1].is_adjustment &&
               compare_edits(first, &edits[i + 1]) == 0)
            sum += edits[++i].adjustment;
        first->text = gc_bytes_of(cf_format(arena, "%" PRId64, sum));
    }
}

static size_t append(uint8_t *data, size_t size, gc_bytes more)
{
    if (more.size > 0)
        memcpy(data + size, more.data, more.size);
    return size + more.size;
}

static gc_bytes edit_file(gc_arena *arena, gc_bytes old, const cf_edit *edits, uint32_t count)
{
    size_t room = old.size, size = 0, copied = 0;

    for (uint32_t i = 0; i < count; i++)
        room += edits[i].text.size;
    uint8_t *const data = gc_allocate(arena, room + 1, 1);
    for (uint32_t i = 0; i < count; i++) {
        if (edits[i].span.offset < copied)
            continue;
        size = append(data, size, gc_slice(old, copied, edits[i].span.offset - copied));
        size = append(data, size, edits[i].text);
        copied = (size_t)edits[i].span.offset + edits[i].span.length;
    }
    return (gc_bytes){data, append(data, size, gc_slice(old, copied, SIZE_MAX))};
}

cf_font cf_apply_changes(const cf_changes *changes, gc_range run, const cf_font *font)
{
    const uint32_t after = run.first + run.count;
    const uint32_t first = changes->starts.items[run.first];
    const uint32_t count =
        (after < changes->starts.count ? changes->starts.items[after] : changes->edits.count) -
        first;
    cf_edit *const edits = gc_allocate(changes->arena, count, sizeof *edits);
    gtfcheck_file *const files = gc_allocate(changes->arena, font->file_count, sizeof *files);
    size_t kept = 0;

    memcpy(edits, changes->edits.items + first, count * sizeof *edits);
    qsort(edits, count, sizeof *edits, compare_edits);
    add_up_adjustments(changes->arena, edits, count);
    for (uint32_t file = 0, end = 0; file < font->file_count; file++) {
        const uint32_t start = end;
        while (end < count && edits[end].span.source == file)
            end++;
        gc_bytes bytes = cf_file_bytes(font, file);
        if (end > start)
            bytes = edit_file(changes->arena, bytes, edits + start, end - start);
        if (bytes.size > 0 || end == start || !cf_is_folder(font))
            files[kept++] = (gtfcheck_file){font->files[file].path, bytes.data, bytes.size};
    }
    return (cf_font){font->path, files, kept};
}
