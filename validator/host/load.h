/* From a path (a file, an .sfdir, or "-") to a finished job. Free it on the same thread. */
#ifndef GC_HOST_LOAD_H
#define GC_HOST_LOAD_H

#include "host/problem.h"
#include "lib/check.h"

/* Gives false if the font could not be checked. A font with faults gives true. */
bool gc_check_path(gc_job *job, const gc_options *options, const char *path, gc_problem *problem);

/* GC_EXIT_OK leaves the model of a font without errors in job->font. Others set the problem. */
gc_exit gc_load_font(gc_job *job, const gc_options *options, const char *path, gc_problem *problem);

#endif
