#include "host/parallel.h"

#include <pthread.h>
#include <stdlib.h>

#include "host/process.h"
#include "host/terminal.h"

/* What the first thread usually has. On macOS the others would get only 512 KiB. */
enum {
    STACK_SIZE = 8 * 1024 * 1024
};

typedef struct pool {
    const gc_tasks *tasks;
    pthread_mutex_t lock; /* of all that follows */
    size_t started, finished, delivered;
    bool *is_finished; /* NULL with one thread, which finishes them in order */
    gc_progress progress;
    bool has_all_cores;
} pool;

static _Thread_local bool must_work_alone;

static void finish(pool *p, size_t task)
{
    p->finished++;
    if (p->is_finished)
        p->is_finished[task] = true;
    while (p->delivered < p->finished && (!p->is_finished || p->is_finished[p->delivered])) {
        gc_progress_clear(&p->progress);
        if (p->tasks->deliver)
            p->tasks->deliver(p->tasks->context, p->delivered);
        p->delivered++;
    }
    gc_progress_show(&p->progress, p->finished);
}

static void *serve(void *context)
{
    pool *const p = context;
    const bool was_alone = must_work_alone;

    must_work_alone |= p->has_all_cores;
    pthread_mutex_lock(&p->lock);
    while (p->started < p->tasks->count) {
        const size_t task = p->started++;
        pthread_mutex_unlock(&p->lock);
        p->tasks->work(p->tasks->context, task);
        pthread_mutex_lock(&p->lock);
        finish(p, task);
    }
    pthread_mutex_unlock(&p->lock);
    must_work_alone = was_alone;
    return NULL;
}

static bool start_thread(pthread_t *thread, pool *p)
{
    pthread_attr_t attributes;

    if (pthread_attr_init(&attributes) != 0)
        return false;
    (void)pthread_attr_setstacksize(&attributes, STACK_SIZE);
    const bool has_started = pthread_create(thread, &attributes, serve, p) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

/* The calling thread works too, so a thread that cannot be had costs only time. */
void gc_run_tasks(const gc_tasks *tasks, size_t threads)
{
    pool p = {tasks, PTHREAD_MUTEX_INITIALIZER,
              .progress = gc_progress_start(tasks->unit ? tasks->count : 0, tasks->unit),
              .has_all_cores = threads > 0 || tasks->count > 1};
    pthread_t *others = NULL;
    size_t running = 0;

    if (must_work_alone)
        threads = 1;
    if (threads == 0 && tasks->count > 1)
        threads = gc_count_cores();
    if (threads > tasks->count)
        threads = tasks->count;
    if (threads > 1) {
        p.is_finished = calloc(tasks->count, sizeof *p.is_finished);
        others = p.is_finished ? calloc(threads - 1, sizeof *others) : NULL;
    }
    while (others && running < threads - 1 && start_thread(&others[running], &p))
        running++;
    serve(&p);
    while (running > 0)
        pthread_join(others[--running], NULL);
    gc_progress_clear(&p.progress);
    free(others);
    free(p.is_finished);
}
