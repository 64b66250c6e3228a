/*
 * One process of a campaign. It makes its own fonts and judges its own answers, so that the
 * campaign keeps every core busy. It sends cf_news over its socket, and ends when that is closed.
 */
#ifndef CF_FUZZ_JOB_H
#define CF_FUZZ_JOB_H

#include "conformance/fuzz/plan.h"

typedef enum cf_duty {
    CF_PREPARE, /* learn what the adapter supports, and try the earlier findings again */
    CF_SEARCH
} cf_duty;

_Noreturn void cf_do_job(const cf_plan *plan, cf_duty duty, uint32_t index, int socket);

#endif
