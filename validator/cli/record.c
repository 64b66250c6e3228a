#include "cli/record.h"

#include <inttypes.h>

#include "host/path.h"
#include "host/save.h"

typedef struct recording {
    gc_arena arena;
    const char *path;
    const cli_targets *targets;
    const gc_result *results;
    gc_baseline_font *fonts;
    gc_problem *problem;
    bool done;
} recording;

static bool write_baseline(FILE *out, const void *context)
{
    const recording *const r = context;
    return gc_write_baseline(out, r->fonts, r->targets->count);
}

static void record(void *context)
{
    recording *const r = context;
    const char *const folder = gc_real_path(&r->arena, gc_folder_of(&r->arena, r->path));
    if (!folder) {
        gc_fail_system(r->problem, "write", r->path);
        return;
    }
    r->fonts = gc_allocate(&r->arena, r->targets->count, sizeof *r->fonts);
    for (size_t i = 0; i < r->targets->count; i++)
        r->fonts[i] = (gc_baseline_font){cli_name_from(&r->arena, folder, &r->targets->items[i]),
                                         &r->results[i]};
    r->done = gc_save_stream(r->path, write_baseline, r, r->problem);
}

bool cli_record_baseline(const char *path, const cli_targets *targets, gc_result *results,
                         gc_problem *problem)
{
    recording r = {.path = path, .targets = targets, .results = results, .problem = problem};

    if (gc_add_up(results, targets->count).failed > 0)
        return gc_fail(problem, "%s was not written, as not every font could be checked", path);
    gc_arena_init(&r.arena, NULL, NULL);
    if (gc_arena_run(&r.arena, record, &r) != GTFCHECK_OK)
        gc_fail_memory(problem);
    gc_arena_free(&r.arena);
    if (!r.done)
        return false;

    uint64_t recorded = 0;
    for (size_t i = 0; i < targets->count; i++) {
        gc_result_accept(&results[i]);
        recorded += results[i].baselined;
    }
    gc_complain("recorded %" PRIu64 " diagnostic%s in %s", recorded, recorded == 1 ? "" : "s",
                path);
    return true;
}
