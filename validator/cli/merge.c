#include <inttypes.h>

#include "app/settings.h"
#include "cli/commands.h"
#include "cli/font_output.h"
#include "fon/fon.h"
#include "gtf/gtf.h"
#include "host/load.h"
#include "host/names.h"
#include "host/path.h"
#include "host/terminal.h"
#include "merge/merge.h"
#include "output/merge_report.h"

enum {
    USUAL_MARKER_SIZE = 7,
    MARKER_SIZE_MAX = 1000,
    GIT_OPERANDS = 5
};

typedef struct merge_run {
    const gc_arguments *arguments;
    const char *const *paths; /* of the three versions */
    const char *name;         /* of the font, for its configuration and for messages */
    const char *output;       /* or NULL to replace our side */
    bool is_for_git;
    gc_merge_request request;
    gc_options options;
    gc_font_copy copies[GC_MERGE_SIDES];
} merge_run;

static bool read_options(merge_run *run, gc_problem *problem)
{
    const gc_arguments *const arguments = run->arguments;
    const bool keeps_ours = gc_argument(arguments, "ours"),
               keeps_theirs = gc_argument(arguments, "theirs");
    uint64_t marker_size = USUAL_MARKER_SIZE;

    run->paths = (const char *const *)arguments->operands;
    run->is_for_git = gc_argument(arguments, "git") != NULL;
    run->output = gc_argument(arguments, "output");
    if (arguments->operand_count != (run->is_for_git ? GIT_OPERANDS : GC_MERGE_SIDES))
        return gc_fail(problem, run->is_for_git ? "--git takes five arguments: %%O %%A %%B %%L %%P"
                                                : "merge takes three fonts: BASE, OURS and THEIRS");
    if (keeps_ours && keeps_theirs)
        return gc_fail(problem, "--ours and --theirs cannot go together");
    if (run->output && strcmp(run->output, "-") == 0 && gc_argument(arguments, "json"))
        return gc_fail(problem, "the font and the JSON report cannot both go to standard output");
    if (run->is_for_git && !gc_parse_count(run->paths[3], "the size of the markers", 1,
                                           MARKER_SIZE_MAX, &marker_size, problem))
        return false;
    run->name = run->paths[run->is_for_git ? 4 : GC_OURS];
    run->request.marker_size = (uint32_t)marker_size;
    run->request.choice = keeps_ours     ? GC_KEEP_OURS
                          : keeps_theirs ? GC_KEEP_THEIRS
                                         : GC_MARK_CONFLICTS;
    return true;
}

/* Of the configuration only the limits count. Under git, a bad one must not stop the merge. */
static bool read_limits(merge_run *run, gc_problem *problem)
{
    gc_arguments named = *run->arguments;
    char *operands[] = {run->arguments->operands[run->is_for_git ? 4 : GC_OURS], NULL};
    app_policies policies;
    app_target target;

    named.operands = operands;
    named.operand_count = 1;
    run->options = gc_standard_options();
    app_policies_init(&policies, &named, false);
    const bool is_found = app_find_target(&target, &policies, problem);
    if (is_found && !target.failure)
        run->options.limits = target.policy->config.limits;
    app_policies_free(&policies);
    if (!is_found && run->is_for_git)
        gc_complain("%s", problem->text);
    return (is_found || run->is_for_git) &&
           gc_limit_arguments(run->arguments, &run->options.limits, problem);
}

static bool is_binary_font(gc_bytes file)
{
    return gtf_recognises(file) || fon_recognises(file);
}

/* Git would take our side for merged if we failed, so a file past the limit is read all the same.
 */
