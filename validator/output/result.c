#include "output/result.h"

#include <stdlib.h>

typedef struct filling {
    gc_result *result;
    const gc_diagnostics *list;
    const gc_excuses *excuses;
    uint32_t max_repeats;
} filling;

static const char *copy_text(gc_arena *arena, const char *text)
{
    return text ? gc_copy_text(arena, gc_bytes_of(text)) : NULL;
}

static gc_location copy_location(gc_arena *arena, gc_location location)
{
    location.label = copy_text(arena, location.label ? location.label : "");
    location.path = copy_text(arena, location.path);
    location.excerpt.data = (const uint8_t *)gc_copy_text(arena, location.excerpt);
    return location;
}

static void *copy_items(gc_arena *arena, const void *items, uint32_t count, size_t size)
{
    return count > 0 ? memcpy(gc_allocate(arena, count, size), items, count * size) : NULL;
}

static gc_subject *copy_subjects(gc_arena *arena, const gc_subject *subjects, uint32_t count)
{
    gc_subject *const copy = copy_items(arena, subjects, count, sizeof *copy);
    for (uint32_t i = 0; i < count; i++)
        copy[i].text = copy_text(arena, copy[i].text);
    return copy;
}

static gc_context copy_context(gc_arena *arena, gc_context context)
{
    return (gc_context){copy_text(arena, context.keyword), copy_text(arena, context.part),
                        context.digest};
}

static void copy_known_faults(gc_arena *arena, gc_known_faults *to, const gc_known_faults *from)
{
    for (uint32_t i = 0; i < from->count; i++) {
        gc_known_fault copy = from->items[i];
        copy.glyph = copy_text(arena, copy.glyph);
        copy.context = copy_context(arena, copy.context);
        copy.message = copy_text(arena, copy.message);
        copy.subjects = copy_subjects(arena, copy.subjects, copy.subject_count);
        *GC_APPEND(arena, *to) = copy;
    }
}

static gc_diagnostic copy_diagnostic(gc_arena *arena, gc_diagnostic copy)
{
    copy.message = copy_text(arena, copy.message);
    copy.glyph = copy_text(arena, copy.glyph);
    copy.glyphs = copy_items(arena, copy.glyphs, copy.glyph_count, sizeof *copy.glyphs);
    for (uint32_t i = 0; i < copy.glyph_count; i++)
        copy.glyphs[i] = copy_text(arena, copy.glyphs[i]);
    copy.context = copy_context(arena, copy.context);
    copy.suggestion = copy_text(arena, copy.suggestion);
    copy.location = copy_location(arena, copy.location);
    copy.related = copy_items(arena, copy.related, copy.related_count, sizeof *copy.related);
    for (uint32_t i = 0; i < copy.related_count; i++)
        copy.related[i] = copy_location(arena, copy.related[i]);
    copy.subjects = copy_subjects(arena, copy.subjects, copy.subject_count);
    const gc_effects effects = copy.effects;
    copy.effects = (gc_effects){0};
    gc_add_effects(arena, &copy.effects, effects);
    copy.edits = copy_items(arena, copy.edits, copy.edit_count, sizeof *copy.edits);
    for (uint32_t i = 0; i < copy.edit_count; i++) {
        copy.edits[i].text.data = (const uint8_t *)gc_copy_text(arena, copy.edits[i].text);
        copy.edits[i].path = copy_text(arena, copy.edits[i].path);
    }
    return copy;
}

static void note_left_out(const filling *work, size_t rule)
{
    const gc_rule *const split = &gc_rules[rule];

    if (work->list->ignored[rule] == 0 || work->list->set_by[rule] != GC_COVER_OLD_ID ||
        split->severity != GTFCHECK_SEVERITY_ERROR)
        return;
    for (const gc_rule *parent = gc_parent_rule(split); parent; parent = gc_parent_rule(parent))
        if (parent->severity < split->severity) {
            *GC_APPEND(&work->result->arena, work->result->left_out) =
                (gc_left_out){split, parent, work->list->ignored[rule]};
            return;
        }
}

