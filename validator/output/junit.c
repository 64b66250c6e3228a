/* JUnit XML: a suite for each font, with a case for each diagnostic, or one if it has none. */
#include "output/report.h"
#include "output/wording.h"

typedef struct tally {
    size_t tests, failures, errors;
} tally;

static void count_cases(tally *sum, const gc_result *result)
{
    sum->tests += result->diagnostics.count > 0 ? result->diagnostics.count : 1;
    sum->errors += result->failed;
    for (uint32_t i = 0; i < result->diagnostics.count; i++)
        sum->failures += gc_result_fails_on(result, result->diagnostics.items[i].severity);
}

static void write_tally(FILE *out, tally sum)
{
    fprintf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", sum.tests, sum.failures,
            sum.errors);
}

/* Leaves the name attribute open. */
static void start_case(FILE *out, const gc_result *result, const gc_location *location)
{
    fputs("    <testcase classname=\"", out);
    gc_write_path(out, GC_FOR_XML, result->path, NULL);
    fputs("\" file=\"", out);
    gc_write_path(out, GC_FOR_XML, gc_plain_path(result->path), location);
    fputs("\" name=\"", out);
}

static void write_details(FILE *out, const gc_result *result, const gc_diagnostic *diagnostic)
{
    gc_write_place(out, GC_FOR_XML, result->path, &diagnostic->location);
    fprintf(out, ": %s: ", gc_severity_name(diagnostic->severity));
    gc_write_message(out, GC_FOR_XML, diagnostic);
    gc_write_related(out, GC_FOR_XML, result->path, diagnostic, "\n");
    fputc('\n', out);
    gc_write_text(out, GC_FOR_XML, gc_remedy_of(diagnostic));
}

static void write_case(FILE *out, const gc_result *result, const gc_diagnostic *diagnostic)
{
    const char *const rule = gc_rules[diagnostic->rule].id;
    const bool fails = gc_result_fails_on(result, diagnostic->severity);

    start_case(out, result, &diagnostic->location);
    fprintf(out, "%s at ", rule);
    gc_write_place(out, GC_FOR_XML, result->path, &diagnostic->location);
    if (fails) {
        fprintf(out, "\">\n      <failure type=\"%s\" message=\"", rule);
        gc_write_message(out, GC_FOR_XML, diagnostic);
        fputs("\">", out);
    } else {
        fputs("\">\n      <system-out>", out);
    }
    write_details(out, result, diagnostic);
    fprintf(out, "</%s>\n    </testcase>\n", fails ? "failure" : "system-out");
}

static void write_only_case(FILE *out, const gc_result *result)
{
    start_case(out, result, NULL);
    if (!result->failed) {
        fputs("check\"/>\n", out);
        return;
    }
    fputs("check\">\n      <error type=\"not-checked\" message=\"", out);
    gc_write_text(out, GC_FOR_XML, gc_result_failure(result));
    fputs("\"/>\n    </testcase>\n", out);
}

static void write_summary(FILE *out, const gc_result *result)
{
    fputs("    <system-out>", out);
    gc_write_verdict(out, result);
    for (uint32_t i = 0; i < result->folds.count; i++) {
        fprintf(out, "\n%s: ", gc_rules[result->folds.items[i].rule].id);
        gc_write_fold(out, &result->folds.items[i]);
    }
    fputs("</system-out>\n", out);
}

static void write_suite(FILE *out, const gc_result *result)
{
    tally sum = {0};
    count_cases(&sum, result);

    fputs("  <testsuite name=\"", out);
    gc_write_path(out, GC_FOR_XML, result->path, NULL);
    fputc('"', out);
    write_tally(out, sum);
    for (uint32_t i = 0; i < result->diagnostics.count; i++)
        write_case(out, result, &result->diagnostics.items[i]);
    if (result->diagnostics.count == 0)
        write_only_case(out, result);
    if (!result->failed)
        write_summary(out, result);
    fputs("  </testsuite>\n", out);
}

bool gc_write_junit_report(FILE *out, const gc_result *results, size_t count)
{
    tally sum = {0};
    for (size_t i = 0; i < count; i++)
        count_cases(&sum, &results[i]);

    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gtfcheck\"", out);
    write_tally(out, sum);
    for (size_t i = 0; i < count; i++)
        write_suite(out, &results[i]);
    fputs("</testsuites>\n", out);
    return true;
}
