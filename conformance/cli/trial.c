#include "conformance/cli/trial.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "conformance/cli/commands.h"
#include "conformance/report/report.h"
#include "conformance/suite/files.h"
#include "conformance/suite/strings.h"
#include "host/input.h"
#include "host/names.h"
#include "host/save.h"

enum {
    USUAL_OUTPUT_MEBIBYTES = 16,
    MOST_OUTPUT_MEBIBYTES = 256,
    MOST_PATTERNS = 10000
};

/* In the same order. */
static const char *const format_names[] = {"text", "json", "junit", "html", NULL};
static const struct {
    const char *file;
    bool (*write)(FILE *out, const void *run);
} formats[] = {
    {"report.txt", cf_write_text},
    {"report.json", cf_write_json},
    {"junit.xml", cf_write_junit},
    {"report.html", cf_write_html},
};

static bool read_choices(cf_trial *trial)
{
    static const char *const tolerances[] = {"approximate", "exact", NULL};
    cf_invocation *invocation = trial->invocation;
    const char *tolerance = gc_argument(invocation->arguments, "tolerance");
    const char *format = gc_argument(invocation->arguments, "format");
    size_t index = 0;

    if (gc_argument(invocation->arguments, "json")) {
        if (format && strcmp(format, "json") != 0)
            return gc_fail(&invocation->problem, "--json and --format %s disagree", format);
        format = "json";
    }
    if (tolerance && !gc_parse_choice(gc_bytes_of(tolerance), "tolerance", tolerances, &index,
                                      &invocation->problem))
        return false;
    invocation->run.tolerance = (cf_tolerance)(CF_TOLERANCE_APPROXIMATE + index);
    return !format || gc_parse_choice(gc_bytes_of(format), "format", format_names, &trial->format,
                                      &invocation->problem);
}

static bool read_expected_failures(cf_trial *trial)
{
    cf_invocation *invocation = trial->invocation;
    const char *path = gc_argument(invocation->arguments, "expected-failures");
    cf_pattern_list *list = &trial->expected_failures;
    gc_buffer file;

    if (!path)
        return true;
    if (!gc_read_file(&file, path, NULL, &invocation->problem))
        return false;
    *list = cf_parse_patterns(&invocation->arena, gc_buffer_bytes(&file));
    free(file.data);
    if (list->fault)
        return gc_fail(&invocation->problem, "%s:%" PRIu32 ": %s", path, list->bad_line,
                       list->fault);
    if (list->patterns.count > MOST_PATTERNS)
        return gc_fail(&invocation->problem, "%s: over the limit of %d expected failures", path,
                       MOST_PATTERNS);
    if (!invocation->run.partial_because)
        invocation->run.partial_because = "--expected-failures";
    return true;
}

static void compose_repeat(cf_invocation *invocation, const char *subcommand, const char *source)
{
    static const char *const kept[] = {"corpus", "tolerance", "timeout", "max-output"};
    gc_arena *arena = &invocation->arena;
    const char *before =
        cf_format(arena, "%s %s", cf_shell_word(arena, cf_invocation()), subcommand);

    for (size_t i = 0; i < GC_COUNT(kept); i++) {
        const char *value = gc_argument(invocation->arguments, kept[i]);
        if (value)
            before = cf_format(arena, "%s --%s %s", before, kept[i], cf_shell_word(arena, value));
    }
    invocation->run.repeat_before = cf_format(arena, "%s --only ", before);
    invocation->run.repeat_after = cf_format(arena, " -- %s", source);
}

/* Before the tests, so that a long run is not lost to a slip. */
static bool prepare_report_folder(cf_invocation *invocation)
{
    const char *folder = gc_argument(invocation->arguments, "report");

    return !folder || (cf_make_folder(folder) && access(folder, W_OK) == 0) ||
           gc_fail_system(&invocation->problem, "write reports into", folder);
}

