/* What is shown only on a terminal: colour, and a progress bar on standard error. */
#ifndef GC_HOST_TERMINAL_H
#define GC_HOST_TERMINAL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* True for a terminal that can show it, unless NO_COLOR is set. */
bool gc_wants_colour(FILE *stream);

/* For one thread at a time. */
typedef struct gc_progress {
    const char *unit; /* "fonts" */
    size_t total;
    int64_t due_ms; /* a short run draws nothing */
    bool is_wanted, is_drawn;
} gc_progress;

gc_progress gc_progress_start(size_t total, const char *unit);
void gc_progress_show(gc_progress *progress, size_t done);

/* Call before printing anything else, and at the end. */
void gc_progress_clear(gc_progress *progress);

#endif
