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
    OUTPUT,
    ERRORS,
    STREAM_COUNT,
    CHUNK_SIZE = 1 << 16,
    /* A filter that the adapter started may still be passing its output on when it exits. */
    LINGER_MILLISECONDS = 200
};

typedef struct child {
    pid_t pid;
    int streams[STREAM_COUNT]; /* -1 once ended */
    size_t sizes[STREAM_COUNT];
    size_t errors_kept;
} child;

static size_t output_limit(const cf_supervisor *supervisor)
{
    return (size_t)supervisor->limits.output_mebibytes << 20;
}

/* It has only to interrupt pselect. */
static void note_child_ended(int signal_number)
{
    (void)signal_number;
}

bool cf_become_supervisor(cf_supervisor *supervisor, cf_process_limits limits, int lifeline)
{
    const struct sigaction action = {.sa_handler = note_child_ended};
    sigset_t child_ended;

    sigemptyset(&child_ended);
    sigaddset(&child_ended, SIGCHLD);
    sigprocmask(SIG_BLOCK, &child_ended, NULL);
    sigaction(SIGCHLD, &action, NULL);
    cf_adopt_orphans();

    *supervisor = (cf_supervisor){.limits = limits, .lifeline = lifeline};
    supervisor->output = malloc(output_limit(supervisor) + CHUNK_SIZE);
    return supervisor->output != NULL;
}

static int64_t now_in_milliseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* In a process group of its own, with no input and no signal blocked. Gives 0 or an errno. */
static int spawn(pid_t *pid, char *const argv[], const int write_ends[STREAM_COUNT])
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;

    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, write_ends[OUTPUT], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, write_ends[ERRORS], STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);

    const int error = posix_spawnp(pid, argv[0], &actions, &attributes, argv, environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static void close_all(int descriptors[STREAM_COUNT])
{
    for (int i = 0; i < STREAM_COUNT; i++)
        if (descriptors[i] >= 0)
            close(descriptors[i]);
}

static int start(child *process, char *const argv[])
{
    int write_ends[STREAM_COUNT] = {-1, -1};
    int error = 0;

    for (int i = 0; i < STREAM_COUNT; i++) {
        int ends[2];
        if (pipe(ends) != 0) {
            error = errno;
            break;
        }
        fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        process->streams[i] = ends[0];
        write_ends[i] = ends[1];
    }
    if (error == 0)
        error = spawn(&process->pid, argv, write_ends);
    close_all(write_ends);
    return error;
}

/* The end of standard error is where a program says why it died. */
static void keep_errors(cf_supervisor *supervisor, child *process, const uint8_t *data, size_t size)
{
    const size_t fresh = size < CF_ERRORS_KEPT ? size : CF_ERRORS_KEPT;
    const size_t room = CF_ERRORS_KEPT - fresh;
    const size_t old = process->errors_kept < room ? process->errors_kept : room;

    memmove(supervisor->errors, supervisor->errors + process->errors_kept - old, old);
    memcpy(supervisor->errors + old, data + size - fresh, fresh);
    process->errors_kept = old + fresh;
}

static bool has_flooded(const cf_supervisor *supervisor, const child *process)
{
    return process->sizes[OUTPUT] + process->sizes[ERRORS] > output_limit(supervisor);
}

static void read_stream(cf_supervisor *supervisor, child *process, int stream)
{
    uint8_t *spare = supervisor->output + process->sizes[OUTPUT];
    const ssize_t size = read(process->streams[stream], spare, CHUNK_SIZE);

    if (size <= 0) {
        close(process->streams[stream]);
        process->streams[stream] = -1;
        return;
    }
    if (stream == ERRORS)
        keep_errors(supervisor, process, spare, (size_t)size);
    process->sizes[stream] += (size_t)size;
}

/* Waits until a child ends or prints, and reads that. False if the lifeline was cut. */
static bool await_activity(cf_supervisor *supervisor, child *process, int64_t milliseconds)
{
    const struct timespec patience = {(time_t)(milliseconds / 1000),
                                      (long)(milliseconds % 1000) * 1000000};
    fd_set readable;
    sigset_t mask;

    FD_ZERO(&readable);
    FD_SET(supervisor->lifeline, &readable);
    for (int i = 0; i < STREAM_COUNT; i++)
        if (process->streams[i] >= 0)
            FD_SET(process->streams[i], &readable);
    sigprocmask(SIG_BLOCK, NULL, &mask);
    sigdelset(&mask, SIGCHLD);
    if (pselect(FD_SETSIZE, &readable, NULL, NULL, &patience, &mask) <= 0)
        return true;

    for (int i = 0; i < STREAM_COUNT && !has_flooded(supervisor, process); i++)
        if (process->streams[i] >= 0 && FD_ISSET(process->streams[i], &readable))
            read_stream(supervisor, process, i);
    return !FD_ISSET(supervisor->lifeline, &readable);
}

/* The child is not reaped, so that its number still names its process group and no other. */
static bool has_ended(const child *process, cf_answer *answer)
{
    siginfo_t info = {0};

    if (waitid(P_PID, (id_t)process->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
        info.si_pid == 0)
        return false;
    answer->ending = info.si_code == CLD_EXITED ? CF_EXITED : CF_SIGNALLED;
    answer->code = info.si_status;
    return true;
}

static cf_answer watch(cf_supervisor *supervisor, child *process)
{
    cf_answer answer = {.ending = CF_TIMED_OUT, .code = supervisor->limits.milliseconds};
    int64_t deadline = now_in_milliseconds() + supervisor->limits.milliseconds;
    bool ended = false;

    while (!has_flooded(supervisor, process)) {
        if (!ended && has_ended(process, &answer)) {
            ended = true;
            deadline = now_in_milliseconds() + LINGER_MILLISECONDS;
        }
        const int64_t left = deadline - now_in_milliseconds();
        const bool silent = process->streams[OUTPUT] < 0 && process->streams[ERRORS] < 0;
        if (left <= 0 || (ended && silent) || !await_activity(supervisor, process, left))
            return answer;
    }
    return (cf_answer){.ending = CF_FLOODED, .code = supervisor->limits.output_mebibytes};
}

cf_answer cf_supervise(cf_supervisor *supervisor, char *const argv[])
{
    child process = {.streams = {-1, -1}};
    cf_answer answer = {.ending = CF_NOT_STARTED, .code = start(&process, argv)};

    if (answer.code == 0) {
        answer = watch(supervisor, &process);
        kill(-process.pid, SIGKILL);
        kill(process.pid, SIGKILL); /* it may have left its group */
        waitpid(process.pid, NULL, 0);
        cf_kill_orphans();
    }
    close_all(process.streams);
    if (answer.ending == CF_EXITED)
        answer.output = (gc_bytes){supervisor->output, process.sizes[OUTPUT]};
    answer.errors = (gc_bytes){supervisor->errors, process.errors_kept};
    return answer;
}