bool cf_begin_trial(cf_trial *trial, cf_invocation *invocation, const char *subcommand,
                    const char *source)
{
    const char *name = gc_argument(invocation->arguments, "name");
    cf_run *run = &invocation->run;

    *trial = (cf_trial){.invocation = invocation};
    trial->progress = gc_progress_start(invocation->selected.count, "tests");
    run->results =
        gc_allocate(&invocation->arena, invocation->suite.tests.count, sizeof *run->results);
    run->implementation = name ? name : source;
    compose_repeat(invocation, subcommand, source);
    return cf_count_option(invocation, "max-output", USUAL_OUTPUT_MEBIBYTES, MOST_OUTPUT_MEBIBYTES,
                           &trial->output_mebibytes) &&
           read_choices(trial) && read_expected_failures(trial) &&
           prepare_report_folder(invocation);
}

static bool is_expected_to_fail(const cf_trial *trial, const cf_test *test)
{
    for (uint32_t i = 0; i < trial->expected_failures.patterns.count; i++)
        if (cf_name_matches(trial->expected_failures.patterns.items[i].text, test->name))
            return true;
    return false;
}

bool cf_take_answer(cf_trial *trial, uint32_t number, const cf_answer *answer)
{
    cf_invocation *invocation = trial->invocation;
    const cf_test *test = &invocation->suite.tests.items[number];
    cf_result *result = &invocation->run.results[number];

    *result = cf_judge(&invocation->arena, test, answer, invocation->run.tolerance);
    result->is_expected = cf_has_failed(result) && is_expected_to_fail(trial, test);
    gc_progress_show(&trial->progress, ++trial->answered);
    return !cf_fails_run(test, result) || !gc_argument(invocation->arguments, "fail-fast");
}

/* Why a line of the expected failures should go, or NULL. */
static const char *staleness(const cf_run *run, const char *pattern)
{
    const char *reason = "matches no test";

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        if (!cf_name_matches(pattern, run->suite->tests.items[i].name))
            continue;
        if (run->results[i].outcome != CF_PASS)
            return NULL;
        reason = "was expected to fail, but passes";
    }
    return reason;
}

static void note_stale_lines(const cf_trial *trial)
{
    cf_invocation *invocation = trial->invocation;
    const char *path = gc_argument(invocation->arguments, "expected-failures");

    for (uint32_t i = 0; i < trial->expected_failures.patterns.count; i++) {
        const cf_pattern *pattern = &trial->expected_failures.patterns.items[i];
        const char *reason = staleness(&invocation->run, pattern->text);
        if (reason)
            cf_add_notice(invocation,
                          cf_format(&invocation->arena, "%s:%" PRIu32 ": %s %s; remove the line",
                                    path, pattern->line, pattern->text, reason));
    }
}

static void note_possible_claim(cf_invocation *invocation)
{
    const char *claim = "";
    bool lacks_support = false;

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const cf_verdict verdict = invocation->run.levels[i].verdict;
        lacks_support |= verdict == CF_VERDICT_UNSUPPORTED;
        if (verdict == CF_VERDICT_CERTIFIED)
            claim = cf_format(&invocation->arena, "%s --level %s", claim, cf_level_names[i]);
    }
    if (lacks_support && *claim)
        cf_add_notice(invocation,
                      cf_format(&invocation->arena, "to claim only what passed, add%s", claim));
}

static bool write_reports(const cf_trial *trial)
{
    cf_invocation *invocation = trial->invocation;
    const char *folder = gc_argument(invocation->arguments, "report");
    const char *failures = gc_argument(invocation->arguments, "write-failures");

    for (size_t i = 0; folder && i < GC_COUNT(formats); i++)
        if (!gc_save_stream(cf_format(&invocation->arena, "%s/%s", folder, formats[i].file),
                            formats[i].write, &invocation->run, &invocation->problem))
            return false;
    if (!formats[trial->format].write(stdout, &invocation->run))
        return gc_fail_memory(&invocation->problem);
    return !failures ||
           gc_save_stream(failures, cf_write_failures, &invocation->run, &invocation->problem);
}

bool cf_end_trial(cf_trial *trial)
{
    cf_invocation *invocation = trial->invocation;

    gc_progress_clear(&trial->progress);
    if (trial->answered < invocation->selected.count)
        invocation->run.partial_because = "--fail-fast";
    cf_conclude(&invocation->run);
    note_stale_lines(trial);
    note_possible_claim(invocation);
    return write_reports(trial);
}
