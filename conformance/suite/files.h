/* The suite's fonts on disk. Those without a problem to set give false with errno set. */
#ifndef CF_SUITE_FILES_H
#define CF_SUITE_FILES_H

#include <limits.h>

#include "conformance/suite/suite.h"
#include "host/save.h"

bool cf_join_path(char path[PATH_MAX], const char *folder, const char *name);

/* With its parents. One that exists is fine. */
bool cf_make_folder(const char *path);

/* Fills all but the font's path, from a file or an .sfdir. Runs inside gc_arena_run. */
bool cf_read_font(gc_arena *arena, cf_font *font, const char *path, gc_problem *problem);

/* As a file or an .sfdir, making the folders on the way. */
bool cf_write_font(const cf_font *font, const char *path);

/* As gc_save_stream, for a file that this command has read and is meant to renew. */
bool cf_renew_file(const char *path, gc_writer *writer, const void *context, gc_problem *problem);

/* Links are removed, never followed. */
bool cf_remove_tree(const char *path);

#endif