static void fill(void *context)
{
    const filling *const work = context;
    const gc_diagnostics *const list = work->list;
    gc_result *const result = work->result;
    uint32_t shown[GC_RULE_COUNT] = {0};
    uint32_t baselined[GC_RULE_COUNT] = {0};

    for (uint32_t i = 0; i < list->kept.count; i++) {
        const gc_diagnostic *const diagnostic = &list->kept.items[i];
        if (work->excuses && work->excuses->known[i]) {
            baselined[diagnostic->rule]++;
            continue;
        }
        result->mendable[diagnostic->fix]++;
        if (work->max_repeats == 0 || shown[diagnostic->rule] < work->max_repeats) {
            shown[diagnostic->rule]++;
            gc_diagnostic copy = copy_diagnostic(&result->arena, *diagnostic);
            gc_limit_related(&result->arena, &copy, work->max_repeats);
            *GC_APPEND(&result->arena, result->diagnostics) = copy;
        }
    }
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        const gc_fold fold = {(gc_rule_id)rule, (gtfcheck_severity)list->severity[rule],
                              list->found[rule] - baselined[rule], shown[rule]};
        result->counts[fold.severity] += fold.found;
        result->baselined += baselined[rule];
        if (fold.found > fold.shown)
            *GC_APPEND(&result->arena, result->folds) = fold;
        note_left_out(work, rule);
    }
    if (work->excuses) {
        copy_known_faults(&result->arena, &result->stale, &work->excuses->stale);
        copy_known_faults(&result->arena, &result->standing, &work->excuses->standing);
    }
}

void gc_result_fill(gc_result *result, const gc_job *job, const gc_excuses *excuses,
                    uint32_t max_repeats)
{
    filling work = {result, &job->diagnostics, excuses, max_repeats};

    result->format = job->format;
    result->glyph_count = job->glyph_count;
    gc_arena_init(&result->arena, NULL, &job->arena.limits);
    if (gc_arena_run(&result->arena, fill, &work) != GTFCHECK_OK) {
        gc_problem problem;
        gc_fail_arena(&problem, result->path, &result->arena);
        gc_result_fail(result, &problem);
    }
}

void gc_result_accept(gc_result *result)
{
    for (size_t severity = 0; severity < GC_COUNT(result->counts); severity++) {
        result->baselined += result->counts[severity];
        result->counts[severity] = 0;
    }
    result->diagnostics.count = 0;
    result->folds.count = 0;
    memset(result->mendable, 0, sizeof result->mendable);
}

void gc_result_fail(gc_result *result, const gc_problem *problem)
{
    gc_result_free(result);
    result->failed = true;
    result->failure = strdup(problem->text);
    result->limit = problem->limit;
}

void gc_result_free(gc_result *result)
{
    gc_arena_free(&result->arena);
    free(result->failure);
    *result = (gc_result){.path = result->path};
}

const char *gc_result_failure(const gc_result *result)
{
    return result->failure ? result->failure : "out of memory";
}

bool gc_result_fails_on(const gc_result *result, gtfcheck_severity severity)
{
    return severity >= (result->strict ? GTFCHECK_SEVERITY_WARNING : GTFCHECK_SEVERITY_ERROR);
}

gc_exit gc_result_status(const gc_result *result)
{
    if (result->failed)
        return GC_EXIT_TROUBLE;
    for (size_t severity = 0; severity < GC_COUNT(result->counts); severity++)
        if (result->counts[severity] > 0 && gc_result_fails_on(result, (gtfcheck_severity)severity))
            return GC_EXIT_INVALID;
    return GC_EXIT_OK;
}

gc_totals gc_add_up(const gc_result *results, size_t count)
{
    gc_totals totals = {0};
    for (size_t i = 0; i < count; i++) {
        const gc_exit status = gc_result_status(&results[i]);
        totals.valid += status == GC_EXIT_OK;
        totals.invalid += status == GC_EXIT_INVALID;
        totals.failed += status == GC_EXIT_TROUBLE;
        for (size_t severity = 0; severity < GC_COUNT(totals.counts); severity++)
            totals.counts[severity] += results[i].counts[severity];
    }
    return totals;
}
