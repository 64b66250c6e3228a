#include <inttypes.h>

#include "app/judge.h"
#include "cli/commands.h"
#include "cli/font_output.h"
#include "format/format.h"
#include "host/escape.h"
#include "host/load.h"
#include "host/names.h"
#include "host/terminal.h"
#include "output/wording.h"

typedef struct format_run {
    app_settings settings;
    const char *output; /* or NULL */
    gc_drops drops;
    bool only_checks, prints_patch, is_quiet;
    FILE *report; /* standard output, unless a font or a patch needs that */
} format_run;

static void write_count(FILE *out, const char **separator, uint64_t count, const char *what)
{
    if (count == 0)
        return;
    fprintf(out, "%s%s: %" PRIu64, *separator, what, count);
    *separator = ", ";
}

static void write_counts(const format_run *run, const char *path, const gc_format_counts *counts)
{
    const char *separator = " (";
    char dropped[32];

    gc_write_path(run->report, GC_FOR_TERMINAL, path, NULL);
    fputs(run->only_checks ? ": would be formatted" : ": formatted", run->report);
    write_count(run->report, &separator, counts->editor_state, "editor state removed");
    write_count(run->report, &separator, counts->sorted, "sorted");
    for (size_t drop = 0; drop < GC_DROP_COUNT; drop++) {
        (void)snprintf(dropped, sizeof dropped, "%s dropped", gc_drop_names[drop]);
        write_count(run->report, &separator, counts->dropped[drop], dropped);
    }
    fputs(*separator == ',' ? ")\n" : "\n", run->report);
}

static gc_exit deliver(const format_run *run, const char *path, const gc_formatting *formatting)
{
    const gc_font_change *const change = &formatting->change;
    const bool is_changed = change->before.files != change->after.files;
    gc_problem problem;

    if (formatting->is_unproved)
        return gc_complain("%s is left as it is: formatting it would change what it means", path);
    if (run->prints_patch ? !cli_print_patch(change, path, GTFCHECK_FORMAT_SFD,
                                             &formatting->arena.limits, &problem)
        : run->output     ? !cli_save_font(change->after, run->output, &problem)
                          : !run->only_checks && !cli_replace_font(change, path, &problem))
        return gc_complain("%s", problem.text);
    if (is_changed && !run->is_quiet)
        write_counts(run, path, &formatting->counts);
    return is_changed && run->only_checks ? GC_EXIT_INVALID : GC_EXIT_OK;
}

/* An error that the configuration or the baseline excuses does not stop it. */
static gc_exit admit(const format_run *run, const app_target *target, gc_job *job)
{
    gc_result result = {0};
    gc_exit status = GC_EXIT_OK;

    app_judge_job(&run->settings, target, job, &result);
    const uint64_t errors = result.counts[GTFCHECK_SEVERITY_ERROR];
    if (result.failed) {
        status = gc_complain("%s", gc_result_failure(&result));
    } else if (errors > 0) {
        gc_write_text_faults(stderr, &result, GTFCHECK_SEVERITY_ERROR,
                             (gc_text_style){.colour = gc_wants_colour(stderr), .concise = true});
        status = gc_complain("%s is not formatted, as it has %" PRIu64
                             " error%s; run \"gtfcheck fix\" on it first",
                             target->path, errors, errors == 1 ? "" : "s");
    }
    gc_result_free(&result);
    return status;
}

static gc_exit format_font(const format_run *run, const app_target *target, gc_font_files font)
{
    const gc_options options = gc_formatting_options(app_judging_options(&run->settings, target));
    gc_formatting formatting = {0};
    gc_problem problem;
    gc_exit status = GC_EXIT_OK;
    gc_job job;

    if (gc_check_files(&job, &options, font) != GTFCHECK_OK) {
        gc_fail_arena(&problem, target->path, &job.arena);
        status = gc_complain("%s", problem.text);
    } else if (job.format == GTFCHECK_FORMAT_GTF || job.format == GTFCHECK_FORMAT_FON) {
        /* A folder may hold fonts of all formats, and these have nothing to format. */
        if (run->output && !cli_save_font(font, run->output, &problem))
            status = gc_complain("%s", problem.text);
    } else if ((status = admit(run, target, &job)) == GC_EXIT_OK) {
        const gtfcheck_status done = gc_format_font(&formatting, &job, &options, font,
                                                    run->drops | target->policy->config.drops);
        if (done == GTFCHECK_OK)
            status = deliver(run, target->path, &formatting);
        else if (done == GTFCHECK_BAD_ARGUMENT)
            status = gc_complain("%s is not an SFD", target->path);
        else if (!gc_fail_arena(&problem, target->path, &formatting.arena))
            status = gc_complain("%s", problem.text);
    }
    gc_formatting_free(&formatting);
    gc_job_free(&job);
    return status;
}

