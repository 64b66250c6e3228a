#include "cli/record.h"

#include <inttypes.h>
#include <stdlib.h>

#include "host/path.h"
#include "host/save.h"
#include "output/baseline.h"

typedef struct named_result {
    const char *name; /* in the baseline */
    const gc_result *result;
} named_result;

typedef struct recording {
    gc_arena arena;
    const char *path;
    const gc_baseline *old; /* when updating */
    const app_targets *targets;
    const gc_result *results;
    gc_known_faults faults;
    uint64_t stale;
    gc_problem *problem;
    bool done;
} recording;

static int compare_names(const void *left, const void *right)
{
    const named_result *a = left;
    const named_result *b = right;
    return strcmp(a->name, b->name);
}

static void add_faults(recording *r, named_result font)
{
    const gc_result *const result = font.result;

    r->stale += result->stale.count;
    for (uint32_t i = 0; i < result->standing.count; i++)
        *GC_APPEND(&r->arena, r->faults) = result->standing.items[i];
    for (uint32_t i = 0; !r->old && i < result->diagnostics.count; i++) {
        const gc_known_fault fault =
            gc_know_fault(&r->arena, font.name, &result->diagnostics.items[i]);
        *GC_APPEND(&r->arena, r->faults) = fault;
    }
}

static void keep_other_fonts(recording *r, const named_result *checked, size_t count)
{
    bool *const is_replaced = gc_allocate(&r->arena, r->old->faults.count, sizeof(bool));

    for (size_t i = 0; i < count; i++) {
        const gc_range entries = gc_baseline_font(r->old, checked[i].name);
        memset(is_replaced + entries.first, true, entries.count);
    }
    for (uint32_t i = 0; i < r->old->faults.count; i++)
        if (!is_replaced[i])
            *GC_APPEND(&r->arena, r->faults) = *gc_baseline_fault(r->old, i);
}

static bool write_baseline(FILE *out, const void *context)
{
    const recording *const r = context;
    return gc_write_baseline(out, r->faults.items, r->faults.count);
}

static bool save(const recording *r)
{
    gc_replacements set = {0};

    if (!r->old)
        return gc_save_stream(r->path, write_baseline, r, r->problem);
    if (gc_prepare_stream(&set, r->path, write_baseline, r, r->problem))
        return gc_commit_replacements(&set, r->problem);
    gc_discard_replacements(&set);
    return false;
}

static void record(void *context)
{
    recording *const r = context;
    const char *const folder = gc_real_path(&r->arena, gc_folder_of(&r->arena, r->path));
    named_result *const fonts = gc_allocate(&r->arena, r->targets->count, sizeof *fonts);
    size_t count = 0;

    if (!folder) {
        gc_fail_system(r->problem, "write", r->path);
        return;
    }
    for (size_t i = 0; i < r->targets->count; i++)
        if (!r->results[i].failed)
            fonts[count++] = (named_result){app_name_from(&r->arena, folder, &r->targets->items[i]),
                                            &r->results[i]};
    qsort(fonts, count, sizeof *fonts, compare_names);
    /* A font that was named twice must not have its faults excused twice. */
    for (size_t i = 0; i < count; i++)
        if (i == 0 || compare_names(&fonts[i - 1], &fonts[i]) != 0)
            add_faults(r, fonts[i]);
    if (r->old)
        keep_other_fonts(r, fonts, count);
    r->done = save(r);
}

static bool run_recording(recording *r)
{
    gc_arena_init(&r->arena, NULL, NULL);
    if (gc_arena_run(&r->arena, record, r) != GTFCHECK_OK)
        gc_fail_memory(r->problem);
    gc_arena_free(&r->arena);
    return r->done;
}

bool cli_record_baseline(const char *path, const app_targets *targets, gc_result *results,
                         uint32_t *entries, gc_problem *problem)
{
    recording r = {.path = path, .targets = targets, .results = results, .problem = problem};

    if (gc_add_up(results, targets->count).failed > 0)
        return gc_fail(problem, "%s was not written, as not every font could be checked", path);
    if (!run_recording(&r))
        return false;
    for (size_t i = 0; i < targets->count; i++)
        gc_result_accept(&results[i]);
    *entries = r.faults.count;
    return true;
}

bool cli_update_baseline(const char *path, const gc_baseline *baseline, const app_targets *targets,
                         gc_result *results, gc_problem *problem)
{
    recording r = {
        .path = path, .old = baseline, .targets = targets, .results = results, .problem = problem};

    if (!run_recording(&r))
        return false;
    for (size_t i = 0; i < targets->count; i++)
        results[i].stale.count = 0;
    gc_complain("dropped %" PRIu64 " stale entr%s from %s", r.stale, r.stale == 1 ? "y" : "ies",
                path);
    return true;
}
