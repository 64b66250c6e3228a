/* Reads the files of an .sfdir. */
#ifndef GC_HOST_SFDIR_H
#define GC_HOST_SFDIR_H

#include "host/members.h"
#include "lib/sniff.h"

typedef gc_members gc_sfdir;

/* Whether a folder of this name is one that an .sfdir is made of. */
bool gc_is_sfdir_member_folder(const char *name);

/* Whether a folder is a font: it is named as one, or has font.props. */
bool gc_is_sfdir(const char *folder);

/* Whether only a font.props makes it one: it has neither the name of a font nor any glyphs. */
bool gc_is_lone_header(const char *folder);

/* Free the result whether or not this succeeds. */
bool gc_read_sfdir(gc_sfdir *sfdir, const char *folder, const gc_limits *limits,
                   gc_problem *problem);
void gc_sfdir_free(gc_sfdir *sfdir);

#endif
