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
    static const char *const names[GC_PART_COUNT] = {
        [GC_PART_FONT] = "font",
        [GC_PART_GLYPH] = "glyph",
        [GC_PART_HEADER] = "header",
        [GC_PART_CODE] = "code",
        [GC_PART_SLOT] = "slot",
        [GC_PART_ADVANCE] = "advance",
        [GC_PART_OUTLINE] = "outline",
        [GC_PART_REFERENCE] = "reference",
        [GC_PART_LOOKUP] = "lookup",
        [GC_PART_ANCHOR] = "anchor",
        [GC_PART_HINT] = "hint",
        [GC_PART_INSTRUCTION] = "instruction",
        [GC_PART_CLASS] = "class",
        [GC_PART_KERN] = "kern",
        [GC_PART_VERTICAL_KERN] = "vertical-kern",
        [GC_PART_SUBSTITUTION] = "substitution",
        [GC_PART_POSITIONING] = "positioning",
        [GC_PART_RULE] = "rule",
        [GC_PART_STRIKE] = "strike",
        [GC_PART_BITMAP] = "bitmap",
        [GC_PART_OTHER] = "other",
    };
    return names[part];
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
    for (uint32_t i = 0; i < changes->all.count; i++)
        changes->losses += changes->all.items[i].is_loss;
}
