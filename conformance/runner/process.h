/* Runs one untrusted program to its end, within limits, and ends all that it started. */
#ifndef CF_RUNNER_PROCESS_H
#define CF_RUNNER_PROCESS_H

#include "conformance/judge/answer.h"

typedef struct cf_process_limits {
    int32_t milliseconds;
    int32_t output_mebibytes; /* standard output and error together */
} cf_process_limits;

typedef struct cf_supervisor {
    cf_process_limits limits;
    int lifeline; /* once this descriptor is readable, nobody wants the answer any more */
    uint8_t *output;
    uint8_t errors[CF_ERRORS_KEPT];
} cf_supervisor;

/*
 * Only for a process that has no other job: from here on it adopts its orphaned descendants, and
 * kills every child that it has after each run. False if memory is short.
 */
bool cf_become_supervisor(cf_supervisor *supervisor, cf_process_limits limits, int lifeline);

/* The answer's bytes last until the next run. */
cf_answer cf_supervise(cf_supervisor *supervisor, char *const argv[]);

#endif
