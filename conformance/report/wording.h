/* The phrases that the text, JUnit and HTML reports share, each escaped for its medium. */
#ifndef CF_REPORT_WORDING_H
#define CF_REPORT_WORDING_H

#include "conformance/judge/verdict.h"
#include "host/escape.h"

/* "FAIL", or why it does not count: "ADVISORY", "WITHDRAWN", "UNPROVEN" or "EXPECTED". */
const char *cf_failure_label(const cf_test *test, const cf_result *result);

/* What stands round the label and the value of a fact. */
typedef struct cf_fact_layout {
    const char *before, *between, *after;
    const char *between_items; /* of a value that is a list */
} cf_fact_layout;

static inline bool cf_is_basic_level(uint32_t level)
{
    return level < CF_BASIC_LEVEL_COUNT;
}

/* A level past the basic ones is listed only if it is claimed. */
static inline bool cf_is_level_shown(const cf_run *run, uint32_t level)
{
    return cf_is_basic_level(level) || run->levels[level].is_claimed;
}

typedef struct cf_omission {
    const char *subject;
    const char *level; /* that would compare it, or NULL if none does */
} cf_omission;

typedef struct cf_omissions {
    cf_omission items[2 * CF_LEVEL_COUNT];
    uint32_t count;
} cf_omissions;

/* What the claimed levels do not compare, in the formats that they are of. */
cf_omissions cf_find_omissions(const cf_run *run);

/* They need no escaping in any report. */
void cf_write_omissions(FILE *out, const cf_run *run, const char *between);

/* The names, with commas between. */
void cf_write_features(FILE *out, cf_features features);

/*
 * The tests from outside the corpus, how a rejection was told from a crash, and what was left out
 * or not compared, where they apply.
 */
void cf_write_method(FILE *out, const cf_run *run, const cf_fact_layout *layout);

/* The lines under a failure: the case, its rule, what the adapter said, and how to repeat it. */
void cf_write_details(FILE *out, gc_medium medium, const cf_run *run, uint32_t number);

/* "certified, exact" or "not supported". */
void cf_write_level_verdict(FILE *out, const cf_run *run, uint32_t level);

/* "12/14", "2/3 of 14" if not all were run, or "-". Gives the length. */
int cf_write_tally(FILE *out, cf_tally tally);

/* One sentence, which begins "CERTIFIED" or "NOT CERTIFIED". */
void cf_write_conclusion(FILE *out, const cf_run *run);

#endif
