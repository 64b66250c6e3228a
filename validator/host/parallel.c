/* For sched_getaffinity, which knows the cores that a container or taskset leaves us. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include "host/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

#include "host/terminal.h"

typedef struct pool {
    const gc_tasks *tasks;
    pthread_mutex_t lock; /* of all that follows */
    size_t started, finished, delivered;
    bool *is_finished; /* NULL with one thread, which finishes them in order */
    gc_progress progress;
} pool;

size_t gc_count_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (size_t)CPU_COUNT(&cores);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static void finish(pool *p, size_t task)
{
    p->finished++;
    if (p->is_finished)
        p->is_finished[task] = true;
    while (p->delivered < p->finished && (!p->is_finished || p->is_finished[p->delivered])) {
        gc_progress_clear(&p->progress);
        p->tasks->deliver(p->tasks->context, p->delivered++);
    }
    gc_progress_show(&p->progress, p->finished);
}

static void *serve(void *context)
{
    pool *const p = context;

    pthread_mutex_lock(&p->lock);
    while (p->started < p->tasks->count) {
        const size_t task = p->started++;
        pthread_mutex_unlock(&p->lock);
        p->tasks->work(p->tasks->context, task);
        pthread_mutex_lock(&p->lock);
        finish(p, task);
    }
    pthread_mutex_unlock(&p->lock);
    return NULL;
}

/* The calling thread works too, so a thread that cannot be had costs only time. */
void gc_run_tasks(const gc_tasks *tasks, size_t threads)
{
    pool p = {tasks, PTHREAD_MUTEX_INITIALIZER,
              .progress = gc_progress_start(tasks->count, tasks->unit)};
    pthread_t *others = NULL;
    size_t running = 0;

    if (threads == 0 && tasks->count > 1)
        threads = gc_count_cores();
    if (threads > tasks->count)
        threads = tasks->count;
    if (threads > 1) {
        p.is_finished = calloc(tasks->count, sizeof *p.is_finished);
        others = p.is_finished ? calloc(threads - 1, sizeof *others) : NULL;
    }
    while (others && running < threads - 1 &&
           pthread_create(&others[running], NULL, serve, &p) == 0)
        running++;
    serve(&p);
    while (running > 0)
        pthread_join(others[--running], NULL);
    gc_progress_clear(&p.progress);
    free(others);
    free(p.is_finished);
}
