/* The corpus's cases, read into memory. corpus/README.md describes the files. */
#ifndef GC_CASES_CASES_H
#define GC_CASES_CASES_H

#include <jansson.h>

#include "host/problem.h"
#include "lib/check.h"

typedef struct gc_case {
    const char *name;      /* "gtf/valid/NAME", or "golden/NAME" */
    const char *source;    /* the path of the .asm, .sfd, .asfd or .sfdir */
    const char *extension; /* of the font as a file: ".gtf", ".fon", ".sfd", ".asfd" or ".sfdir" */
    gtfcheck_format format;
    bool is_sfdir;
    const gtfcheck_file *files; /* those of an .sfdir, sorted; or one, assembled, with no path */
    size_t file_count;

    /* From NAME.json. The rest is NULL, or false, where that does not give it. */
    json_t *document;
    const char *about, *rule, *spec;
    bool advisory;
    json_t *diagnostics, *model, *render;
} gc_case;

/* All zeros is the empty list. */
typedef GC_LIST(gc_case) gc_cases;

/*
 * Adds the cases in a folder of the corpus, such as "gtf/valid" or "golden", in order of name. Runs
 * inside gc_arena_run. Free the list, before the arena, whether or not this succeeds.
 */
bool gc_load_cases(gc_arena *arena, gc_cases *cases, const char *corpus, const char *folder,
                   gc_problem *problem);
void gc_cases_free(gc_cases *cases);

/* Fills a case's files, given its source, extension and is_sfdir. Runs inside gc_arena_run. */
bool gc_read_case_font(gc_arena *arena, gc_case *item, gc_problem *problem);

/* As gc_check or gc_check_sfdir would check the font in a file with the case's extension. */
gtfcheck_status gc_check_case(gc_job *job, const gc_options *options, const gc_case *item);

#endif
