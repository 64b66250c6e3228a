#include "diff/common/changes.h"

#include <stdlib.h>

#include "core/sort.h"

const char *gc_change_kind_name(gc_change_kind kind)
{
    static const char *const names[] = {[GC_ADDED] = "added",
                                        [GC_REMOVED] = "removed",
                                        [GC_RENAMED] = "renamed",
                                        [GC_CHANGED] = "changed"};
    return names[kind];
}

const char *gc_part_name(gc_part part)
{
    return gc_part_names[part];
}

static int compare_groups(const void *left, const void *right)
{
    const gc_change_group *const a = left;
    const gc_change_group *const b = right;

    if (a->member != b->member)
        return a->member < b->member ? -1 : 1;
    if (!a->glyph != !b->glyph)
        return a->glyph ? 1 : -1;
    /* Without its sign, GC_NO_CODE comes last. */
    if (a->code != b->code)
        return (uint32_t)a->code < (uint32_t)b->code ? -1 : 1;
    const int by_name = a->glyph ? strcmp(a->glyph, b->glyph) : 0;
    return by_name != 0 ? by_name : GC_ORDER(a->changes.first, b->changes.first);
}

void gc_finish_changes(gc_changes *changes)
{
    if (changes->groups.count > 1)
        qsort(changes->groups.items, changes->groups.count, sizeof(gc_change_group),
              compare_groups);
    changes->losses = 0;
    for (uint32_t i = 0; i < changes->all.count; i++)
        changes->losses += changes->all.items[i].is_loss;
}

static bool is_among(const gc_change *change, gc_part_set parts)
{
    return (parts >> change->part & 1) ||
           (change->is_of_background && parts >> GC_IN_BACKGROUND & 1) ||
           (change->is_of_image && parts >> GC_OF_IMAGE & 1);
}

static int compare_starts(const void *left, const void *right)
{
    return GC_ORDER(((const gc_change_group *)left)->changes.first,
                    ((const gc_change_group *)right)->changes.first);
}

void gc_ignore_changes(gc_changes *changes, gc_part_set parts)
{
    uint32_t groups = 0, kept = 0;

    if (parts == 0 || changes->groups.count == 0)
        return;
    /* In this order each change moves only towards the start. */
    qsort(changes->groups.items, changes->groups.count, sizeof(gc_change_group), compare_starts);
    for (uint32_t i = 0; i < changes->groups.count; i++) {
        gc_change_group group = changes->groups.items[i];
        const uint32_t first = kept;
        for (uint32_t at = group.changes.first; at < group.changes.first + group.changes.count;
             at++)
            if (!is_among(&changes->all.items[at], parts))
                changes->all.items[kept++] = changes->all.items[at];
        group.changes = (gc_range){first, kept - first};
        if (kept > first)
            changes->groups.items[groups++] = group;
    }
    changes->ignored += changes->all.count - kept;
    changes->groups.count = groups;
    changes->all.count = kept;
    gc_finish_changes(changes);
}

gc_part_tally gc_tally_part(const gc_changes *changes, gc_part part)
{
    gc_part_tally tally = {0};

    for (uint32_t i = 0; i < changes->all.count; i++) {
        const gc_change *const change = &changes->all.items[i];
        tally.total += change->part == part;
        tally.kinds[change->kind] += change->part == part;
        tally.losses += change->part == part && change->is_loss;
    }
    return tally;
}
