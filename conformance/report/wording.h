/* The phrases that the text, JUnit and HTML reports share, each escaped for its medium. */
#ifndef CF_REPORT_WORDING_H
#define CF_REPORT_WORDING_H

#include "conformance/judge/verdict.h"
#include "host/escape.h"

/* "FAIL", or why it does not count: "ADVISORY", "WITHDRAWN" or "EXPECTED". */
const char *cf_failure_label(const cf_test *test, const cf_result *result);

/* What stands round the label and the value of a fact. */
typedef struct cf_fact_layout {
    const char *before, *between, *after;
} cf_fact_layout;

/* The tests from outside the corpus, and how a rejection was told from a crash, where they apply.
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
