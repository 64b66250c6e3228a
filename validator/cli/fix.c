#include <inttypes.h>
#include <stdlib.h>

#include "app/repair.h"
#include "cli/advice.h"
#include "cli/commands.h"
#include "cli/font_output.h"
#include "host/terminal.h"

typedef struct fix_run {
    app_settings settings;
    const char *output; /* or NULL */
    bool unsafe, prints_patch;
    FILE *report; /* standard output, unless a font or a patch needs that */
} fix_run;

static bool deliver(const fix_run *run, const char *path, const gc_mending *mending,
                    gtfcheck_format format, gc_problem *problem)
{
    const gc_font_change change = {mending->before, mending->after};

    if (run->prints_patch)
        return cli_print_patch(&change, path, format, &mending->arena.limits, problem);
    return run->output ? cli_save_font(change.after, run->output, problem)
                       : cli_replace_font(&change, path, problem);
}

static bool fix_font(const fix_run *run, const app_target *target, gc_result *result,
                     gc_problem *problem)
{
    app_repair repair = {.unsafe = run->unsafe};
    const bool done = app_repair_font(&repair, &run->settings, target, result, problem) &&
                      deliver(run, target->path, &repair.mending, result->format, problem);

    if (done && !run->settings.style.quiet)
        app_write_fixes(run->report, target->path, &repair.mending, run->prints_patch);
    /* What is left of a kind that was tried would only be refused again. */
    if (!repair.mending.is_unfinished)
        result->mendable[GC_FIX_SAFE] = 0;
    if (run->unsafe || repair.mending.is_cut)
        result->mendable[GC_FIX_UNSAFE] = 0;
    app_repair_free(&repair);
    return done;
}

static gc_exit fix_targets(const fix_run *run, const app_targets *targets)
{
    gc_result *const results = calloc((size_t)targets->count + 1, sizeof *results);
    gc_exit status = GC_EXIT_OK;

    if (!results)
        return gc_complain("out of memory");
    for (uint32_t i = 0; i < targets->count; i++) {
        gc_result *const result = &results[i];
        gc_problem problem;
        result->path = targets->items[i].path;
        if (!fix_font(run, &targets->items[i], result, &problem)) {
            gc_result_fail(result, &problem);
            gc_complain("%s", problem.text);
        }
        if (run->output && strcmp(run->output, "-") != 0)
            result->path = run->output;
        gc_write_text_result(run->report, result, run->settings.style);
        status = gc_result_status(result) > status ? gc_result_status(result) : status;
    }
    if (!run->settings.style.quiet) {
        gc_write_text_totals(run->report, results, targets->count);
        if (!run->output)
            cli_write_advice(run->report, run->settings.arguments, targets, results);
    }
    for (uint32_t i = 0; i < targets->count; i++)
        gc_result_free(&results[i]);
    free(results);
    return status;
}

static bool read_options(fix_run *run, const gc_arguments *arguments, gc_problem *problem)
{
    if (!app_read_policy_settings(&run->settings, arguments, problem))
        return false;
    run->output = gc_argument(arguments, "output");
    run->unsafe = gc_argument(arguments, "unsafe") != NULL;
    run->prints_patch = gc_argument(arguments, "diff") != NULL;
    if (run->output && run->prints_patch)
        return gc_fail(problem, "--diff and --output cannot go together");
    for (size_t i = 0; !run->prints_patch && !run->output && i < arguments->operand_count; i++)
        if (strcmp(arguments->operands[i], "-") == 0)
            run->output = "-";

    const bool needs_stdout = run->prints_patch || (run->output && strcmp(run->output, "-") == 0);
    run->report = needs_stdout ? stderr : stdout;
    run->settings.strict = gc_argument(arguments, "strict") != NULL;
    run->settings.style = (gc_text_style){.colour = gc_wants_colour(run->report),
                                          .quiet = gc_argument(arguments, "quiet") != NULL};
    return true;
}

static gc_exit run_fix(const gc_arguments *arguments)
{
    fix_run run = {0};
    app_policies policies;
    app_targets targets = {0};
    gc_problem problem;

    if (!read_options(&run, arguments, &problem))
        return gc_complain("%s", problem.text);
    app_policies_init(&policies, arguments, !gc_argument(arguments, "no-baseline"));
    const bool can_run =
        app_find_targets(&targets, &policies, &problem) &&
        (!run.output || targets.count == 1 ||
         gc_fail(&problem, "one output takes one font, but there are %" PRIu32, targets.count));
    const gc_exit status = can_run ? fix_targets(&run, &targets) : gc_complain("%s", problem.text);
    app_policies_free(&policies);
    return status;
}

static const gc_option options[] = {
    {"unsafe", 0, NULL, "Also make likely guesses, and delete what dangles"},
    {"diff", 0, NULL, "Print the changes as a patch, and write nothing"},
    {"output", 'o', "OUT", "Write the mended font here, and leave the original"},
    {"quiet", 'q', NULL, "Print only the faults that still fail the run"},
    {"strict", 0, NULL, "Fail on the warnings that are left too"},
    {"exclude", 0, "GLOB", "Pass over the fonts and folders that match; may be repeated"},
    APP_OPTIONS_OF_POLICY,
    {0},
};

const gc_command cli_fix = {
    .name = "fix",
    .usage = "PATH... [OPTION]...",
    .summary = "Mend the faults that can be mended, and report the rest",
    .details = "Only the faulty bytes change. The exit status is that of checking the result.\n"
               "With \"-\" for PATH, the font goes from standard input to standard output.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run_fix,
};