static gc_exit format_target(const format_run *run, const app_target *target)
{
    gc_font_copy copy = {0};
    gc_problem problem;

    if (target->failure)
        return gc_complain("%s", target->failure);
    const gc_options options = app_options_for(&run->settings, target);
    const gc_exit status = gc_read_font(&copy, target->path, &options.limits, &problem)
                               ? format_font(run, target, copy.font)
                               : gc_complain("%s", problem.text);
    gc_font_copy_free(&copy);
    return status;
}

static bool read_options(format_run *run, const gc_arguments *arguments, gc_problem *problem)
{
    size_t cursor = 0;

    if (!app_read_policy_settings(&run->settings, arguments, problem))
        return false;
    for (const char *name; (name = gc_next_argument(arguments, "drop", &cursor));) {
        size_t drop;
        if (!gc_parse_choice(gc_bytes_of(name), "thing to drop", gc_drop_names, &drop, problem))
            return false;
        run->drops |= 1U << drop;
    }
    run->output = gc_argument(arguments, "output");
    run->prints_patch = gc_argument(arguments, "diff") != NULL;
    run->only_checks = run->prints_patch || gc_argument(arguments, "check");
    run->is_quiet = gc_argument(arguments, "quiet") != NULL;
    if (run->output && run->only_checks)
        return gc_fail(problem,
                       "--check and --diff write nothing, so they cannot go with --output");
    for (size_t i = 0; !run->only_checks && !run->output && i < arguments->operand_count; i++)
        if (strcmp(arguments->operands[i], "-") == 0)
            run->output = "-";
    const bool is_filter = run->output && strcmp(run->output, "-") == 0;
    run->report = run->prints_patch || is_filter ? stderr : stdout;
    run->is_quiet |= is_filter && run->drops == 0;
    return true;
}

static gc_exit run_format(const gc_arguments *arguments)
{
    format_run run = {0};
    app_policies policies;
    app_targets targets = {0};
    gc_problem problem;
    gc_exit status = GC_EXIT_OK;

    if (!read_options(&run, arguments, &problem))
        return gc_complain("%s", problem.text);
    app_policies_init(&policies, arguments, !gc_argument(arguments, "no-baseline"));
    if (!app_find_targets(&targets, &policies, &problem))
        status = gc_complain("%s", problem.text);
    else if (run.output && targets.count != 1)
        status = gc_complain("one output takes one font, but there are %" PRIu32, targets.count);
    else
        for (uint32_t i = 0; i < targets.count; i++) {
            const gc_exit own = format_target(&run, &targets.items[i]);
            status = own > status ? own : status;
        }
    app_policies_free(&policies);
    return status;
}

static const gc_option options[] = {
    {"check", 0, NULL, "Write nothing, and exit with 1 if a font would change"},
    {"diff", 0, NULL, "The same, and print the changes as a patch"},
    {"drop", 0, "WHAT", "Also remove these from the font; may be repeated"},
    {"output", 'o', "OUT", "Write the formatted font here, and leave the original"},
    {"quiet", 'q', NULL, "Do not say what changed"},
    {"exclude", 0, "GLOB", "Pass over the fonts and folders that match; may be repeated"},
    APP_OPTIONS_OF_POLICY,
    {0},
};

const gc_command cli_format = {
    .name = "format",
    .usage = "PATH... [OPTION]...",
    .summary = "Take the editor's state out of SFD fonts, so that they diff and merge well",
    .details =
        "Nothing of the font is lost, unless --drop names it: hints, instructions, background,\n"
        "images, guides, spiro, pickles, comments or colours.\n"
        "With \"-\" for PATH, the font goes from standard input to standard output.\n",
    .options = options,
    .least_operands = 1,
    .most_operands = GC_ANY_NUMBER,
    .run = run_format,
};
