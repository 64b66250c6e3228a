/* How one call of an adapter ended, and what it printed. */
#ifndef CF_JUDGE_ANSWER_H
#define CF_JUDGE_ANSWER_H

#include "core/bytes.h"

/* The exit statuses of the protocol. */
enum {
    CF_STATUS_DONE = 0,
    CF_STATUS_INVALID = 1,
    CF_STATUS_UNSUPPORTED = 3
};

typedef enum cf_ending {
    CF_EXITED,        /* code is the exit status */
    CF_SIGNALLED,     /* code is the signal */
    CF_TIMED_OUT,     /* code is the milliseconds allowed, or 0 if not known */
    CF_FLOODED,       /* code is the MiB allowed */
    CF_NOT_STARTED,   /* code is errno */
    CF_NOT_SET_UP,    /* the font could not be written for it; code is errno */
    CF_NOT_SERVING,   /* under --serve it never got ready; code is the cf_ending that it had */
    CF_BAD_FRAME,     /* code is a cf_frame_state, and the output is the text that is wrong */
    CF_STILL_RUNNING, /* known only inside the runner */
    CF_NO_RESULT,     /* a device brought nothing back */
    CF_BAD_RESULT     /* a device brought back a status that cannot be read */
} cf_ending;

typedef struct cf_answer {
    cf_ending ending;
    int32_t code;
    gc_bytes output;
    gc_bytes errors;     /* only their end */
    bool needed_restart; /* under --serve, a used process failed on the call and a fresh one did not
                          */
} cf_answer;

/* 126 and 127 are how a shell, env and the dynamic loader say that they could not start a program.
 */
static inline bool cf_failed_to_start(const cf_answer *answer)
{
    return answer->ending == CF_EXITED && answer->errors.size > 0 &&
           (answer->code == 126 || answer->code == 127);
}

enum {
    CF_ERRORS_KEPT =
        128 * 1024, /* enough to reach the head of the longest stack that Java prints */
    CF_ERRORS_SHOWN = 1024
};

#endif
