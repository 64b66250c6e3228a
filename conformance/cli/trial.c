#include "conformance/cli/trial.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "conformance/cli/invocation.h"
#include "conformance/judge/causes.h"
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

bool cf_read_judging(cf_session *session, uint32_t *output_mebibytes)
{
    static const char *const tolerances[] = {"monochrome", "approximate", "exact", NULL};
    const char *tolerance = gc_argument(session->arguments, "tolerance");
    size_t index = 0;

    if (!gc_parse_choice(gc_bytes_of(tolerance ? tolerance : "approximate"), "tolerance",
                         tolerances, &index, &session->problem))
        return false;
    session->run.tolerance = (cf_tolerance)(CF_TOLERANCE_MONOCHROME + index);
    session->run.states_rejections = gc_argument(session->arguments, "stated-rejections") != NULL;
    return cf_count_option(session, "max-output", USUAL_OUTPUT_MEBIBYTES, MOST_OUTPUT_MEBIBYTES,
                           output_mebibytes);
}

bool cf_read_report_format(cf_session *session, const char *const *names, size_t *index)
{
    const char *format = gc_argument(session->arguments, "format");

    if (gc_argument(session->arguments, "json")) {
        if (format && strcmp(format, "json") != 0)
            return gc_fail(&session->problem, "--json and --format %s disagree", format);
        format = "json";
    }
    return !format ||
           gc_parse_choice(gc_bytes_of(format), "format", names, index, &session->problem);
}

static bool read_expected_failures(cf_trial *trial)
{
    cf_session *session = trial->session;
    const char *path = gc_argument(session->arguments, "expected-failures");
    cf_pattern_list *list = &trial->expected_failures;
    gc_buffer file;

    if (!path)
        return true;
    if (!gc_read_file(&file, path, NULL, &session->problem))
        return false;
    *list = cf_parse_patterns(&session->arena, gc_buffer_bytes(&file));
    free(file.data);
    if (list->fault)
        return gc_fail(&session->problem, "%s:%" PRIu32 ": %s", path, list->bad_line, list->fault);
    if (list->patterns.count > MOST_PATTERNS)
        return gc_fail(&session->problem, "%s: over the limit of %d expected failures", path,
                       MOST_PATTERNS);
    if (!session->run.partial_because)
        session->run.partial_because = "--expected-failures";
    return true;
}

const char *cf_command_to_repeat(cf_session *session, const char *subcommand)
{
    static const char *const kept[] = {"corpus", "tolerance", "timeout", "max-output"};
    gc_arena *arena = &session->arena;
    const char *before =
        cf_format(arena, "%s %s", cf_shell_word(arena, cf_invocation()), subcommand);

    for (size_t i = 0; i < GC_COUNT(kept); i++) {
        const char *value = gc_argument(session->arguments, kept[i]);
        if (value)
            before = cf_format(arena, "%s --%s %s", before, kept[i], cf_shell_word(arena, value));
    }
    if (gc_argument(session->arguments, "serve"))
        before = cf_format(arena, "%s --serve", before);
    for (uint32_t i = 0; i < CF_FEATURE_COUNT; i++)
        if (session->suite.without >> i & 1)
            before = cf_format(arena, "%s --without %s", before, cf_feature_names[i]);
    return before;
}

static void compose_repeat(cf_session *session, const char *subcommand, const char *source)
{
    gc_arena *arena = &session->arena;
    const char *before = cf_command_to_repeat(session, subcommand);
    size_t cursor = 0;

    for (const char *path; (path = gc_next_argument(session->arguments, "fonts", &cursor));)
        before = cf_format(arena, "%s --fonts %s", before, cf_shell_word(arena, path));
    if (gc_argument(session->arguments, "generated"))
        before = cf_format(arena, "%s --generated %" PRIu32 " --seed %" PRIu32, before,
                           session->suite.generated.count, session->suite.generated.seed);
    session->run.repeat_before = before;
    session->run.repeat_after = cf_format(arena, " -- %s", source);
}

/* Before the tests, so that a long run is not lost to a slip. */
static bool prepare_report_folder(cf_session *session)
{
    const char *folder = gc_argument(session->arguments, "report");

    return !folder || (cf_make_folder(folder) && access(folder, W_OK) == 0) ||
           gc_fail_system(&session->problem, "write reports into", folder);
}

bool cf_begin_trial(cf_trial *trial, cf_session *session, const char *subcommand,
                    const char *source)
{
    const char *name = gc_argument(session->arguments, "name");
    cf_run *run = &session->run;

    *trial = (cf_trial){.session = session};
    trial->progress = gc_progress_start(session->selected.count, "tests");
    run->results = gc_allocate(&session->arena, session->suite.tests.count, sizeof *run->results);
    run->implementation = name ? name : source;
    compose_repeat(session, subcommand, source);
    return cf_read_judging(session, &trial->output_mebibytes) &&
           cf_read_report_format(session, format_names, &trial->format) &&
           read_expected_failures(trial) && prepare_report_folder(session);
}

