#include "app/settings.h"

#include "host/names.h"
#include "host/path.h"
#include "host/sfdir.h"
#include "host/terminal.h"
#include "lib/sniff.h"

enum {
    THREADS_MAX = 1024
};

bool app_read_report_format(const gc_arguments *arguments, const char *const *names, size_t *index,
                            gc_problem *problem)
{
    const bool wants_json = gc_argument(arguments, "json") != NULL;
    const char *name = gc_argument(arguments, "format");

    if (!name)
        name = wants_json ? "json" : "text";
    if (!gc_parse_choice(gc_bytes_of(name), "report format", names, index, problem))
        return false;
    return !wants_json || strcmp(names[*index], "json") == 0 ||
           gc_fail(problem, "--json and --format %s ask for different reports", name);
}

static bool read_writer(app_settings *settings, gc_problem *problem)
{
    static const char *const names[] = {"text",   "concise", "json",     "sarif", "junit",
                                        "github", "gitlab",  "markdown", NULL};
    static gc_report_writer *const writers[] = {gc_write_text_report,   gc_write_concise_report,
                                                gc_write_json_report,   gc_write_sarif_report,
                                                gc_write_junit_report,  gc_write_github_report,
                                                gc_write_gitlab_report, gc_write_markdown_report};
    size_t index;

    if (!app_read_report_format(settings->arguments, names, &index, problem))
        return false;
    settings->writer = writers[index];
    settings->style.concise = settings->writer == gc_write_concise_report;
    return true;
}

static bool read_colour(app_settings *settings, gc_problem *problem)
{
    enum {
        AUTO,
        ALWAYS,
        NEVER
    };
    static const char *const names[] = {
        [AUTO] = "auto", [ALWAYS] = "always", [NEVER] = "never", NULL};
    const char *const name = gc_argument(settings->arguments, "color");
    size_t when = AUTO;

    if (name && !gc_parse_choice(gc_bytes_of(name), "choice for --color", names, &when, problem))
        return false;
    settings->style.colour = when == ALWAYS || (when == AUTO && gc_wants_colour(stdout));
    return true;
}

static bool read_ignored(app_settings *settings, const char *option, gc_problem *problem)
{
    const bool covers_split_rules = strcmp(option, "ignore") == 0;
    size_t cursor = 0;

    for (const char *ids; (ids = gc_next_argument(settings->arguments, option, &cursor));)
        do {
            const gc_bytes id = {(const uint8_t *)ids, strcspn(ids, ",")};
            if (!gc_parse_rule_name(id, problem))
                return false;
            for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
                const gc_cover cover = gc_covers_rule(id, (gc_rule_id)rule);
                if (cover > settings->ignored[rule] &&
                    (covers_split_rules || cover != GC_COVER_OLD_ID))
                    settings->ignored[rule] = (uint8_t)cover;
            }
            ids += id.size;
        } while (*ids++ == ',');
    return true;
}

static bool read_releases(app_settings *settings, gc_problem *problem)
{
    size_t cursor = 0;
    for (const char *names; (names = gc_next_argument(settings->arguments, "fontforge", &cursor));)
        do {
            const gc_bytes name = {(const uint8_t *)names, strcspn(names, ",")};
            if (!gc_parse_release(name, &settings->releases, problem))
                return false;
            names += name.size;
        } while (*names++ == ',');
    return true;
}

static bool read_counts(app_settings *settings, gc_problem *problem)
{
    const char *const jobs = gc_argument(settings->arguments, "jobs");
    const char *const repeats = gc_argument(settings->arguments, "max-repeats");
    uint64_t threads = 0;
    uint64_t max_repeats = gc_standard_options().max_repeats;

    if ((jobs && !gc_parse_count(jobs, "-j", 1, THREADS_MAX, &threads, problem)) ||
        (repeats && !gc_parse_count(repeats, "--max-repeats", 0, INT32_MAX, &max_repeats, problem)))
        return false;
    settings->threads = (size_t)threads;
    settings->max_repeats = settings->new_baseline ? 0 : (uint32_t)max_repeats;
    return true;
}

