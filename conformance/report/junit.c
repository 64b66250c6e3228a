/* A test suite for each level. A failure that does not count is shown as skipped. */
#include <inttypes.h>

#include "conformance/report/report.h"
#include "conformance/report/wording.h"

/* Of one level, or with CF_LEVEL_COUNT of all. */
static void write_counts(FILE *out, const cf_run *run, uint32_t level)
{
    uint32_t tests = 0, failures = 0, skipped = 0;

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_test *test = &run->suite->tests.items[i];
        const cf_result *result = &run->results[i];
        if (level != CF_LEVEL_COUNT && test->level != level)
            continue;
        tests += result->outcome != CF_NOT_RUN;
        failures += cf_fails_run(test, result);
        skipped += cf_has_failed(result) && !cf_fails_run(test, result);
    }
    fprintf(out,
            " tests=\"%" PRIu32 "\" failures=\"%" PRIu32 "\" errors=\"0\" skipped=\"%" PRIu32
            "\">\n",
            tests, failures, skipped);
}

static void write_case(FILE *out, const cf_run *run, uint32_t number)
{
    const cf_test *test = &run->suite->tests.items[number];
    const cf_result *result = &run->results[number];
    const bool counts = cf_fails_run(test, result);

    fprintf(out, "    <testcase classname=\"%s\" name=\"%s\"", cf_levels[test->level].name,
            test->name);
    if (!cf_has_failed(result)) {
        fputs("/>\n", out);
        return;
    }
    if (counts)
        fprintf(out, "><failure type=\"%s\" message=\"", cf_outcome_name(result->outcome));
    else
        fprintf(out, "><skipped message=\"%s: ", cf_failure_label(test, result));
    gc_write_text(out, GC_FOR_XML, result->message);
    fputs("\">\n", out);
    cf_write_details(out, GC_FOR_XML, run, number);
    fprintf(out, "</%s></testcase>\n", counts ? "failure" : "skipped");
}

static void write_property(FILE *out, const char *name, const char *value)
{
    fprintf(out, "      <property name=\"%s\" value=\"", name);
    gc_write_text(out, GC_FOR_XML, value);
    fputs("\"/>\n", out);
}

static void write_level(FILE *out, const cf_run *run, uint32_t level)
{
    fprintf(out, "  <testsuite name=\"%s\"", cf_levels[level].name);
    write_counts(out, run, level);
    fputs("    <properties>\n", out);
    write_property(out, "verdict", cf_verdict_name(run->levels[level].verdict));
    write_property(out, "implementation", run->implementation);
    write_property(out, "rejections", cf_rejections_name(run));
    write_property(out, "suite.version", run->suite->version);
    write_property(out, "suite.digest", run->suite->digest);
    if (run->suite->generated.count > 0)
        fprintf(out, "      <property name=\"suite.seed\" value=\"%" PRIu32 "\"/>\n",
                run->suite->generated.seed);
    fputs("      <property name=\"without\" value=\"", out);
    cf_write_features(out, run->suite->without);
    fputs("\"/>\n      <property name=\"not-compared\" value=\"", out);
    cf_write_omissions(out, run, "; ");
    fputs("\"/>\n    </properties>\n", out);
    for (uint32_t i = 0; i < run->suite->tests.count; i++)
        if (run->suite->tests.items[i].level == level && run->results[i].outcome != CF_NOT_RUN)
            write_case(out, run, i);
    fputs("  </testsuite>\n", out);
}

bool cf_write_junit(FILE *out, const void *context)
{
    const cf_run *run = context;

    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gtfconform\"", out);
    write_counts(out, run, CF_LEVEL_COUNT);
    for (uint32_t level = 0; level < CF_LEVEL_COUNT; level++)
        if (run->levels[level].verdict != CF_VERDICT_NOT_RUN)
            write_level(out, run, level);
    fputs("</testsuites>\n", out);
    return true;
}
