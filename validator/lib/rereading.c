#include "lib/rereading.h"

#include "lib/reading.h"

typedef struct editing {
    gc_rereading *reading;
    gc_font_files font;
    gc_edit *edits;
    bool *wanted;
    uint32_t count;
} editing;

static void edit(void *context)
{
    const editing *const e = context;
    gc_rereading *const r = e->reading;
    gc_diagnostic *const fixes = gc_allocate(&r->arena, e->count, sizeof *fixes);

    for (uint32_t i = 0; i < e->count; i++)
        fixes[i] = (gc_diagnostic){.edits = &e->edits[i], .edit_count = 1};
    r->files = gc_allocate(&r->arena, e->font.count, sizeof *r->files);
    memcpy(r->files, e->font.files, e->font.count * sizeof *r->files);
    r->moves = gc_apply_fixes(&r->arena, r->files, e->font.count, fixes, e->wanted, e->count);
}

const gc_arena *gc_reread(gc_rereading *reading, const gc_options *options, gc_font_files font,
                          gc_edit *edits, bool *wanted, uint32_t count)
{
    gc_rereading_free(reading);
    gc_arena_init(&reading->arena, options->allocator, &options->limits);
    if (gc_arena_run(&reading->arena, edit, &(editing){reading, font, edits, wanted, count}) !=
        GTFCHECK_OK)
        return &reading->arena;
    font.files = reading->files;
    gc_read_files(&reading->job, options, font, NULL);
    reading->errors = gc_count_by_own_severity(&reading->job.diagnostics, GTFCHECK_SEVERITY_ERROR);
    reading->warnings =
        gc_count_by_own_severity(&reading->job.diagnostics, GTFCHECK_SEVERITY_WARNING);
    return &reading->job.arena;
}

void gc_rereading_free(gc_rereading *reading)
{
    gc_job_free(&reading->job);
    gc_arena_free(&reading->arena);
}

uint64_t gc_count_by_own_severity(const gc_diagnostics *list, gtfcheck_severity severity)
{
    uint64_t count = 0;

    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        count += gc_rules[rule].severity == severity ? list->found[rule] : 0;
    return count;
}

bool gc_still_has(const gc_rereading *reading, const gc_diagnostic *fault)
{
    const gc_diagnostics *const list = &reading->job.diagnostics;
    const gc_span place = gc_moved(&reading->moves, fault->location.span);

    for (uint32_t i = gc_first_diagnostic_from(list, place);
         i < list->kept.count && gc_compare_places(list->kept.items[i].location.span, place) == 0;
         i++)
        if (list->kept.items[i].rule == fault->rule)
            return true;
    return false;
}
