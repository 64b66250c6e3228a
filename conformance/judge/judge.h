/* Decides whether one answer is right, and if not, says what differed. */
#ifndef CF_JUDGE_JUDGE_H
#define CF_JUDGE_JUDGE_H

#include "conformance/judge/answer.h"
#include "conformance/suite/suite.h"

typedef enum cf_outcome {
    CF_NOT_RUN,
    CF_PASS,
    CF_WRONG_MODEL,
    CF_WRONG_IMAGE,
    CF_ACCEPTED, /* an invalid font */
    CF_REJECTED, /* a valid font */
    CF_BAD_OUTPUT,
    CF_UNSUPPORTED,
    CF_CRASH,
    CF_TIMEOUT,
    CF_FLOOD,
    CF_MISSING,
    CF_INVALID_FONT, /* was written */
    CF_UNPROVEN      /* a rejection, from an adapter that did not accept the valid twin */
} cf_outcome;

/* Messages and errors hold text from the adapter: escape them on output. */
typedef struct cf_result {
    cf_outcome outcome;
    const char *message; /* NULL unless it failed */
    const char *errors;  /* the end of standard error, or NULL; kept only if it may be shown */
    const char *reason;  /* why the adapter refused or died, if its own words say; else NULL */
    const char *field;   /* of a wrong model, as in "$.glyphs[].advance"; else NULL */
    uint32_t cause;      /* shared by failures that are alike; 0 if there is nothing to list */
    bool is_stated;      /* a rejection, said so on standard output */
    bool is_unstated;    /* a rejection by exit status alone */
    bool is_expected;    /* listed among the expected failures */
    bool has_image;
    gc_image image;   /* the part of the adapter's image that is near the reference */
    cf_tolerance met; /* by the whole of it */
} cf_result;

static inline bool cf_has_failed(const cf_result *result)
{
    return result->outcome > CF_PASS;
}

/* Any answer is safe. The result keeps no pointer into it. Runs inside gc_arena_run. */
cf_result cf_judge(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                   cf_tolerance tolerance);

/* Whether the adapter gave no answer to compare: it refused the font, crashed or timed out. */
static inline bool cf_was_refused(const cf_result *result)
{
    return cf_has_failed(result) && result->outcome != CF_WRONG_MODEL &&
           result->outcome != CF_WRONG_IMAGE && result->outcome != CF_BAD_OUTPUT &&
           result->outcome != CF_INVALID_FONT && result->outcome != CF_ACCEPTED;
}

/* An adapter need not take a font that has a feature which it does not claim. */
static inline bool cf_is_excused(const cf_test *test, const cf_result *result)
{
    return test->features & test->without && cf_was_refused(result);
}

/* For an adapter that states its rejections: turns one that was not stated into a crash. */
void cf_require_statement(cf_result *result);

/* "pass", "wrong-model" and so on. */
const char *cf_outcome_name(cf_outcome outcome);

#endif
