#include "output/diff_batches.h"

#include <stdlib.h>

#include "core/sort.h"

enum {
    BATCH_MIN = 10,
    SHORT_VALUE_MAX = 40
};

typedef struct candidate {
    gc_listed_change *listed;
    gc_batching batching; /* that is being tried */
} candidate;

static int compare_texts(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "");
}

bool gc_has_short_values(const gc_change *change)
{
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const char *const value = change->values[side];
        if (value && (strlen(value) > SHORT_VALUE_MAX || strchr(value, '\n')))
            return false;
    }
    return true;
}

bool gc_share_values(const gc_listed_change *batch)
{
    for (const gc_listed_change *other = batch->next; other; other = other->next)
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            if (compare_texts(batch->change->values[side], other->change->values[side]) != 0)
                return false;
    return true;
}

/* Gives 0 for two that may share a batch. */
static int compare_kinds(const candidate *a, const candidate *b)
{
    const gc_change *const x = a->listed->change, *const y = b->listed->change;
    const bool over_glyphs = a->batching == GC_OVER_GLYPHS;
    const int orders[] = {
        over_glyphs ? GC_ORDER(a->listed->group->member, b->listed->group->member)
                    : GC_ORDER(a->listed->group, b->listed->group),
        GC_ORDER(x->part, y->part),
        GC_ORDER(x->kind, y->kind),
        GC_ORDER(x->is_loss, y->is_loss),
        compare_texts(x->place, y->place),
        over_glyphs ? compare_texts(x->subject, y->subject) : 0,
    };

    for (size_t i = 0; i < GC_COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return 0;
}

static int compare_candidates(const void *left, const void *right)
{
    const candidate *const a = left, *const b = right;
    const int order = compare_kinds(a, b);

    return order != 0 ? order : GC_ORDER(a->listed, b->listed);
}

/* The values of a header have little in common, and keep a line each. */
static bool may_join(const gc_listed_change *listed, gc_batching batching)
{
    const gc_change *const change = listed->change;

    if (listed->batching != GC_ALONE)
        return false;
    if (batching == GC_OVER_GLYPHS)
        return listed->group->glyph != NULL;
    return change->subject && change->part != GC_PART_HEADER && change->part != GC_PART_OTHER &&
           gc_has_short_values(change);
}

static void find_batches(gc_listed_change *all, size_t total, candidate *room, gc_batching batching)
{
    size_t count = 0;

    for (size_t i = 0; i < total; i++)
        if (may_join(&all[i], batching))
            room[count++] = (candidate){&all[i], batching};
    qsort(room, count, sizeof *room, compare_candidates);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && compare_kinds(&room[first], &room[end]) == 0)
            end++;
        for (size_t i = first; end - first >= BATCH_MIN && i < end; i++) {
            room[i].listed->batching = i == first ? batching : GC_FOLLOWER;
            room[i].listed->next = i + 1 < end ? room[i + 1].listed : NULL;
        }
    }
}

gc_listed_change *gc_list_changes(const gc_changes *changes)
{
    gc_listed_change *const all = calloc((size_t)changes->all.count + 1, sizeof *all);
    candidate *const room = calloc((size_t)changes->all.count + 1, sizeof *room);
    size_t count = 0;

    if (!all || !room) {
        free(all);
        free(room);
        return NULL;
    }
    for (uint32_t i = 0; i < changes->groups.count; i++) {
        const gc_change_group *const group = &changes->groups.items[i];
        for (uint32_t j = 0; j < group->changes.count; j++)
            all[count++] =
                (gc_listed_change){group, .change = &changes->all.items[group->changes.first + j]};
    }
    find_batches(all, count, room, GC_OVER_GLYPHS);
    find_batches(all, count, room, GC_OVER_SUBJECTS);
    free(room);
    return all;
}
