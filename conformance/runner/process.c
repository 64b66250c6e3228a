#include "conformance/runner/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "conformance/runner/orphans.h"

extern char **environ;

enum {
    CHUNK_SIZE = 1 << 16,
    /* A filter that the adapter started may still be passing its output on when it exits. */
    LINGER_MILLISECONDS = 200
};

static size_t output_limit(const cf_supervisor *self)
{
    return (size_t)self->limits.output_mebibytes << 20;
}

/* It has only to interrupt pselect. */
static void note_child_ended(int signal_number)
{
    (void)signal_number;
}

bool cf_become_supervisor(cf_supervisor *supervisor, cf_process_limits limits, int lifeline)
{
    const struct sigaction action = {.sa_handler = note_child_ended};
    sigset_t held;

    sigemptyset(&held);
    sigaddset(&held, SIGCHLD);
    sigaddset(&held, SIGPIPE); /* a child may close its input */
    sigprocmask(SIG_BLOCK, &held, NULL);
    sigaction(SIGCHLD, &action, NULL);
    cf_adopt_orphans();

    *supervisor = (cf_supervisor){.limits = limits, .lifeline = lifeline, .streams = {-1, -1, -1}};
    supervisor->output = malloc(output_limit(supervisor) + CHUNK_SIZE);
    return supervisor->output != NULL;
}

