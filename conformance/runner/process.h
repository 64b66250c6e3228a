/* Runs one untrusted program at a time, within limits, and ends all that it started. */
#ifndef CF_RUNNER_PROCESS_H
#define CF_RUNNER_PROCESS_H

#include <sys/types.h>

#include "conformance/judge/answer.h"

typedef struct cf_process_limits {
    int32_t milliseconds;
    int32_t output_mebibytes; /* standard output and error together */
} cf_process_limits;

typedef enum cf_stream {
    CF_OUTPUT,
    CF_ERRORS,
    CF_INPUT,
    CF_STREAM_COUNT
} cf_stream;

typedef struct cf_supervisor {
    cf_process_limits limits;
    int lifeline; /* once this descriptor is readable, nobody wants the answer any more */
    bool is_abandoned;
    pid_t child;                  /* or 0 */
    int streams[CF_STREAM_COUNT]; /* our ends of its pipes; -1 once closed */
    size_t output_size, errors_size, errors_kept;
    uint8_t *output;
    uint8_t errors[CF_ERRORS_KEPT];
} cf_supervisor;

/* Whether a program that is still running has printed all that it was asked for. */
typedef bool cf_output_test(gc_bytes output);

/*
 * Only for a process that has no other job: from here on it adopts its orphaned descendants, and
 * kills every child that it has when the program is ended. False if memory is short.
 */
bool cf_become_supervisor(cf_supervisor *supervisor, cf_process_limits limits, int lifeline);

/* Gives 0 or an errno. Its input is a pipe if it takes any, and is otherwise empty. */
int cf_start_child(cf_supervisor *supervisor, char *const argv[], bool takes_input);

/* Forgets what the program has printed so far, and writes to its input without waiting. */
void cf_tell_child(cf_supervisor *supervisor, gc_bytes text);

/*
 * Reads until the program ends or passes a limit, or until the test, if there is one, is met: then
 * the ending is CF_STILL_RUNNING. The answer's bytes last until the next call of any of these.
 */
cf_answer cf_watch_child(cf_supervisor *supervisor, int32_t milliseconds,
                         cf_output_test *is_enough);

/* Closes the program's input, and gives it a moment to exit by itself. */
void cf_dismiss_child(cf_supervisor *supervisor);

/* Kills the program, if there is one, and all that it started. */
void cf_end_child(cf_supervisor *supervisor);

/* Starts a program, watches it and ends it. */
cf_answer cf_supervise(cf_supervisor *supervisor, char *const argv[]);

int64_t cf_now_in_milliseconds(void);

#endif
