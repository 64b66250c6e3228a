#include "host/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "host/process.h"

enum {
    FIRST_DRAW_MS = 300,
    REDRAW_MS = 100
};

static bool is_capable(FILE *stream)
{
    const char *const kind = getenv("TERM");
    return gc_obeys_escapes(stream) && !(kind && strcmp(kind, "dumb") == 0);
}

bool gc_wants_colour(FILE *stream)
{
    const char *const refusal = getenv("NO_COLOR");
    return !(refusal && *refusal) && is_capable(stream);
}

static int64_t now_ms(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

gc_progress gc_progress_start(size_t total, const char *unit)
{
    if (total < 2 || !is_capable(stderr))
        return (gc_progress){0};
    return (gc_progress){unit, total, now_ms() + FIRST_DRAW_MS, true, false};
}

void gc_progress_show(gc_progress *progress, size_t done)
{
    static const char bar[] = "##############################";
    const int width = (int)sizeof bar - 1;

    if (!progress->is_wanted || now_ms() < progress->due_ms)
        return;
    fflush(stdout);
    fprintf(stderr, "\r[%-*.*s] %zu/%zu %s", width,
            (int)((uint64_t)done * (uint64_t)width / progress->total), bar, done, progress->total,
            progress->unit);
    fflush(stderr);
    progress->is_drawn = true;
    progress->due_ms = now_ms() + REDRAW_MS;
}

void gc_progress_clear(gc_progress *progress)
{
    if (!progress->is_drawn)
        return;
    fputs("\r\033[K", stderr);
    fflush(stderr);
    progress->is_drawn = false;
    progress->due_ms = 0;
}
