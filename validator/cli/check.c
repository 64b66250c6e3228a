#include <stdlib.h>

#include "cli/commands.h"
#include "cli/record.h"
#include "cli/settings.h"
#include "host/input.h"
#include "host/load.h"
#include "host/parallel.h"
#include "host/save.h"
#include "output/text.h"

enum {
    MANY_FONTS = 32
};

typedef struct check_run {
    cli_settings settings;
    cli_policies policies;
    cli_targets targets;
    gc_result *results; /* one for each target */
} check_run;

static bool keep_result(gc_result *result, const gc_job *job, const gc_baseline *baseline,
                        const char *name, uint32_t max_repeats)
{
    bool *const known = baseline ? gc_match_baseline(baseline, name, &job->diagnostics) : NULL;
    if (baseline && !known)
        return false;
    gc_result_fill(result, job, known, max_repeats);
    free(known);
    return true;
}

static bool check_font(const cli_settings *settings, const cli_target *target, gc_result *result,
                       gc_problem *problem)
{
    const cli_baseline *const all = target->policy->baseline;
    const gc_baseline *const baseline =
        all && gc_baseline_has_font(&all->known, target->baseline_path) ? &all->known : NULL;
    gc_options options = cli_options_for(settings, target);
    gc_job job;

    if (baseline)
        options.max_repeats = 0;
    result->strict = settings->strict || target->policy->config.strict;
    const bool done =
        gc_check_path(&job, &options, target->path, problem) &&
        (keep_result(result, &job, baseline, target->baseline_path, settings->max_repeats) ||
         gc_fail_memory(problem));
    gc_job_free(&job);
    return done;
}

static void check_target(void *context, size_t index)
{
    const check_run *const run = context;
    const cli_target *const target = &run->targets.items[index];
    gc_result *const result = &run->results[index];
    gc_problem problem;

    result->path = target->path;
    if (target->failure)
        gc_fail(&problem, "%s", target->failure);
    if (target->failure || !check_font(&run->settings, target, result, &problem))
        gc_result_fail(result, &problem);
}

/* Standard output has text, unless another kind of report needs it. */
static bool shows_text(const cli_settings *settings)
{
    return settings->output || settings->writer == gc_write_text_report;
}

static void show_result(void *context, size_t index)
{
    const check_run *const run = context;
    const gc_result *const result = &run->results[index];

    if (result->failed)
        gc_complain("%s", gc_result_failure(result));
    else if (shows_text(&run->settings) && !run->settings.new_baseline)
        gc_write_text_result(stdout, result, run->settings.colour);
}

static bool write_report(FILE *out, const void *context)
{
    const check_run *const run = context;
    return run->settings.writer(out, run->results, run->targets.count);
}

static bool finish(check_run *run, gc_problem *problem)
{
    const cli_settings *const settings = &run->settings;

    if (settings->new_baseline) {
        if (!cli_record_baseline(settings->new_baseline, &run->targets, run->results, problem))
            return false;
    } else if (shows_text(settings)) {
        gc_write_text_totals(stdout, run->results, run->targets.count);
    }
    if (shows_text(settings) && !settings->output)
        return true;
    return gc_save_stream(settings->output ? settings->output : "-", write_report, run, problem);
}

static gc_exit check_targets(check_run *run)
{
    const size_t count = run->targets.count;
    gc_problem problem;

    run->results = calloc(count + 1, sizeof *run->results);
    if (!run->results)
        return gc_complain("out of memory");
    if (count >= MANY_FONTS)
        gc_expect_many_files();
    gc_run_tasks(&(gc_tasks){count, "fonts", check_target, show_result, run},
                 run->settings.threads);

    gc_exit status = finish(run, &problem) ? GC_EXIT_OK : gc_complain("%s", problem.text);
    for (size_t i = 0; i < count; i++) {
        if (gc_result_status(&run->results[i]) > status)
            status = gc_result_status(&run->results[i]);
        gc_result_free(&run->results[i]);
    }
    free(run->results);
    return status;
}

static gc_exit run_check(const gc_arguments *arguments)
{
    check_run run = {0};
    gc_problem problem;

    if (!cli_read_settings(&run.settings, arguments, &problem))
        return gc_complain("%s", problem.text);
    cli_policies_init(&run.policies, arguments,
                      !run.settings.new_baseline && !gc_argument(arguments, "no-baseline"));
    const gc_exit status = cli_find_targets(&run.targets, &run.policies, &problem)
                               ? check_targets(&run)
                               : gc_complain("%s", problem.text);
    cli_policies_free(&run.policies);
    return status;
}

static const gc_option options[] = {
    {"format", 0, "text|json|sarif|junit|github", "The kind of report"},
    {"json", 0, NULL, "The same as --format json"},
    {"output", 'o', "FILE", "Write the report to this file, and print text"},
    {"strict", 0, NULL, "Fail on warnings too"},
    {"ignore", 0, "RULE", "Turn a rule off; may be repeated"},
    CLI_OPTION_AS,
    {"config", 0, "FILE", "Use this, not the nearest .gtfcheck.json"},
    {"no-config", 0, NULL, "Use no configuration file"},
    {"baseline", 0, "FILE", "Report only faults that this file lacks"},
    {"no-baseline", 0, NULL, "Leave out the configuration's baseline"},
    {"write-baseline", 0, "FILE", "Record today's faults in this file"},
    {"max-repeats", 0, "N", "Show N faults of a rule (100; 0 for all)"},
    GC_OPTION_LIMIT,
    {"jobs", 'j', "N", "Check N fonts at once (one for each core)"},
    {"color", 0, "auto|always|never", "When to use colour"},
    {0},
};

const gc_command cli_check = {
    .name = "check",
    .usage = "PATH... [OPTION]...",
    .summary = "Report every fault in fonts, or in folders of them",
    .details = "A PATH is a font, a folder to search for .gtf, .fon, .sfd, .asfd and .sfdir\n"
               "fonts, or \"-\" for standard input.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run_check,
};
