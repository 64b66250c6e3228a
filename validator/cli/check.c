#include <inttypes.h>
#include <stdlib.h>

#include "app/judge.h"
#include "cli/advice.h"
#include "cli/commands.h"
#include "cli/record.h"
#include "host/identity.h"
#include "host/parallel.h"
#include "host/save.h"
#include "output/statistics.h"
#include "output/wording.h"

typedef struct check_run {
    app_settings settings;
    app_policies policies;
    app_targets targets;
    gc_result *results; /* one for each target */
} check_run;

static void check_target(void *context, size_t index)
{
    const check_run *const run = context;
    gc_job job;

    app_judge_font(&run->settings, &run->targets.items[index], &job, &run->results[index]);
    gc_job_free(&job);
}

static void show_result(void *context, size_t index)
{
    const check_run *const run = context;
    const gc_result *const result = &run->results[index];

    if (result->failed)
        gc_complain("%s", gc_result_failure(result));
    else if (app_shows_text(&run->settings) && !run->settings.new_baseline &&
             !run->settings.shows_statistics)
        gc_write_text_result(stdout, result, run->settings.style);
}

static bool write_report(FILE *out, const void *context)
{
    const check_run *const run = context;
    return run->settings.writer(out, run->results, run->targets.count);
}

static bool finish(check_run *run, gc_problem *problem)
{
    const app_settings *const settings = &run->settings;
    const char *const updated = gc_argument(settings->arguments, "update-baseline");
    const app_baseline *const baseline = run->policies.named_baseline;

    if (updated && baseline &&
        !cli_update_baseline(updated, &baseline->known, &run->targets, run->results, problem))
        return false;
    if (settings->new_baseline) {
        uint32_t entries;
        if (!cli_record_baseline(settings->new_baseline, &run->targets, run->results, &entries,
                                 problem))
            return false;
        gc_complain("recorded %" PRIu32 " diagnostic%s in %s", entries, entries == 1 ? "" : "s",
                    settings->new_baseline);
        /* So that the report cannot take its place. */
        if (!gc_note_input_at(settings->new_baseline))
            return gc_fail_memory(problem);
    } else if (settings->shows_statistics) {
        gc_write_statistics(stdout, run->results, run->targets.count);
        gc_write_totals(stdout, run->results, run->targets.count);
        fputc('\n', stdout);
    } else if (app_shows_text(settings) && !settings->style.quiet) {
        gc_write_text_totals(stdout, run->results, run->targets.count);
    }
    if (app_shows_text(settings) && !settings->style.quiet)
        cli_write_advice(stdout, settings->arguments, &run->targets, run->results);
    if (app_shows_text(settings) && !settings->output)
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

    if (!app_read_settings(&run.settings, arguments, &problem))
        return gc_complain("%s", problem.text);
    if (!run.settings.output && !run.settings.new_baseline &&
        !gc_argument(arguments, "update-baseline"))
        gc_forgo_saving();
    app_policies_init(&run.policies, arguments,
                      !run.settings.new_baseline && !gc_argument(arguments, "no-baseline"));
    const gc_exit status = app_find_targets(&run.targets, &run.policies, &problem)
                               ? check_targets(&run)
                               : gc_complain("%s", problem.text);
    app_policies_free(&run.policies);
    return status;
}

static const gc_option options[] = {
    {"format", 0, "text|concise|json|sarif|junit|github|gitlab|markdown", "The kind of report"},
    {"json", 0, NULL, "The same as --format json"},
    {"output", 'o', "FILE", "Write the report to this file, and print text"},
    {"quiet", 'q', NULL, "Print only the faults that fail the run"},
    {"statistics", 0, NULL, "Print a count for each rule, not each fault"},
    {"strict", 0, NULL, "Fail on warnings too"},
    {"exclude", 0, "GLOB", "Pass over the fonts and folders that match; may be repeated"},
    APP_OPTIONS_OF_POLICY,
    {"write-baseline", 0, "FILE", "Record today's faults in this file"},
    {"update-baseline", 0, "FILE", "Use this baseline, and drop its stale entries"},
    {"max-repeats", 0, "N", "Show N faults of a rule (100; 0 for all)"},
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
