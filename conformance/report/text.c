#include <inttypes.h>

#include "conformance/report/report.h"
#include "conformance/report/wording.h"
#include "conformance/suite/strings.h"

enum {
    LEVEL_COLUMN = 12,
    TALLY_COLUMN = 16,
    ALIKE_NAMED = 5
};

static void write_alike(FILE *out, const cf_run *run, const cf_cause *cause)
{
    const uint32_t others = cause->count - 1;

    fprintf(out, "  alike:  %" PRIu32 " more test%s failed in the same way\n", others,
            cf_plural(others));
    for (uint32_t i = 1; i <= others && i <= ALIKE_NAMED; i++)
        fprintf(out, "          %s\n", run->suite->tests.items[cause->tests[i]].name);
    if (others > ALIKE_NAMED)
        fputs("          and others, which the JSON and HTML reports name\n", out);
}

/* Those that count come last, next to the verdict, where a terminal still shows them. */
static void write_causes(FILE *out, const cf_run *run, bool counted)
{
    for (uint32_t i = 0; i < run->causes.count; i++) {
        const cf_cause *cause = &run->causes.items[i];
        const cf_test *test = &run->suite->tests.items[cause->tests[0]];
        const cf_result *result = &run->results[cause->tests[0]];
        if (result->is_expected || cf_fails_run(test, result) != counted)
            continue;
        fprintf(out, "%s %s: ", cf_failure_label(test, result), test->name);
        gc_write_text(out, GC_FOR_TERMINAL, result->message);
        fputc('\n', out);
        cf_write_details(out, GC_FOR_TERMINAL, run, cause->tests[0]);
        if (cause->count > 1)
            write_alike(out, run, cause);
        fputc('\n', out);
    }
}

static void write_levels(FILE *out, const cf_run *run)
{
    fprintf(out, "%-*s%-*s%-*sVerdict\n", LEVEL_COLUMN, "Level", TALLY_COLUMN, "Required",
            TALLY_COLUMN, "Advisory");
    for (uint32_t i = 0; i < CF_LEVEL_COUNT; i++) {
        const cf_level *level = &run->levels[i];
        if (level->verdict == CF_VERDICT_NOT_RUN)
            continue;
        fprintf(out, "%-*s", LEVEL_COLUMN, cf_levels[i].name);
        fprintf(out, "%*s", TALLY_COLUMN - cf_write_tally(out, level->required), "");
        fprintf(out, "%*s", TALLY_COLUMN - cf_write_tally(out, level->advisory), "");
        cf_write_level_verdict(out, run, i);
        fputc('\n', out);
    }
}

bool cf_write_text(FILE *out, const void *context)
{
    const cf_run *run = context;

    write_causes(out, run, false);
    write_causes(out, run, true);
    fputs("Implementation: ", out);
    gc_write_text(out, GC_FOR_TERMINAL, run->implementation);
    fprintf(out, "\nSuite: %s %s\n", run->suite->version, run->suite->digest);
    cf_write_method(out, run, &(cf_fact_layout){"", ": ", "\n", "\n              "});
    fputc('\n', out);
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
        if (cf_has_failed(&run->results[i]) && !test->advisory &&
            run->results[i].outcome != CF_UNPROVEN)
            fprintf(out, "%s # %s\n", test->name, cf_outcome_name(run->results[i].outcome));
    }
    return true;
}
