#include "diff/diff.h"

#include "app/settings.h"
#include "cli/commands.h"
#include "host/files.h"
#include "host/load.h"
#include "host/names.h"
#include "host/parallel.h"
#include "host/save.h"
#include "host/terminal.h"
#include "output/diff_report.h"

/*
 * What git gives an external diff: PATH, then FILE HASH MODE of each side. For two names it adds
 * the new one, and then a description of the rename unless the bytes are the same.
 */
enum {
    GIT_UNMERGED_OPERANDS = 1,
    GIT_OLD_FILE = 1,
    GIT_NEW_FILE = 4,
    GIT_OPERANDS = 7,
    GIT_RENAME_OPERANDS = 9
};

typedef enum failure {
    FAIL_ON_CHANGE,
    FAIL_ON_LOSS,
    FAIL_ON_NOTHING
} failure;

typedef struct version {
    char *path;       /* NULL for a font that does not exist */
    const char *name; /* as it is shown */
    char *home;       /* its place in the project, where the path may be a temporary copy's */
    gc_font_copy copy;
    gc_job job;
    bool has_failed;
    gc_problem problem;
} version;

typedef struct request {
    version versions[GC_SIDES];
    gc_options options;
    gc_diff_writer *writer;
    const char *output;
    failure fails_on;
    gc_part_set ignored;
    gc_diff_report report;
} request;

static bool read_format(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    static const char *const names[] = {"text", "json", "markdown", "html", NULL};
    static gc_diff_writer *const writers[] = {gc_write_diff_text, gc_write_diff_json,
                                              gc_write_diff_markdown, gc_write_diff_html};
    size_t index;

    if (!app_read_report_format(arguments, names, &index, problem))
        return false;
    req->writer = writers[index];
    req->report.is_summary = gc_argument(arguments, "summary") != NULL;
    return !req->report.is_summary || req->writer != gc_write_diff_html ||
           gc_fail(problem, "--summary is written as text, JSON or Markdown, but not as HTML");
}

static bool read_ignored_parts(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    size_t cursor = 0, part;

    for (const char *name; (name = gc_next_argument(arguments, "ignore-part", &cursor));) {
        if (!gc_parse_choice(gc_bytes_of(name), "part", gc_part_names, &part, problem))
            return false;
        req->ignored |= 1U << part;
    }
    return true;
}

static bool read_failure(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    static const char *const names[] = {
        [FAIL_ON_CHANGE] = "change", [FAIL_ON_LOSS] = "loss", [FAIL_ON_NOTHING] = "nothing", NULL};
    const char *const name = gc_argument(arguments, "fail-on");
    /* git takes any other status than 0 for a crash. */
    size_t index = gc_argument(arguments, "git") ? FAIL_ON_NOTHING : FAIL_ON_CHANGE;

    if (name && !gc_parse_choice(gc_bytes_of(name), "value of --fail-on", names, &index, problem))
        return false;
    req->fails_on = (failure)index;
    return true;
}

static version version_at(char *path, char *name)
{
    const bool exists = !gc_is_null_device(path);
    return (version){.path = exists ? path : NULL, .name = exists ? name : path, .home = name};
}

static bool read_operands(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    char **const operands = arguments->operands;
    const size_t count = arguments->operand_count;

    if (gc_argument(arguments, "git")) {
        if (count < GIT_OPERANDS || count > GIT_RENAME_OPERANDS)
            return gc_fail(problem,
                           "--git takes the 7 to 9 arguments that git gives a diff driver");
        req->versions[GC_OLD] = version_at(operands[GIT_OLD_FILE], operands[0]);
        req->versions[GC_NEW] =
            version_at(operands[GIT_NEW_FILE], operands[count > GIT_OPERANDS ? GIT_OPERANDS : 0]);
        return true;
    }
    if (count != GC_SIDES)
        return gc_fail(problem, "diff needs two fonts, OLD and NEW, but was given %zu", count);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        req->versions[side] = version_at(operands[side], operands[side]);
    return strcmp(operands[GC_OLD], "-") != 0 || strcmp(operands[GC_NEW], "-") != 0 ||
           gc_fail(problem, "only one of the fonts can come from standard input");
}

