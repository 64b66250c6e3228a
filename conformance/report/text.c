#include <inttypes.h>

#include "conformance/report/report.h"
#include "conformance/report/wording.h"

enum {
    LEVEL_COLUMN = 12,
    TALLY_COLUMN = 16,
    ALIKE_CRASHES_FOLDED = 20 /* or more */
};

static void write_failure(FILE *out, const cf_run *run, uint32_t number)
{
    const cf_test *test = &run->suite->tests.items[number];

    fprintf(out, "%s %s: ", cf_failure_label(test, &run->results[number]), test->name);
    gc_write_text(out, GC_FOR_TERMINAL, run->results[number].message);
    fputc('\n', out);
    cf_write_details(out, GC_FOR_TERMINAL, run, number);
    fputc('\n', out);
}

/* Those that count come last, next to the verdict, where a terminal still shows them. */
static void write_failures(FILE *out, const cf_run *run, bool counted)
{
    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_result *result = &run->results[i];
        if (cf_is_listed_failure(run, i) && !result->is_expected &&
            cf_fails_run(&run->suite->tests.items[i], result) == counted)
            write_failure(out, run, i);
    }
}

static bool are_alike(const cf_result *a, const cf_result *b)
{
    return a->outcome == b->outcome && strcmp(a->message, b->message) == 0 &&
           strcmp(a->errors ? a->errors : "", b->errors ? b->errors : "") == 0;
}

/* An adapter that never gets as far as the font has one fault, not a thousand. */
static bool write_common_crash(FILE *out, const cf_run *run)
{
    uint32_t first = 0, count = 0;

    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        if (run->results[i].outcome == CF_NOT_RUN)
            continue;
        if (count++ == 0)
            first = i;
        if (run->results[i].outcome != CF_CRASH ||
            !are_alike(&run->results[first], &run->results[i]))
            return false;
    }
    if (count < ALIKE_CRASHES_FOLDED)
        return false;
    write_failure(out, run, first);
    fprintf(out, "The other %" PRIu32 " tests crashed in just the same way.\n\n", count - 1);
    return true;
}

static void write_levels(FILE *out, const cf_run *run)
{
    fprintf(out, "%-*s%-*s%-*sVerdict\n", LEVEL_COLUMN, "Level", TALLY_COLUMN, "Required",
            TALLY_COLUMN, "Advisory");
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const cf_level *level = &run->levels[i];
        if (level->verdict == CF_VERDICT_NOT_RUN)
            continue;
        fprintf(out, "%-*s", LEVEL_COLUMN, cf_level_names[i]);
        fprintf(out, "%*s", TALLY_COLUMN - cf_write_tally(out, level->required), "");
        fprintf(out, "%*s", TALLY_COLUMN - cf_write_tally(out, level->advisory), "");
        cf_write_level_verdict(out, run, i);
        fputc('\n', out);
    }
}

bool cf_write_text(FILE *out, const void *context)
{
    const cf_run *run = context;

    if (!write_common_crash(out, run)) {
        write_failures(out, run, false);
        write_failures(out, run, true);
    }
    fputs("Implementation: ", out);
    gc_write_text(out, GC_FOR_TERMINAL, run->implementation);
    fprintf(out, "\nSuite: %s %s\n\n", GTFCHECK_VERSION, run->suite->digest);
    write_levels(out, run);
    fputc('\n', out);
    for (uint32_t i = 0; i < run->notices.count; i++) {
        fputs("note: ", out);
        gc_write_text(out, GC_FOR_TERMINAL, run->notices.items[i]);
        fputc('\n', out);
    }
    cf_write_conclusion(out, run);
    fputc('\n', out);
    return true;
}

bool cf_write_failures(FILE *out, const void *context)
{
    const cf_run *run = context;

    fputs("# Tests that are expected to fail, for gtfconform --expected-failures.\n", out);
    for (uint32_t i = 0; i < run->suite->tests.count; i++) {
        const cf_test *test = &run->suite->tests.items[i];
        if (cf_has_failed(&run->results[i]) && !test->advisory)
            fprintf(out, "%s # %s\n", test->name, cf_outcome_name(run->results[i].outcome));
    }
    return true;
}
