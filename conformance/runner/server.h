/* An adapter that stays alive under --serve, and is started again whenever it fails. */
#ifndef CF_RUNNER_SERVER_H
#define CF_RUNNER_SERVER_H

#include "conformance/runner/process.h"

typedef struct cf_server {
    cf_supervisor *supervisor;
    char *const *argv; /* the adapter's words, and "serve" */
    uint32_t answered; /* by the process that is running */
} cf_server;

/*
 * Gives what a process of its own would have given for the call, whose words end with NULL. A call
 * on which a used process fails is repeated in a fresh one, since an earlier font may be to blame.
 */
cf_answer cf_ask_server(cf_server *server, char *const call[]);

#endif
