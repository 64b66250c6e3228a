/*
 * A process that calls the adapter for one test after another. Being apart from the runner, it
 * cleans up after the adapter however the runner ends, even by SIGKILL.
 *
 * Over its socket it receives the number of a test, and sends a cf_reply and then the bytes.
 */
#ifndef CF_RUNNER_WORKER_H
#define CF_RUNNER_WORKER_H

#include <poll.h>

#include "conformance/runner/call.h"

typedef struct cf_reply {
    uint32_t ending; /* cf_ending */
    int32_t code;
    uint32_t output_size, errors_size;
    uint32_t needed_restart;
} cf_reply;

/*
 * Forks a process with a socket to this one, and gives what fork does. The parent's end becomes
 * sockets[count], and the child's is put in `own`. After a failure errno is set.
 */
pid_t cf_fork_worker(struct pollfd *sockets, uint32_t count, int *own);

/* Serves until the other end is closed. */
_Noreturn void cf_work(int socket, const cf_adapter *adapter, const cf_suite *suite);

/* All of the bytes, or false. */
bool cf_send(int socket, const void *data, size_t size);
bool cf_receive(int socket, void *data, size_t size);

#endif
