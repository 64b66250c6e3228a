/* For sched_getaffinity, which knows the cores that a container or taskset leaves us. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "host/process.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static _Thread_local size_t holds;
static _Thread_local sigset_t mask_before_holds;

static void do_nothing(int number)
{
    (void)number;
}

void gc_prepare_process(void)
{
    /* Child processes would inherit SIG_IGN. */
    const struct sigaction carry_on = {.sa_handler = do_nothing, .sa_flags = SA_RESTART};
    sigaction(SIGPIPE, &carry_on, NULL);
    sigaction(SIGXFSZ, &carry_on, NULL);
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
}

uint32_t gc_process_id(void)
{
    return (uint32_t)getpid();
}

size_t gc_count_cores(void)
{
#if defined(CPU_COUNT) && !defined(__EMSCRIPTEN__) /* which declares it, but lacks it */
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (size_t)CPU_COUNT(&cores);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

void gc_hold_interrupts(void)
{
    sigset_t stops;

    if (holds++ > 0)
        return;
    sigemptyset(&stops);
    sigaddset(&stops, SIGINT);
    sigaddset(&stops, SIGTERM);
    sigaddset(&stops, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &stops, &mask_before_holds);
}

void gc_release_interrupts(void)
{
    if (--holds == 0)
        pthread_sigmask(SIG_SETMASK, &mask_before_holds, NULL);
}

bool gc_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

bool gc_obeys_escapes(FILE *stream)
{
    return gc_is_terminal(stream);
}

/* With _GNU_SOURCE, strerror_r differs from one C library to the next. */
void gc_describe_errno(char *text, size_t size)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    const int number = errno;

    pthread_mutex_lock(&lock);
    (void)snprintf(text, size, "%s", strerror(number));
    pthread_mutex_unlock(&lock);
}

bool gc_is_broken_pipe(void)
{
    return errno == EPIPE;
}
