/* Makes one diagnostic of the faults that have one cause. Every decoder's grouping ends here. */
#include <inttypes.h>
#include <stdlib.h>

#include "core/diagnostics.h"
#include "core/sort.h"

enum {
    MANY = 11,
    SHOWN_PLACES_MAX = 3 /* beside the first, unless all repeats are asked for */
};

static const struct {
    uint32_t least; /* faults that make a group */
    bool has_one_subject;
} groupings[] = {
    [GC_ALONE] = {UINT32_MAX, false}, [GC_MANY_FAULTS] = {MANY, false},
    [GC_MANY_USES] = {MANY, true},    [GC_ALL_USES] = {2, true},
    [GC_ALL_LOSSES] = {2, false},
};

static int compare_causes(const gc_diagnostic *a, const gc_diagnostic *b)
{
    int order = GC_ORDER(a->cause.grouping, b->cause.grouping);

    order = order != 0 ? order : GC_ORDER(a->rule, b->rule);
    return order != 0 ? order : GC_ORDER(a->cause.key, b->cause.key);
}

static int compare_for_grouping(const void *left, const void *right)
{
    const gc_diagnostic *a = left;
    const gc_diagnostic *b = right;
    const int order = compare_causes(a, b);

    return order != 0 ? order : GC_ORDER(a->sequence, b->sequence);
}

/* A baseline must see each fault by itself, or fixing one would change what the rest are. */
static bool form_group(const gc_diagnostics *list, const gc_diagnostic *first, uint32_t count)
{
    return count >= groupings[first->cause.grouping].least &&
           (!list->baselined[first->rule] || first->cause.grouping == GC_ALL_LOSSES);
}

/* A number means nothing apart from its glyph, so in a group the glyph stands for it. */
static void take_subjects(gc_diagnostics *list, gc_diagnostic *group, const gc_diagnostic *member)
{
    for (uint32_t i = 0; i < member->subject_count; i++) {
        const char *const name =
            member->subjects[i].is_name ? member->subjects[i].text : member->glyph;
        if (name)
            gc_add_subject_name(list, group, gc_bytes_of(name));
    }
}

static gc_diagnostic merge(gc_diagnostics *list, const gc_diagnostic *members, uint32_t count)
{
    const bool has_one_subject = groupings[members->cause.grouping].has_one_subject;
    gc_diagnostic group = members[0];

    group.subjects = NULL;
    group.subject_count = 0;
    take_subjects(list, &group, &members[0]);
    for (uint32_t i = 1; i < count; i++) {
        const gc_diagnostic *const member = &members[i];
        if (list->max_repeats == 0 || (i <= SHOWN_PLACES_MAX && i <= list->max_repeats))
            gc_add_related(list, &group, member->location.span, "and here");
        if (!has_one_subject)
            take_subjects(list, &group, member);
        for (uint32_t j = 0; j < member->glyph_count; j++)
            if (group.glyph_count == 0 ||
                strcmp(member->glyphs[j], group.glyphs[group.glyph_count - 1]) != 0)
                gc_add_glyph(list, &group, gc_bytes_of(member->glyphs[j]));
        for (uint32_t j = 0; j < member->edit_count; j++)
            gc_add_edit(list, &group, member->fix, member->edits[j].span, member->edits[j].text);
        gc_add_effects(list->arena, &group.effects, member->effects);
    }
    group.message =
        gc_print(list->arena, "%s (and %" PRIu32 " more like it)", group.message, count - 1);
    group.uses = count;
    return group;
}

void gc_group_diagnostics(gc_diagnostics *list)
{
    gc_diagnostic *const all = list->kept.items;
    const uint32_t count = list->kept.count;

    qsort(all, count, sizeof *all, compare_for_grouping);
    list->kept.count = 0;
    for (uint32_t start = 0, end = 0; start < count; start = end) {
        while (end < count && compare_causes(&all[start], &all[end]) == 0)
            end++;
        const bool is_group = form_group(list, &all[start], end - start);
        if (is_group)
            all[start] = merge(list, &all[start], end - start);
        for (uint32_t i = start; i < (is_group ? start + 1 : end); i++)
            if (all[i].cause.grouping == GC_ALONE || gc_count_fault(list, all[i].rule))
                all[list->kept.count++] = all[i];
    }
}

void gc_limit_related(gc_arena *arena, gc_diagnostic *diagnostic, uint32_t max_repeats)
{
    gc_location *const places = diagnostic->related;
    uint32_t shown = 0;

    for (uint32_t start = 0, end = 0; start < diagnostic->related_count; start = end) {
        while (end < diagnostic->related_count &&
               strcmp(places[end].label, places[start].label) == 0)
            end++;
        const uint32_t count =
            max_repeats > 0 && end - start > max_repeats ? max_repeats : end - start;
        memmove(&places[shown], &places[start], count * sizeof *places);
        shown += count;
        if (count < end - start)
            places[shown - 1].label = gc_print(arena, "%s (and in %" PRIu32 " more places)",
                                               places[shown - 1].label, end - start - count);
    }
    diagnostic->related_count = shown;
}
