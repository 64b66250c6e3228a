/* Reads the files of an .sfdir. */
#ifndef GC_HOST_SFDIR_H
#define GC_HOST_SFDIR_H

#include "host/members.h"

typedef gc_members gc_sfdir;

/* Whether a file, or a folder, of this name is one that an .sfdir is made of. */
bool gc_is_sfdir_member(const char *name);
bool gc_is_sfdir_member_folder(const char *name);

/* Whether a folder is a font: it is named as one, or has font.props. */
bool gc_is_sfdir(const char *folder);

/* Free the result whether or not this succeeds. */
bool gc_read_sfdir(gc_sfdir *sfdir, const char *folder, const gc_limits *limits,
                   gc_problem *problem);
void gc_sfdir_free(gc_sfdir *sfdir);

#endif
