#include "conformance/runner/pool.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SIGNAL_CHECK_MILLISECONDS = 100
};

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

typedef struct pool {
    const cf_adapter *adapter;
    const cf_batch *batch;
    gc_problem *problem;
    struct pollfd sockets[CF_JOBS_MAX];
    pid_t workers[CF_JOBS_MAX];
    uint32_t current[CF_JOBS_MAX]; /* the test that each worker has */
    uint32_t size, given, taken;
    bool has_enough;
    uint8_t *received;
} pool;

static bool add_worker(pool *self)
{
    int socket = -1;
    const pid_t pid = cf_fork_worker(self->sockets, self->size, &socket);

    if (pid == 0)
        cf_work(socket, self->adapter, self->batch->suite);
    if (pid < 0)
        return gc_fail_system(self->problem, "start", "a worker");
    self->workers[self->size++] = pid;
    return true;
}

static bool fail_worker(pool *self, uint32_t worker)
{
    return gc_fail(self->problem, "the worker for %s was killed, or ran out of memory",
                   self->batch->suite->tests.items[self->current[worker]].name);
}

static bool give_test(pool *self, uint32_t worker)
{
    if (self->given == self->batch->count)
        return true;
    self->current[worker] = self->batch->numbers[self->given++];
    return cf_send(self->sockets[worker].fd, &self->current[worker], sizeof(uint32_t)) ||
           fail_worker(self, worker);
}

static bool take_answer(pool *self, uint32_t worker)
{
    const int socket = self->sockets[worker].fd;
    const uint32_t number = self->current[worker];
    cf_reply head;

    if (!cf_receive(socket, &head, sizeof head) ||
        !cf_receive(socket, self->received, (size_t)head.output_size + head.errors_size))
        return fail_worker(self, worker);
    const cf_answer answer = {(cf_ending)head.ending,
                              head.code,
                              {self->received, head.output_size},
                              {self->received + head.output_size, head.errors_size},
                              head.needed_restart != 0};
    if (!cf_was_called(self->adapter, &answer, self->problem) || !give_test(self, worker))
        return false;
    self->taken++;
    self->has_enough = !self->batch->take(self->batch->context, number, &answer);
    return true;
}

/* One that is ignored, as under nohup, is pending too while it is blocked. */
static bool is_interrupted(void)
{
    struct sigaction action;
    sigset_t pending;

    sigpending(&pending);
    for (size_t i = 0; i < GC_COUNT(interrupts); i++)
        if (sigismember(&pending, interrupts[i]) && sigaction(interrupts[i], NULL, &action) == 0 &&
            action.sa_handler != SIG_IGN)
            return true;
    return false;
}

static bool run_tests(pool *self, uint32_t jobs)
{
    while (self->size < jobs && self->given < self->batch->count)
        if (!add_worker(self) || !give_test(self, self->size - 1))
            return false;
    while (self->taken < self->batch->count && !self->has_enough) {
        if (is_interrupted())
            return gc_fail(self->problem, "interrupted");
        if (poll(self->sockets, self->size, SIGNAL_CHECK_MILLISECONDS) <= 0)
            continue;
        for (uint32_t i = 0; i < self->size && !self->has_enough; i++)
            if (self->sockets[i].revents != 0 && !take_answer(self, i))
                return false;
    }
    return true;
}

bool cf_run_batch(const cf_adapter *adapter, const cf_batch *batch, uint32_t jobs,
                  gc_problem *problem)
{
    pool self = {.adapter = adapter, .batch = batch, .problem = problem};
    sigset_t held, before;

    self.received = malloc(((size_t)adapter->limits.output_mebibytes << 20) + CF_ERRORS_KEPT);
    if (!self.received)
        return gc_fail_memory(problem);
    sigemptyset(&held);
    for (size_t i = 0; i < GC_COUNT(interrupts); i++)
        sigaddset(&held, interrupts[i]);
    sigprocmask(SIG_BLOCK, &held, &before);

    const bool done = run_tests(&self, jobs);
    for (uint32_t i = 0; i < self.size; i++)
        close(self.sockets[i].fd);
    for (uint32_t i = 0; i < self.size; i++)
        waitpid(self.workers[i], NULL, 0);
    free(self.received);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return done;
}
