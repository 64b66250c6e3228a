#include "cli/commands.h"
#include "cli/load.h"
#include "host/save.h"
#include "output/document_json.h"
#include "output/model_json.h"

static bool write_model(FILE *out, const void *font)
{
    return gc_write_model(out, font);
}

static bool write_document(FILE *out, const void *job)
{
    return gc_write_document(out, *(gc_job *const *)job);
}

static bool dump_document(gc_job *job, const char *path, const char *output, gc_problem *problem)
{
    if (gc_save_stream(output ? output : "-", write_document, &job, problem))
        return true;
    return job->arena.status != GTFCHECK_OK && gc_fail_arena(problem, path, &job->arena);
}

static bool dump_model(const gc_job *job, const char *path, const char *output, gc_problem *problem)
{
    const uint64_t most = job->arena.limits.value[GTFCHECK_LIMIT_POINTS];
    if (gc_model_point_count(job->font, most) > most)
        return gc_fail_limit(problem, path, &job->arena.limits, GTFCHECK_LIMIT_POINTS);
    return gc_save_stream(output ? output : "-", write_model, job->font, problem);
}

static gc_exit run(const gc_arguments *arguments)
{
    const char *const path = arguments->operands[0];
    const char *const output = gc_argument(arguments, "output");
    const bool wants_all = gc_argument(arguments, "all") != NULL;
    gc_problem problem = {0};
    gc_job job;

    if (!app_spare_fonts(arguments, "output", &problem))
        return gc_complain("%s", problem.text);
    gc_exit status = cli_load_font(&job, arguments, wants_all ? CLI_TO_LIST_ALL : CLI_TO_LIST);
    if (status == GC_EXIT_OK && !(wants_all && job.sfd ? dump_document(&job, path, output, &problem)
                                                       : dump_model(&job, path, output, &problem)))
        status = gc_complain("%s", problem.text);
    gc_job_free(&job);
    return status;
}

static const gc_option options[] = {
    {"all", 0, NULL, "Of an SFD, print all that it means: names, kerning, lookups, layers, hints"},
    {"output", 'o', "FILE", "Write to this file, not to standard output"},
    CLI_OPTIONS_OF_LOADING,
    {0},
};

const gc_command cli_dump = {
    .name = "dump",
    .usage = "FILE [OPTION]...",
    .summary = "Print a font's glyphs and metrics as JSON",
    .options = options,
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
