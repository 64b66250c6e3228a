/* Calls an adapter for many tests at once. */
#ifndef CF_RUNNER_POOL_H
#define CF_RUNNER_POOL_H

#include "conformance/runner/worker.h"

enum {
    CF_JOBS_MAX = 256
};

typedef struct cf_batch {
    const cf_suite *suite;
    const uint32_t *numbers; /* of the tests */
    uint32_t count;
    /* Answers come in any order, and last until this returns. False ends the batch early. */
    bool (*take)(void *context, uint32_t number, const cf_answer *answer);
    void *context;
} cf_batch;

/*
 * False if the adapter cannot be started, or the tests cannot be run. An interrupt takes effect
 * only once every process has ended and every temporary file is gone.
 */
bool cf_run_batch(const cf_adapter *adapter, const cf_batch *batch, uint32_t jobs,
                  gc_problem *problem);

#endif
