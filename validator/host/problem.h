/* Why a job could not be done, and the exit statuses that both commands share. */
#ifndef GC_HOST_PROBLEM_H
#define GC_HOST_PROBLEM_H

#include "core/diagnostics.h"
#include "core/suggest.h"

/* Of two statuses, the greater wins. */
typedef enum gc_exit {
    GC_EXIT_OK,
    GC_EXIT_INVALID,
    GC_EXIT_TROUBLE
} gc_exit;

enum {
    GC_PROBLEM_MAX = 2048
};

/* The text may hold any bytes: escape it on output, as gc_complain does. */
typedef struct gc_problem {
    char text[GC_PROBLEM_MAX];
    const char *limit; /* the name of the limit that was passed, or NULL */
} gc_problem;

/* These describe a problem and give false, to suit "return gc_fail(...)". */
bool gc_fail(gc_problem *problem, const char *format, ...) GC_PRINTF(2, 3);
bool gc_fail_memory(gc_problem *problem);

/* "cannot ACTION PATH: " and the words for errno. */
bool gc_fail_system(gc_problem *problem, const char *action, const char *path);
bool gc_fail_limit(gc_problem *problem, const char *path, const gc_limits *limits,
                   gtfcheck_limit limit);
bool gc_fail_ceiling(gc_problem *problem, const char *path, gtfcheck_limit limit,
                     const char *ceiling);

/* For an arena whose last run, on the font at path, did not end with GTFCHECK_OK. */
bool gc_fail_arena(gc_problem *problem, const char *path, const gc_arena *arena);

/* 'unknown KIND "NAME"', with the suggestion if there is one. */
bool gc_fail_unknown(gc_problem *problem, const char *kind, const gc_suggestion *suggestion);

/* Adds to the text of a problem. */
bool gc_fail_more(gc_problem *problem, const char *format, ...) GC_PRINTF(2, 3);

void gc_set_program_name(const char *name);

/* Prints "PROGRAM: message" on standard error, escaped, unless the message is empty. Gives
 * GC_EXIT_TROUBLE. */
gc_exit gc_complain(const char *format, ...) GC_PRINTF(1, 2);

#endif