static bool check_consistency(const gc_arguments *arguments, gc_problem *problem)
{
    static const char *const clashes[][2] = {{"config", "no-config"},
                                             {"baseline", "no-baseline"},
                                             {"quiet", "statistics"},
                                             {"update-baseline", "baseline"},
                                             {"update-baseline", "no-baseline"},
                                             {"update-baseline", "write-baseline"}};
    size_t stdin_count = 0;

    for (size_t i = 0; i < GC_COUNT(clashes); i++)
        if (gc_argument(arguments, clashes[i][0]) && gc_argument(arguments, clashes[i][1]))
            return gc_fail(problem, "--%s and --%s cannot go together", clashes[i][0],
                           clashes[i][1]);
    for (size_t i = 0; i < arguments->operand_count; i++)
        stdin_count += strcmp(arguments->operands[i], "-") == 0;
    return stdin_count <= 1 || gc_fail(problem, "standard input (\"-\") can be read only once");
}

bool app_spare_fonts(const gc_arguments *arguments, const char *option, gc_problem *problem)
{
    const char *const path = gc_argument(arguments, option);
    if (path && strcmp(gc_base_name(path), APP_CONFIG_NAME) == 0)
        return gc_fail(problem, "--%s would write to %s, which is named like a configuration",
                       option, path);
    if (!path || (gc_format_of_name(path) == GTFCHECK_FORMAT_UNKNOWN &&
                  !gc_is_sfdir_member(gc_base_name(path))))
        return true;
    return gc_fail(problem, "--%s would write to %s, which is named like a font", option, path);
}

bool app_read_policy_settings(app_settings *settings, const gc_arguments *arguments,
                              gc_problem *problem)
{
    const char *const format = gc_argument(arguments, "as");
    gc_limits limits;

    *settings =
        (app_settings){.arguments = arguments, .max_repeats = gc_standard_options().max_repeats};
    return check_consistency(arguments, problem) && read_ignored(settings, "ignore", problem) &&
           read_ignored(settings, "ignore-only", problem) && read_releases(settings, problem) &&
           gc_limit_arguments(arguments, &limits, problem) &&
           (!format || gc_parse_font_format(format, &settings->format, problem));
}

bool app_shows_text(const app_settings *settings)
{
    return settings->output || settings->writer == gc_write_text_report || settings->style.concise;
}

bool app_read_settings(app_settings *settings, const gc_arguments *arguments, gc_problem *problem)
{
    const char *const output = gc_argument(arguments, "output");

    if (!app_read_policy_settings(settings, arguments, problem))
        return false;
    settings->output = output && strcmp(output, "-") != 0 ? output : NULL;
    settings->new_baseline = gc_argument(arguments, "write-baseline");
    settings->strict = gc_argument(arguments, "strict") != NULL;
    settings->style.quiet = gc_argument(arguments, "quiet") != NULL;
    settings->shows_statistics = gc_argument(arguments, "statistics") != NULL;
    return app_spare_fonts(arguments, "output", problem) &&
           app_spare_fonts(arguments, "write-baseline", problem) &&
           read_writer(settings, problem) && read_colour(settings, problem) &&
           read_counts(settings, problem) &&
           (!settings->shows_statistics || app_shows_text(settings) ||
            gc_fail(problem, "--statistics and the report both need standard output; give the "
                             "report a file with -o"));
}

gc_options app_options_for(const app_settings *settings, const app_target *target)
{
    gc_options options = gc_standard_options();
    gc_problem never; /* app_read_policy_settings has tried the limits */

    options.format = settings->format;
    options.build_model = settings->builds_model;
    options.keeps_tree = settings->keeps_tree || settings->wants_document;
    options.copies_input = settings->wants_document;
    options.omits_sfd_model = settings->omits_sfd_model;
    options.max_repeats = settings->max_repeats;
    gc_apply_config(&target->policy->config, target->config_path, settings->releases, &options);
    (void)gc_limit_arguments(settings->arguments, &options.limits, &never);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (settings->ignored[rule] != GC_COVER_NONE) {
            if (options.severity[rule] != GTFCHECK_SEVERITY_OFF ||
                settings->ignored[rule] > options.set_by[rule])
                options.set_by[rule] = settings->ignored[rule];
            options.severity[rule] = GTFCHECK_SEVERITY_OFF;
        }
    return options;
}
