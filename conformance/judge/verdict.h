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
    uint32_t unsupported, expected, unproven; /* of the required tests that failed */
    cf_tolerance met;                         /* by all the required images that were asked for */
} cf_level;

/* Failures that are alike. If any of them counts, the first does. */
typedef struct cf_cause {
    const uint32_t *tests;
    uint32_t count;
} cf_cause;

typedef struct cf_run {
    const cf_suite *suite;
    cf_result *results; /* one for each test */
    cf_tolerance tolerance;
    bool states_rejections;      /* the adapter has stated one, or was said to */
    const char *partial_because; /* NULL if nothing was left out or excused */
    const char *implementation;  /* its name, else the command or folder that gave the answers */
    const char *repeat_before, *repeat_after; /* a command, round cf_repeat_options and a name */
    GC_LIST(const char *) notices;
    /* Set by cf_conclude, but for the claims. */
    cf_level levels[CF_LEVEL_COUNT];
    cf_tally required, advisory;
    cf_verdict verdict;       /* certified, partial or failed, for the claimed levels together */
    GC_LIST(cf_cause) causes; /* set by cf_find_causes */
} cf_run;

/*
 * A rejection may be an accident, unless the adapter accepts the valid twin. This marks those whose
 * twin was run and not accepted. Runs inside gc_arena_run.
 */
void cf_require_twins(gc_arena *arena, cf_run *run);

void cf_conclude(cf_run *run);

bool cf_claims_format(const cf_run *run, gtfcheck_format format);

/* Whether a test counts against the implementation. For an unproven one, its twin does. */
static inline bool cf_fails_run(const cf_test *test, const cf_result *result)
{
    return cf_has_failed(result) && !test->advisory && !result->is_expected &&
           result->outcome != CF_UNPROVEN;
}

/* What goes between repeat_before and the name of a test. Alone, a test may state nothing. */
static inline const char *cf_repeat_options(const cf_run *run, const cf_result *result)
{
    return run->states_rejections && result->is_unstated ? " --stated-rejections --only "
                                                         : " --only ";
}

static inline const char *cf_rejections_name(const cf_run *run)
{
    return run->states_rejections ? "stated" : "exit-status";
}

const char *cf_verdict_name(cf_verdict verdict);

#endif
