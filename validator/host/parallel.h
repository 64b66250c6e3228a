/* Does numbered tasks on several threads, and hands over their results in order. */
#ifndef GC_HOST_PARALLEL_H
#define GC_HOST_PARALLEL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct gc_tasks {
    size_t count;
    const char *unit;                            /* for the progress bar; NULL for none */
    void (*work)(void *context, size_t task);    /* on any thread */
    void (*deliver)(void *context, size_t task); /* or NULL; in order, and it may print */
    void *context;
} gc_tasks;

/*
 * With 0 threads, one for each core. A single task starts no thread. Nor do tasks that are part of
 * another, if that shares the cores with others or was given a number of threads.
 */
void gc_run_tasks(const gc_tasks *tasks, size_t threads);

#endif