static void read_labels(request *req, const gc_arguments *arguments)
{
    size_t cursor = 0;

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const char *const label = gc_next_argument(arguments, "label", &cursor);
        if (!label)
            return;
        req->versions[side].name = label;
    }
}

/* Git stops at any status but 0, and then shows none of the files that follow. */
static bool must_succeed(const request *req, const gc_arguments *arguments)
{
    return gc_argument(arguments, "git") && req->fails_on == FAIL_ON_NOTHING;
}

/*
 * Of the newer font's configuration only the limits and the ignored parts count. Both fonts must
 * be read alike, and the older is often a copy in a temporary folder.
 */
static bool read_options(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    const version *const newer = &req->versions[req->versions[GC_NEW].path ? GC_NEW : GC_OLD];
    char *operands[] = {newer->home, NULL};
    const gc_arguments of_one = {operands, 1, arguments->given, arguments->given_count};
    app_settings settings;
    app_policies policies;
    app_target target;

    req->options = gc_diff_options();
    req->options.build_model = req->writer == gc_write_diff_html;
    if (!app_read_policy_settings(&settings, arguments, problem))
        return false;
    req->options.format = settings.format;
    if (!newer->path)
        return true;
    app_policies_init(&policies, &of_one, false);
    const bool found = app_find_target(&target, &policies, problem) &&
                       (!target.failure || gc_fail(problem, "%s", target.failure));
    if (found) {
        req->options.limits = app_options_for(&settings, &target).limits;
        req->ignored |= target.policy->config.ignored_parts;
    }
    app_policies_free(&policies);
    if (found || !must_succeed(req, arguments))
        return found;
    gc_complain("%s; comparing without a configuration", problem->text);
    return gc_limit_arguments(arguments, &req->options.limits, problem);
}

static bool read_request(request *req, const gc_arguments *arguments, gc_problem *problem)
{
    const char *const output = gc_argument(arguments, "output");

    req->output = output ? output : "-";
    if (!read_format(req, arguments, problem) || !read_failure(req, arguments, problem) ||
        !read_ignored_parts(req, arguments, problem) || !read_operands(req, arguments, problem) ||
        !app_spare_fonts(arguments, "output", problem))
        return false;
    read_labels(req, arguments);
    return read_options(req, arguments, problem);
}

/* An empty file has no format, but it is what a failed save or "git add -N" leaves of a font. */
static bool is_empty(const version *v)
{
    return v->job.diagnostics.found[RULE_FILE_EMPTY] > 0;
}

static bool read_version(version *v, const gc_options *options)
{
    if (!gc_read_font(&v->copy, v->path, &options->limits, &v->problem))
        return false;
    if (gc_check_files(&v->job, options, v->copy.font) != GTFCHECK_OK)
        return gc_fail_arena(&v->problem, v->name, &v->job.arena);
    return v->job.format != GTFCHECK_FORMAT_UNKNOWN || is_empty(v) ||
           gc_fail(&v->problem, "%s is not a font of a known format; --as names one", v->name);
}

static void load(void *context, size_t side)
{
    request *const req = context;
    version *const v = &req->versions[side];

    v->has_failed = v->path && !read_version(v, &req->options);
}

static void describe(void *context, size_t side)
{
    request *const req = context;
    const version *const v = &req->versions[side];

    req->report.fonts[side] = (gc_compared_font){
        v->name, v->job.format, v->job.diagnostics.totals[GTFCHECK_SEVERITY_ERROR]};
}

static bool write_report(FILE *out, const void *context)
{
    const request *const req = context;
    return req->writer(out, &req->report);
}