int64_t cf_now_in_milliseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* In a process group of its own, with no signal blocked. Gives 0 or an errno. */
static int spawn(pid_t *pid, char *const argv[], const int its_ends[CF_STREAM_COUNT])
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;

    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, its_ends[CF_OUTPUT], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, its_ends[CF_ERRORS], STDERR_FILENO);
    if (its_ends[CF_INPUT] >= 0)
        posix_spawn_file_actions_adddup2(&actions, its_ends[CF_INPUT], STDIN_FILENO);
    else
        posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);

    const int error = posix_spawnp(pid, argv[0], &actions, &attributes, argv, environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static void close_stream(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static void close_all(int descriptors[CF_STREAM_COUNT])
{
    for (int i = 0; i < CF_STREAM_COUNT; i++)
        close_stream(&descriptors[i]);
}

static void forget_output(cf_supervisor *self)
{
    self->output_size = self->errors_size = self->errors_kept = 0;
}

int cf_start_child(cf_supervisor *supervisor, char *const argv[], bool takes_input)
{
    int its_ends[CF_STREAM_COUNT] = {-1, -1, -1};
    int error = 0;

    forget_output(supervisor);
    for (int i = 0; i < (takes_input ? CF_STREAM_COUNT : CF_INPUT); i++) {
        int ends[2];
        if (pipe(ends) != 0) {
            error = errno;
            break;
        }
        fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        supervisor->streams[i] = ends[i == CF_INPUT];
        its_ends[i] = ends[i != CF_INPUT];
        fcntl(supervisor->streams[i], F_SETFL, O_NONBLOCK);
    }
    if (error == 0)
        error = spawn(&supervisor->child, argv, its_ends);
    close_all(its_ends);
    if (error != 0) {
        supervisor->child = 0;
        close_all(supervisor->streams);
    }
    return error;
}

void cf_tell_child(cf_supervisor *supervisor, gc_bytes text)
{
    forget_output(supervisor);
    /* A program that does not take it all is found out when it gives no answer. */
    if (write(supervisor->streams[CF_INPUT], text.data, text.size) != (ssize_t)text.size)
        close_stream(&supervisor->streams[CF_INPUT]);
}

/* The end of standard error is where a program says why it died. */
static void keep_errors(cf_supervisor *self, const uint8_t *data, size_t size)
{
    const size_t fresh = size < CF_ERRORS_KEPT ? size : CF_ERRORS_KEPT;
    const size_t room = CF_ERRORS_KEPT - fresh;
    const size_t old = self->errors_kept < room ? self->errors_kept : room;

    memmove(self->errors, self->errors + self->errors_kept - old, old);
    memcpy(self->errors + old, data + size - fresh, fresh);
    self->errors_kept = old + fresh;
    self->errors_size += size;
}

static bool has_flooded(const cf_supervisor *self)
{
    return self->output_size + self->errors_size > output_limit(self);
}

/* False if nothing was there to read. */
static bool read_stream(cf_supervisor *self, cf_stream stream)
{
    if (self->streams[stream] < 0 || has_flooded(self))
        return false;
    uint8_t *spare = self->output + self->output_size;
    const ssize_t size = read(self->streams[stream], spare, CHUNK_SIZE);

    if (size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR))
        close_stream(&self->streams[stream]);
    else if (size > 0 && stream == CF_ERRORS)
        keep_errors(self, spare, (size_t)size);
    else if (size > 0)
        self->output_size += (size_t)size;
    return size > 0;
}

/* Waits until the child ends or prints, or the lifeline is cut, and reads what was printed. */
static void await_activity(cf_supervisor *self, int64_t milliseconds)
{
    const struct timespec patience = {(time_t)(milliseconds / 1000),
                                      (long)(milliseconds % 1000) * 1000000};
    fd_set readable;
    sigset_t mask;

    FD_ZERO(&readable);
    FD_SET(self->lifeline, &readable);
    for (cf_stream i = CF_OUTPUT; i <= CF_ERRORS; i++)
        if (self->streams[i] >= 0)
            FD_SET(self->streams[i], &readable);
    sigprocmask(SIG_BLOCK, NULL, &mask);
    sigdelset(&mask, SIGCHLD);
    if (pselect(FD_SETSIZE, &readable, NULL, NULL, &patience, &mask) <= 0)
        return;

    for (cf_stream i = CF_OUTPUT; i <= CF_ERRORS; i++)
        if (self->streams[i] >= 0 && FD_ISSET(self->streams[i], &readable))
            (void)read_stream(self, i);
    self->is_abandoned = FD_ISSET(self->lifeline, &readable);
}

/* The child is not reaped, so that its number still names its process group and no other. */
static bool has_ended(const cf_supervisor *self, cf_answer *answer)
{
    siginfo_t info = {0};

    if (waitid(P_PID, (id_t)self->child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
        info.si_pid == 0)
        return false;
    answer->ending = info.si_code == CLD_EXITED ? CF_EXITED : CF_SIGNALLED;
    answer->code = info.si_status;
    return true;
}

static cf_answer await_ending(cf_supervisor *self, int32_t milliseconds, cf_output_test *is_enough)
{
    cf_answer answer = {.ending = CF_TIMED_OUT, .code = milliseconds};
    int64_t deadline = cf_now_in_milliseconds() + milliseconds;
    bool ended = false;

    while (!has_flooded(self)) {
        if (!ended && has_ended(self, &answer)) {
            ended = true;
            deadline = cf_now_in_milliseconds() + LINGER_MILLISECONDS;
        }
        if (is_enough && is_enough((gc_bytes){self->output, self->output_size})) {
            /* What it printed on standard error before that belongs to this answer. */
            if (read_stream(self, CF_ERRORS))
                continue;
            return (cf_answer){.ending = CF_STILL_RUNNING};
        }
        const int64_t left = deadline - cf_now_in_milliseconds();
        const bool silent = self->streams[CF_OUTPUT] < 0 && self->streams[CF_ERRORS] < 0;
        if (left <= 0 || (ended && silent) || self->is_abandoned)
            return answer;
        await_activity(self, left);
    }
    return (cf_answer){.ending = CF_FLOODED, .code = self->limits.output_mebibytes};
}

cf_answer cf_watch_child(cf_supervisor *supervisor, int32_t milliseconds, cf_output_test *is_enough)
{
    cf_answer answer = await_ending(supervisor, milliseconds, is_enough);

    if (answer.ending == CF_EXITED || answer.ending == CF_STILL_RUNNING)
        answer.output = (gc_bytes){supervisor->output, supervisor->output_size};
    answer.errors = (gc_bytes){supervisor->errors, supervisor->errors_kept};
    return answer;
}

void cf_dismiss_child(cf_supervisor *supervisor)
{
    if (supervisor->child == 0)
        return;
    close_stream(&supervisor->streams[CF_INPUT]);
    forget_output(supervisor);
    /* The lifeline has usually been cut by now, and must not end the wait. */
    const int64_t deadline = cf_now_in_milliseconds() + LINGER_MILLISECONDS;
    for (cf_answer ending; !has_ended(supervisor, &ending) && cf_now_in_milliseconds() < deadline;)
        if (!read_stream(supervisor, CF_OUTPUT) && !read_stream(supervisor, CF_ERRORS))
            nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    cf_end_child(supervisor);
}

void cf_end_child(cf_supervisor *supervisor)
{
    if (supervisor->child == 0)
        return;
    kill(-supervisor->child, SIGKILL);
    kill(supervisor->child, SIGKILL); /* it may have left its group */
    waitpid(supervisor->child, NULL, 0);
    cf_kill_orphans();
    close_all(supervisor->streams);
    supervisor->child = 0;
}

cf_answer cf_supervise(cf_supervisor *supervisor, char *const argv[])
{
    const int error = cf_start_child(supervisor, argv, false);

    if (error != 0)
        return (cf_answer){.ending = CF_NOT_STARTED, .code = error};
    const cf_answer answer = cf_watch_child(supervisor, supervisor->limits.milliseconds, NULL);
    cf_end_child(supervisor);
    return answer;
}