static bool is_expected_to_fail(const cf_trial *trial, const cf_test *test)
{
    for (uint32_t i = 0; i < trial->expected_failures.patterns.count; i++)
        if (cf_name_matches(trial->expected_failures.patterns.items[i].text, test->name))
            return true;
    return false;
}

/* Gives whether the result fails the run. */
static bool settle(const cf_trial *trial, uint32_t number)
{
    cf_test *test = &trial->session->suite.tests.items[number];
    cf_result *result = &trial->session->run.results[number];

    if (trial->session->run.states_rejections)
        cf_require_statement(result);
    test->advisory |= cf_is_excused(test, result);
    result->is_expected = cf_has_failed(result) && is_expected_to_fail(trial, test);
    return cf_fails_run(test, result);
}

bool cf_take_answer(cf_trial *trial, uint32_t number, const cf_answer *answer)
{
    cf_session *session = trial->session;
    cf_run *run = &session->run;

    run->results[number] =
        cf_judge(&session->arena, &session->suite.tests.items[number], answer, run->tolerance);
    bool has_failed = settle(trial, number);
    /* The first statement binds the answers that came before it too. */
    if (run->results[number].is_stated && !run->states_rejections) {
        run->states_rejections = true;
        for (uint32_t i = 0; i < session->suite.tests.count; i++)
            has_failed |= settle(trial, i);
    }
    gc_progress_show(&trial->progress, ++trial->answered);
    return !has_failed || !gc_argument(session->arguments, "fail-fast");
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
    cf_session *session = trial->session;
    const char *path = gc_argument(session->arguments, "expected-failures");

    for (uint32_t i = 0; i < trial->expected_failures.patterns.count; i++) {
        const cf_pattern *pattern = &trial->expected_failures.patterns.items[i];
        const char *reason = staleness(&session->run, pattern->text);
        if (reason)
            cf_add_notice(session,
                          cf_format(&session->arena, "%s:%" PRIu32 ": %s %s; remove the line", path,
                                    pattern->line, pattern->text, reason));
    }
}

static void note_possible_claim(cf_session *session)
{
    const char *claim = "";
    bool lacks_support = false;

    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const cf_verdict verdict = session->run.levels[i].verdict;
        lacks_support |= verdict == CF_VERDICT_UNSUPPORTED;
        if (verdict == CF_VERDICT_CERTIFIED)
            claim = cf_format(&session->arena, "%s --level %s", claim, cf_levels[i].name);
    }
    if (lacks_support && *claim)
        cf_add_notice(session,
                      cf_format(&session->arena, "to claim only what passed, add%s", claim));
}

static void note_one_bit_images(cf_session *session)
{
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const cf_level *level = &session->run.levels[i];
        if (level->met == CF_TOLERANCE_MONOCHROME && level->met < session->run.tolerance)
            cf_add_notice(session, cf_format(&session->arena,
                                             "the images of %s are right for one bit a pixel; to "
                                             "claim that, add --tolerance monochrome",
                                             cf_levels[i].name));
    }
}

static bool write_reports(const cf_trial *trial)
{
    cf_session *session = trial->session;
    const char *folder = gc_argument(session->arguments, "report");
    const char *failures = gc_argument(session->arguments, "write-failures");
    const char *expected = gc_argument(session->arguments, "expected-failures");
    const bool renews_list = failures && expected && strcmp(failures, expected) == 0;

    for (size_t i = 0; folder && i < GC_COUNT(formats); i++)
        if (!gc_save_stream(cf_format(&session->arena, "%s/%s", folder, formats[i].file),
                            formats[i].write, &session->run, &session->problem))
            return false;
    if (!formats[trial->format].write(stdout, &session->run))
        return gc_fail_memory(&session->problem);
    return !failures || (renews_list ? cf_renew_file : gc_save_stream)(
                            failures, cf_write_failures, &session->run, &session->problem);
}

bool cf_end_trial(cf_trial *trial)
{
    cf_session *session = trial->session;

    gc_progress_clear(&trial->progress);
    if (trial->answered < session->selected.count)
        session->run.partial_because = "--fail-fast";
    cf_require_twins(&session->arena, &session->run);
    cf_conclude(&session->run);
    cf_find_causes(&session->arena, &session->run);
    note_stale_lines(trial);
    note_one_bit_images(session);
    note_possible_claim(session);
    return write_reports(trial);
}
