#include "fuzz/checks/verdicts.h"

#include <stdlib.h>

#include "conformance/fuzz/report.h"
#include "conformance/judge/causes.h"
#include "conformance/judge/patterns.h"
#include "conformance/report/report.h"
#include "fuzz/checks/capture.h"
#include "fuzz/engine/harness.h"

static const char awkward_name[] = "a <reader>, \"100%\"\x1B\xFF";

typedef struct report {
    gc_writer *write;
    void (*check)(const fuzz_capture *out);
} report;

static void check_reports(const report *reports, size_t count, const void *context, uint32_t choice)
{
    for (size_t i = 0; i < count; i++) {
        if (!fuzz_thorough && i != choice % count)
            continue;
        const fuzz_capture out = fuzz_capture_writer(reports[i].write, context);
        reports[i].check(&out);
        free(out.text);
    }
}

/* What --write-failures writes, --expected-failures must read, and excuse each of them. */
static void check_failures(gc_arena *arena, const cf_run *run)
{
    const fuzz_capture out = fuzz_capture_writer(cf_write_failures, run);
    const cf_pattern_list list = cf_parse_patterns(arena, fuzz_captured(&out));
    uint32_t line = 0;

    FUZZ_REQUIRE(!list.fault, "a list of failures cannot be read back", "%s", out.text);
    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_test *const test = &run->suite->tests.items[i];
        if (cf_fails_run(test, &run->results[i]))
            FUZZ_REQUIRE(line < list.patterns.count &&
                             cf_name_matches(list.patterns.items[line++].text, test->name),
                         "a list of failures lacks one", "%s", test->name);
    }
    free(out.text);
}

static void check_failure(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                          const cf_result *result, uint32_t choice)
{
    const cf_symptom symptom = {.signature = cf_sign_failure(arena, test, answer, result),
                                .level = test->level,
                                .outcome = result->outcome,
                                .test = test->name,
                                .message = result->message,
                                .errors = result->errors};
    const cf_font font = cf_font_of(arena, ".sfd", answer->output);

    FUZZ_REQUIRE(cf_is_same_failure(&symptom.signature, &symptom.signature, &font),
                 "a failure is not the same as itself", "%s", symptom.signature.words);
    fuzz_check_finding(arena, (cf_finding){.symptom = symptom, .extension = ".sfd", .about = ""},
                       choice);
}

void fuzz_check_run(gc_arena *arena, const cf_suite *suite, const cf_answer *answer,
                    uint32_t choice)
{
    static const report reports[] = {{cf_write_text, fuzz_require_terminal_text},
                                     {cf_write_json, fuzz_require_json},
                                     {cf_write_junit, fuzz_require_xml},
                                     {cf_write_html, fuzz_require_page}};
    cf_run run = {.suite = suite,
                  .results = gc_allocate(arena, suite->tests.count, sizeof(cf_result)),
                  .tolerance = CF_TOLERANCE_APPROXIMATE,
                  .implementation = awkward_name,
                  .repeat_before = "gtfconform run",
                  .repeat_after = awkward_name};

    for (uint32_t i = 0; i < suite->tests.count; i++) {
        const cf_test *const test = &suite->tests.items[i];
        const cf_result result = run.results[i] = cf_judge(arena, test, answer, run.tolerance);
        FUZZ_REQUIRE(result.outcome != CF_NOT_RUN &&
                         cf_has_failed(&result) == (result.message != NULL),
                     "an answer is judged without a reason", "%s", cf_outcome_name(result.outcome));
        if (cf_has_failed(&result) && i == choice % suite->tests.count)
            check_failure(arena, test, answer, &result, choice / GC_COUNT(reports));
        run.levels[test->level].is_claimed = true;
    }
    cf_require_twins(arena, &run);
    cf_conclude(&run);
    cf_find_causes(arena, &run);
    check_reports(reports, GC_COUNT(reports), &run, choice);
    check_failures(arena, &run);
}

static void check_record(gc_arena *arena, const cf_plan *plan, const cf_finding *finding)
{
    json_t *const record = cf_finding_json(arena, plan, finding);
    cf_finding again = {.name = finding->name, .standing = finding->standing};

    FUZZ_REQUIRE(record && cf_read_finding(arena, record, &again),
                 "a finding's record cannot be read back", "%s", finding->symptom.message);
    json_t *const second = cf_finding_json(arena, plan, &again);
    FUZZ_REQUIRE(json_equal(record, second), "a finding changes when it is read back", "%s",
                 finding->symptom.message);
    json_decref(record);
    json_decref(second);
}

void fuzz_check_finding(gc_arena *arena, cf_finding finding, uint32_t choice)
{
    static const report reports[] = {{cf_write_campaign_text, fuzz_require_terminal_text},
                                     {cf_write_campaign_json, fuzz_require_json},
                                     {cf_write_campaign_junit, fuzz_require_xml}};
    static cf_board board;
    cf_campaign campaign = {.plan = {.folder = awkward_name,
                                     .implementation = awkward_name,
                                     .repeat_before = "gtfconform run",
                                     .repeat_after = awkward_name,
                                     .board = &board},
                            .arena = arena};

    finding.name = awkward_name;
    campaign.plan.is_claimed[finding.symptom.level] = true;
    *GC_APPEND(arena, campaign.findings) = finding;
    finding.standing = CF_FIXED;
    *GC_APPEND(arena, campaign.findings) = finding;
    *GC_APPEND(arena, campaign.fixed) = finding.name;
    check_record(arena, &campaign.plan, &finding);
    check_reports(reports, GC_COUNT(reports), &campaign, choice);
}