static bool compare(request *req, gc_diff *diff, gc_problem *problem)
{
    gc_compared_font *const fonts = req->report.fonts;
    gc_diff_input inputs[GC_SIDES] = {{0}};

    gc_run_tasks(&(gc_tasks){GC_SIDES, "fonts", load, describe, req}, 0);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const version *const v = &req->versions[side];
        if (v->has_failed)
            return gc_fail(problem, "%s", v->problem.text);
        if (is_empty(v))
            fonts[side].format = fonts[side == GC_OLD ? GC_NEW : GC_OLD].format;
        else if (v->path)
            inputs[side] = (gc_diff_input){&v->job, v->copy.font};
    }
    const gtfcheck_status status = gc_diff_fonts(diff, &req->options, inputs);
    if (status == GTFCHECK_BAD_ARGUMENT)
        return gc_fail(problem, "cannot compare %s (%s) with %s (%s): convert one of them first",
                       fonts[GC_OLD].path, gc_format_name(fonts[GC_OLD].format), fonts[GC_NEW].path,
                       gc_format_name(fonts[GC_NEW].format));
    if (status != GTFCHECK_OK)
        return gc_fail_arena(problem, fonts[GC_NEW].path, &diff->arena);
    gc_ignore_changes(&diff->changes, req->ignored);
    req->report.changes = &diff->changes;
    req->report.limits = &req->options.limits;
    req->report.colour = strcmp(req->output, "-") == 0 && gc_wants_colour(stdout);
    return gc_save_stream(req->output, write_report, req, problem);
}

/* A Windows .fon, or a font past a limit, must not keep git from showing the files after it. */
static gc_exit give_up(const request *req, const gc_arguments *arguments, const gc_problem *problem)
{
    const gc_exit status = gc_complain("%s", problem->text);
    return must_succeed(req, arguments) ? GC_EXIT_OK : status;
}

static gc_exit run(const gc_arguments *arguments)
{
    request req = {0};
    gc_diff diff = {0};
    gc_problem problem;
    gc_exit status = GC_EXIT_OK;

    if (gc_argument(arguments, "git") && arguments->operand_count == GIT_UNMERGED_OPERANDS) {
        gc_complain("%s is not merged yet", arguments->operands[0]);
        return GC_EXIT_OK;
    }
    if (!read_request(&req, arguments, &problem))
        status = gc_complain("%s", problem.text);
    else if (!compare(&req, &diff, &problem))
        status = give_up(&req, arguments, &problem);
    else if ((req.fails_on == FAIL_ON_CHANGE && diff.changes.all.count > 0) ||
             (req.fails_on == FAIL_ON_LOSS && diff.changes.losses > 0))
        status = GC_EXIT_INVALID;
    gc_diff_free(&diff);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        gc_job_free(&req.versions[side].job);
        gc_font_copy_free(&req.versions[side].copy);
    }
    return status;
}

static const gc_option options[] = {
    {"format", 0, "text|json|markdown|html", "The kind of report"},
    {"json", 0, NULL, "The same as --format json"},
    {"output", 'o', "FILE", "Write the report to this file"},
    {"fail-on", 0, "change|loss|nothing", "What gives exit status 1 (default: any change)"},
    {"summary", 0, NULL, "Count the changes of each part instead of listing them"},
    {"ignore-part", 0, "PART", "Leave out a part, such as hint, background or images"},
    {"label", 0, "NAME", "Call OLD this in the report; a second one names NEW"},
    {"git", 0, NULL, "Take the arguments that git gives a diff driver"},
    {"config", 0, "FILE", "Use this, not the nearest .gtfcheck.json"},
    {"no-config", 0, NULL, "Use no configuration file"},
    {"as", 0, "gtf|fon|sfd", "Read as this format, whatever the files say"},
    GC_OPTION_LIMIT,
    {0},
};

const gc_command cli_diff = {
    .name = "diff",
    .usage = "OLD NEW [OPTION]...",
    .summary = "Show what changed between two versions of a font",
    .details = "A loss is a glyph, a whole outline, a code point, a kern, an anchor or a rule\n"
               "that is gone. The parts are font, glyph, header, code, slot, advance, outline,\n"
               "reference, lookup, anchor, hint, instruction, class, kern, vertical-kern,\n"
               "substitution, positioning, rule, strike, bitmap, other, background and images.\n"
               "Exit status:\n"
               "  0  No change (with --fail-on loss, no loss)\n"
               "  1  Otherwise\n"
               "  2  The fonts could not be compared\n",
    .options = options,
    .most_operands = GC_ANY_NUMBER,
    .run = run,
};
