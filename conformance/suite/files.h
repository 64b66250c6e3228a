/* Puts the suite's fonts on disk. Each gives false with errno set. */
#ifndef CF_SUITE_FILES_H
#define CF_SUITE_FILES_H

#include <limits.h>

#include "conformance/suite/suite.h"

bool cf_join_path(char path[PATH_MAX], const char *folder, const char *name);

/* With its parents. One that exists is fine. */
bool cf_make_folder(const char *path);

/* As a file or an .sfdir, making the folders on the way. */
bool cf_write_font(const cf_font *font, const char *path);

/* Links are removed, never followed. */
bool cf_remove_tree(const char *path);

#endif
