/* Adds up the results of a run, and decides what is certified. */
#ifndef CF_JUDGE_VERDICT_H
#define CF_JUDGE_VERDICT_H

#include "conformance/judge/judge.h"

typedef enum cf_verdict {
    CF_VERDICT_NOT_RUN,
    CF_VERDICT_CERTIFIED,
    CF_VERDICT_PARTIAL, /* no unexpected failure, but not all of the suite was passed */
    CF_VERDICT_FAILED,
    CF_VERDICT_UNSUPPORTED,
    CF_VERDICT_UNPROVEN /* rejects invalid fonts, which proves nothing unless it reads valid ones */
} cf_verdict;

typedef struct cf_tally {
    uint32_t total, run, passed;
} cf_tally;

typedef struct cf_level {
    bool is_claimed;
    cf_verdict verdict;
    cf_tally required, advisory;
    uint32_t unsupported, expected; /* of the required tests that failed */
    cf_tolerance met;               /* by all the required images that were asked for */
} cf_level;

typedef struct cf_run {
    const cf_suite *suite;
    cf_result *results; /* one for each test */
    cf_tolerance tolerance;
    const char *partial_because; /* NULL if nothing was left out or excused */
    const char *implementation;  /* its name, else the command or folder that gave the answers */
    const char *repeat_before, *repeat_after; /* the command that repeats a test, round its name */
    GC_LIST(const char *) notices;
    /* Set by cf_conclude, but for the claims. */
    cf_level levels[CF_LEVEL_COUNT];
    cf_tally required, advisory;
    cf_verdict verdict; /* certified, partial or failed, for the claimed levels together */
} cf_run;

void cf_conclude(cf_run *run);

/* Whether a test counts against the implementation. */
static inline bool cf_fails_run(const cf_test *test, const cf_result *result)
{
    return cf_has_failed(result) && !test->advisory && !result->is_expected;
}

const char *cf_verdict_name(cf_verdict verdict);

#endif