static bool read_versions(merge_run *run, gc_problem *problem)
{
    gc_limits limits = run->options.limits;

    if (run->is_for_git)
        limits.value[GTFCHECK_LIMIT_INPUT_BYTES] = GC_FILE_SIZE_MAX;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        if (!gc_read_font(&run->copies[side], run->paths[side], &limits, problem))
            return false;
        run->request.versions[side] = run->copies[side].font;
    }
    gc_font_files *const versions = run->request.versions;
    if (versions[GC_OURS].is_sfdir && !versions[GC_BASE].is_sfdir &&
        versions[GC_BASE].files->size == 0)
        versions[GC_BASE] = (gc_font_files){.is_sfdir = true};
    if (versions[GC_BASE].is_sfdir != versions[GC_OURS].is_sfdir ||
        versions[GC_THEIRS].is_sfdir != versions[GC_OURS].is_sfdir)
        return gc_fail(problem, "the three fonts must be all files or all .sfdir folders");
    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES && !versions[side].is_sfdir; side++) {
        if (is_binary_font(gc_file_bytes(versions[side].files)))
            return gc_fail(problem, "%s is a binary font; only SFD can be merged",
                           run->is_for_git ? run->name : run->paths[side]);
    }
    return true;
}

static bool is_same_file(const char *one, const char *other)
{
    char real[2][GC_PATH_MAX];

    return gc_resolve_path(one, real[0]) && gc_resolve_path(other, real[1]) &&
           strcmp(real[0], real[1]) == 0;
}

static bool deliver(const merge_run *run, gc_font_files result, gc_problem *problem)
{
    if (run->output && !is_same_file(run->output, run->paths[GC_OURS]))
        return cli_save_font(result, run->output, problem);
    if (strcmp(run->paths[GC_OURS], "-") == 0)
        return cli_save_font(result, "-", problem);
    return cli_rewrite_font(run->request.versions[GC_OURS], result, run->paths[GC_OURS], problem);
}

static gc_exit merge(const merge_run *run)
{
    const bool has_choice = run->request.choice != GC_MARK_CONFLICTS;
    gc_merging merging;
    gc_problem problem;
    gc_exit status = GC_EXIT_OK;

    if (gc_merge_fonts(&merging, &run->options, &run->request) != GTFCHECK_OK) {
        gc_fail_arena(&problem, run->name, &merging.arena);
        status = gc_complain("%s", problem.text);
    } else if (!deliver(run, merging.result, &problem)) {
        status = gc_complain("%s", problem.text);
    } else {
        const gc_merge_report report = {run->name, &merging, run->request.choice};
        const bool is_piped = run->output && strcmp(run->output, "-") == 0;
        if (!gc_argument(run->arguments, "json"))
            gc_write_merge_text(is_piped || run->is_for_git ? stderr : stdout, &report);
        else if (!gc_write_merge_json(stdout, &report))
            status = gc_complain("out of memory");
        if (status == GC_EXIT_OK &&
            (merging.obstacle || (merging.conflicts.count > 0 && !has_choice)))
            status = GC_EXIT_INVALID;
    }
    gc_merging_free(&merging);
    return status;
}

static gc_exit run_merge(const gc_arguments *arguments)
{
    merge_run run = {.arguments = arguments};
    gc_problem problem;

    const bool can_run = read_options(&run, &problem) && read_limits(&run, &problem) &&
                         read_versions(&run, &problem);
    const gc_exit status = can_run ? merge(&run) : gc_complain("%s", problem.text);

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        gc_font_copy_free(&run.copies[side]);
    return status;
}

static const gc_option options[] = {
    {"output", 'o', "OUT", "Write the merged font here, and leave OURS"},
    {"ours", 0, NULL, "Settle each conflict for our side"},
    {"theirs", 0, NULL, "Settle each conflict for their side"},
    {"json", 0, NULL, "Report the conflicts as JSON"},
    {"git", 0, NULL, "Take the arguments of a git merge driver: %O %A %B %L %P"},
    {"config", 0, "FILE", "Take the limits from this, not the nearest .gtfcheck.json"},
    {"no-config", 0, NULL, "Use no configuration file"},
    GC_OPTION_LIMIT,
    {0},
};

const gc_command cli_merge = {
    .name = "merge",
    .usage = "BASE OURS THEIRS [OPTION]...",
    .summary = "Merge two versions of an SFD by glyph and by field",
    .details =
        "The result takes the place of OURS, as with git merge-file. The exit status is 0 for a\n"
        "clean merge, and 1 if the result has conflict markers.\n",
    .options = options,
    .least_operands = GC_MERGE_SIDES,
    .most_operands = GIT_OPERANDS,
    .run = run_merge,
};
