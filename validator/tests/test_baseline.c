#include <criterion/criterion.h>
#include <stdlib.h>

#include "policy/baseline.h"
#include "tests/faults.h"

static const char font[] = "caf\351.sfd";

#define FAULT(glyph, message)                                                                      \
    {                                                                                              \
        message, glyph, RULE_FILE_EMPTY, 0, 0                                                      \
    }

static bool write_twice(FILE *out, const gc_result *result, size_t count)
{
    (void)count;
    return gc_write_baseline(out, (gc_baseline_font[]){{font, result}, {font, result}}, 2);
}

static void record(gc_baseline *baseline, const made_fault *faults)
{
    gc_result result = {.path = font};
    gc_problem problem;
    gc_job job;

    make_job(&job, GTFCHECK_FORMAT_SFD, gc_bytes_of("x"), faults);
    gc_result_fill(&result, &job, NULL, 0);
    char *const text = report_of(write_twice, &result);
    cr_assert(gc_parse_baseline(baseline, "b", gc_bytes_of(text), &problem), "%s", problem.text);
    free(text);
    gc_result_free(&result);
    gc_job_free(&job);
}

/* Expected has a letter for each fault of now: k if it is known, n if it is new. */
static void expect_matched(const made_fault *then, const made_fault *now, const char *expected)
{
    gc_baseline baseline;
    gc_job job;

    record(&baseline, then);
    cr_expect(gc_baseline_has_font(&baseline, font));
    cr_expect_not(gc_baseline_has_font(&baseline, "other.sfd"));
    make_job(&job, GTFCHECK_FORMAT_SFD, gc_bytes_of("x"), now);
    bool *const known = gc_match_baseline(&baseline, font, &job.diagnostics);
    cr_assert_eq(job.diagnostics.kept.count, strlen(expected));
    for (size_t i = 0; expected[i]; i++)
        cr_expect_eq(known[i], expected[i] == 'k', "fault %zu of %s", i, expected);
    free(known);
    gc_job_free(&job);
    gc_baseline_free(&baseline);
}

Test(baseline, numbers_wording_and_suggestions_may_change)
{
    expect_matched((made_fault[]){FAULT("A", "\"x\" on line 7; did you mean \"y\"?"), {0}},
                   (made_fault[]){FAULT("A", "line 19 has \"x\""), {0}}, "k");
}

Test(baseline, another_glyph_name_or_rule_is_new)
{
    expect_matched((made_fault[]){FAULT("A", "\"x\""), {0}},
                   (made_fault[]){FAULT("B", "\"x\""),
                                  FAULT(NULL, "\"x\""),
                                  FAULT("A", "\"y\""),
                                  {"\"x\"", "A", RULE_FILE_FOREIGN, 0, 0},
                                  {0}},
                   "nnnn");
}

Test(baseline, a_further_repeat_is_new)
{
    expect_matched((made_fault[]){FAULT("A", "m"), FAULT("A", "m"), {0}},
                   (made_fault[]){FAULT("A", "m"), FAULT("A", "m"), FAULT("A", "m"), {0}}, "kkn");
}

Test(baseline, of_two_alike_the_changed_one_is_new)
{
    expect_matched((made_fault[]){FAULT("A", "glyph 7"), {0}},
                   (made_fault[]){FAULT("A", "glyph 9"), FAULT("A", "glyph 7"), {0}}, "nk");
}

Test(baseline, the_uses_of_one_missing_thing_are_counted)
{
    const made_fault then[] = {FAULT("A", "\"A\" needs 9 (used 2 times)"), {0}};
    expect_matched(then, (made_fault[]){FAULT("A", "\"A\" needs 9 (used 3 times)"), {0}}, "n");
    expect_matched(then, (made_fault[]){FAULT("B", "\"B\" needs 9"), {0}}, "k");
    expect_matched(then, (made_fault[]){FAULT("B", "\"B\" needs 8"), {0}}, "n");
    expect_matched(then, (made_fault[]){then[0], FAULT("B", "\"B\" needs 9"), {0}}, "kn");
}

Test(baseline, any_bytes_survive_the_file)
{
    const made_fault faults[] = {FAULT("\377\n\"é", "\"\300\033\\\" \""), {0}};
    expect_matched(faults, faults, "k");
}

Test(baseline, a_mistake_has_a_place_and_a_suggestion)
{
    static const char *const cases[][2] = {
        {"{\"version\": 1}", "b:1:1: this object needs the key \"files\""},
        {"{\"files\": [{\"pth\": \"a\"}]}", "b:1:13: unknown key \"pth\"; did you mean \"path\"?"},
        {"{\"files\": [{\"path\": \"a\", \"diagnostics\": [\n{\"rule\": \"file-emty\"}]}]}",
         "b:2:10: unknown rule \"file-emty\"; did you mean \"file-empty\"?"},
    };
    for (size_t i = 0; i < GC_COUNT(cases); i++) {
        gc_baseline baseline;
        gc_problem problem;
        cr_assert_not(gc_parse_baseline(&baseline, "b", gc_bytes_of(cases[i][0]), &problem));
        cr_expect_str_eq(problem.text, cases[i][1]);
        gc_baseline_free(&baseline);
    }
}
