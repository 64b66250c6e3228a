#include "core/apply.h"

#include <stdlib.h>

#include "core/sort.h"

typedef struct chosen_edit {
    const gc_edit *edit;
} chosen_edit;

typedef struct choice {
    gc_arena *arena;
    const gtfcheck_file *files;
    size_t count;
    uint8_t **taken; /* for each file that has edits, a flag for each place between two bytes */
    GC_LIST(chosen_edit) edits;
} choice;

static bool is_free(const choice *c, const gc_edit *edit)
{
    const gc_span span = edit->span;
    if (span.source >= c->count || (uint64_t)span.offset + span.length > c->files[span.source].size)
        return false;
    return !c->taken[span.source] ||
           !memchr(c->taken[span.source] + span.offset, 1, (size_t)span.length + 1);
}

static void take(choice *c, const gc_edit *edit)
{
    const gc_span span = edit->span;
    const size_t places = c->files[span.source].size + 1;

    if (!c->taken[span.source])
        c->taken[span.source] = memset(gc_resize(c->arena, NULL, places, 1), 0, places);
    memset(c->taken[span.source] + span.offset, 1, (size_t)span.length + 1);
    GC_APPEND(c->arena, c->edits)->edit = edit;
}

static bool choose(choice *c, const gc_diagnostic *diagnostic)
{
    for (uint32_t i = 0; i < diagnostic->edit_count; i++) {
        const gc_span span = diagnostic->edits[i].span;
        const gc_span before = i > 0 ? diagnostic->edits[i - 1].span : (gc_span){0};
        if (!is_free(c, &diagnostic->edits[i]) ||
            (span.source == before.source && span.offset < before.offset + before.length))
            return false;
    }
    for (uint32_t i = 0; i < diagnostic->edit_count; i++)
        take(c, &diagnostic->edits[i]);
    return diagnostic->edit_count > 0;
}

static int compare_edits(const void *left, const void *right)
{
    const gc_edit *const a = ((const chosen_edit *)left)->edit;
    const gc_edit *const b = ((const chosen_edit *)right)->edit;
    if (a->span.source != b->span.source)
        return a->span.source < b->span.source ? -1 : 1;
    if (a->span.offset != b->span.offset)
        return a->span.offset < b->span.offset ? -1 : 1;
    /* Edits at one place belong to one fix, which has them in order. */
    return GC_ORDER(a, b);
}

static uint8_t *put(uint8_t *out, gc_bytes bytes)
{
    return bytes.size > 0 ? (uint8_t *)memcpy(out, bytes.data, bytes.size) + bytes.size : out;
}

static void rewrite(gc_arena *arena, gtfcheck_file *file, const chosen_edit *edits, uint32_t count,
                    gc_moves *moves)
{
    const gc_bytes old = {file->data, file->size};
    uint64_t size = old.size;
    size_t done = 0;

    for (uint32_t i = 0; i < count; i++)
        size = size - edits[i].edit->span.length + edits[i].edit->text.size;
    uint8_t *const data = gc_resize(arena, NULL, size + 1, 1);
    uint8_t *out = data;
    for (uint32_t i = 0; i < count; i++) {
        const gc_edit *const edit = edits[i].edit;
        out = put(put(out, gc_slice(old, done, edit->span.offset - done)), edit->text);
        done = (size_t)edit->span.offset + edit->span.length;
        const uint32_t end = (uint32_t)(out - data);
        *GC_APPEND(arena, *moves) = (gc_move){edit->span, end - (uint32_t)edit->text.size, end};
    }
    put(out, gc_slice(old, done, old.size));
    file->data = data;
    file->size = (size_t)size;
}

static gc_moves apply(gc_arena *arena, gtfcheck_file *files, chosen_edit *edits, uint32_t count)
{
    gc_moves moves = {0};

    if (count > 0)
        qsort(edits, count, sizeof *edits, compare_edits);
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        const uint32_t source = edits[first].edit->span.source;
        while (end < count && edits[end].edit->span.source == source)
            end++;
        rewrite(arena, &files[source], edits + first, end - first, &moves);
    }
    gc_release(arena, edits);
    return moves;
}

gc_moves gc_apply_fixes(gc_arena *arena, gtfcheck_file *files, size_t count,
                        const gc_diagnostic *diagnostics, bool *wanted, uint32_t diagnostic_count)
{
    choice c = {arena, files, count, gc_resize(arena, NULL, count + 1, sizeof *c.taken), {0}};

    for (size_t i = 0; i < count; i++)
        c.taken[i] = NULL;
    for (uint32_t i = 0; i < diagnostic_count; i++)
        wanted[i] = wanted[i] && choose(&c, &diagnostics[i]);
    for (size_t i = 0; i < count; i++)
        gc_release(arena, c.taken[i]);
    gc_release(arena, c.taken);
    return apply(arena, files, c.edits.items, c.edits.count);
}

gc_moves gc_apply_edits(gc_arena *arena, gtfcheck_file *files, const gc_edit *edits, uint32_t count)
{
    chosen_edit *const chosen = gc_resize(arena, NULL, (uint64_t)count + 1, sizeof *chosen);

    for (uint32_t i = 0; i < count; i++)
        chosen[i].edit = &edits[i];
    return apply(arena, files, chosen, count);
}

gc_span gc_moved(const gc_moves *moves, gc_span place)
{
    uint32_t low = 0;

    for (uint32_t high = moves->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (gc_compare_places(moves->items[middle].old, place) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0 || moves->items[low - 1].old.source != place.source)
        return place;
    const gc_move *const last = &moves->items[low - 1];
    const uint32_t old_end = last->old.offset + last->old.length;
    place.offset = place.offset < old_end ? last->start : last->end + (place.offset - old_end);
    return place;
}
