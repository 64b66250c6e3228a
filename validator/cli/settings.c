#include "cli/settings.h"

#include "cli/commands.h"
#include "host/names.h"
#include "host/terminal.h"

enum {
    THREADS_MAX = 1024
};

static bool read_writer(cli_settings *settings, gc_problem *problem)
{
    static const char *const names[] = {"text", "json", "sarif", "junit", "github", NULL};
    static gc_report_writer *const writers[] = {gc_write_text_report, gc_write_json_report,
                                                gc_write_sarif_report, gc_write_junit_report,
                                                gc_write_github_report};
    const bool wants_json = gc_argument(settings->arguments, "json") != NULL;
    const char *name = gc_argument(settings->arguments, "format");
    size_t index;

    if (!name)
        name = wants_json ? "json" : "text";
    if (!gc_parse_choice(gc_bytes_of(name), "report format", names, &index, problem))
        return false;
    settings->writer = writers[index];
    return !wants_json || settings->writer == gc_write_json_report ||
           gc_fail(problem, "--json and --format %s ask for different reports", name);
}

static bool read_colour(cli_settings *settings, gc_problem *problem)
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
    settings->colour = when == ALWAYS || (when == AUTO && gc_wants_colour(stdout));
    return true;
}

static bool read_ignored(cli_settings *settings, gc_problem *problem)
{
    size_t cursor = 0;
    for (const char *ids; (ids = gc_next_argument(settings->arguments, "ignore", &cursor));)
        do {
            const gc_bytes id = {(const uint8_t *)ids, strcspn(ids, ",")};
            gc_rule_id rule;
            if (!gc_parse_rule(id, &rule, problem))
                return false;
            settings->ignored[rule] = true;
            ids += id.size;
        } while (*ids++ == ',');
    return true;
}

static bool read_counts(cli_settings *settings, gc_problem *problem)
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
    static const char *const clashes[][2] = {{"config", "no-config"}, {"baseline", "no-baseline"}};
    size_t stdin_count = 0;

    for (size_t i = 0; i < GC_COUNT(clashes); i++)
        if (gc_argument(arguments, clashes[i][0]) && gc_argument(arguments, clashes[i][1]))
            return gc_fail(problem, "--%s and --%s cannot go together", clashes[i][0],
                           clashes[i][1]);
    for (size_t i = 0; i < arguments->operand_count; i++)
        stdin_count += strcmp(arguments->operands[i], "-") == 0;
    return stdin_count <= 1 || gc_fail(problem, "standard input (\"-\") can be read only once");
}

bool cli_read_settings(cli_settings *settings, const gc_arguments *arguments, gc_problem *problem)
{
    const char *const format = gc_argument(arguments, "as");
    const char *const output = gc_argument(arguments, "output");
    gc_limits limits;

    *settings = (cli_settings){
        .arguments = arguments,
        .output = output && strcmp(output, "-") != 0 ? output : NULL,
        .new_baseline = gc_argument(arguments, "write-baseline"),
        .strict = gc_argument(arguments, "strict") != NULL,
    };
    return check_consistency(arguments, problem) && cli_spare_fonts(arguments, "output", problem) &&
           cli_spare_fonts(arguments, "write-baseline", problem) &&
           read_writer(settings, problem) && read_colour(settings, problem) &&
           read_ignored(settings, problem) && read_counts(settings, problem) &&
           gc_limit_arguments(arguments, &limits, problem) &&
           (!format || gc_parse_font_format(format, &settings->format, problem));
}

gc_options cli_options_for(const cli_settings *settings, const cli_target *target)
{
    gc_options options = gc_standard_options();
    gc_problem never; /* cli_read_settings has tried the limits */

    options.format = settings->format;
    options.max_repeats = settings->max_repeats;
    gc_apply_config(&target->policy->config, target->config_path, &options);
    (void)gc_limit_arguments(settings->arguments, &options.limits, &never);
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (settings->ignored[rule])
            options.severity[rule] = GTFCHECK_SEVERITY_OFF;
    return options;
}
