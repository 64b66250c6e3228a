/* From a path (a file, an .sfdir, or "-") to a finished job. Free it on the same thread. */
#ifndef GC_HOST_LOAD_H
#define GC_HOST_LOAD_H

#include "host/sfdir.h"
#include "lib/files.h"

/* A font's bytes, for work that needs them after a check. Must not be moved. */
typedef struct gc_font_copy {
    gc_font_files font;
    gtfcheck_file only; /* unless it is an .sfdir */
    gc_buffer contents; /* of that file */
    gc_sfdir read;
} gc_font_copy;

/* Free the copy whether or not this succeeds. */
bool gc_read_font(gc_font_copy *copy, const char *path, const gc_limits *limits,
                  gc_problem *problem);
void gc_font_copy_free(gc_font_copy *copy);

/* Gives false if the font could not be checked. A font with faults gives true. */
bool gc_check_path(gc_job *job, const gc_options *options, const char *path, gc_problem *problem);

/* GC_EXIT_OK leaves the model of a font without errors in job->font. Others set the problem. */
gc_exit gc_load_font(gc_job *job, const gc_options *options, const char *path, gc_problem *problem);

#endif
