/* Calls an adapter for one test after another, from a process that has no other children. */
#ifndef CF_RUNNER_CALL_H
#define CF_RUNNER_CALL_H

#include "conformance/runner/server.h"
#include "conformance/suite/suite.h"

typedef struct cf_adapter {
    char *const *words; /* the command, ending with NULL */
    size_t word_count;
    cf_process_limits limits;
    bool serves; /* one process takes many calls */
} cf_adapter;

/* Must not be moved. */
typedef struct cf_caller {
    const cf_adapter *adapter;
    cf_supervisor supervisor;
    cf_server server;
    char **argv; /* the adapter's words, and then the call's */
} cf_caller;

/*
 * Makes this process a supervisor, out of reach of a signal to its parent's group. See
 * cf_become_supervisor for the lifeline. False if memory is short.
 */
bool cf_open_caller(cf_caller *caller, const cf_adapter *adapter, int lifeline);
void cf_close_caller(cf_caller *caller);

/* The answer's bytes last until the next call. */
cf_answer cf_call(cf_caller *caller, const cf_test *test);

/* False, with the problem set, if the answer says that the call could not be made at all. */
bool cf_was_called(const cf_adapter *adapter, const cf_answer *answer, gc_problem *problem);

#endif
