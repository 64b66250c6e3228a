/*
 * Remembers which files this process has read, by identity and not by name, so that save.c can
 * spare them. Any thread may call these.
 */
#ifndef GC_HOST_IDENTITY_H
#define GC_HOST_IDENTITY_H

#include "host/files.h"

typedef enum gc_input_state {
    GC_NOT_AN_INPUT,
    GC_INPUT_UNCHANGED,
    GC_INPUT_CHANGED /* since it was first read */
} gc_input_state;

/*
 * For a process that will write only to standard output, before it starts any thread. Unless that
 * is a file, inputs then go unnoted, which spares a system call for each file of an .sfdir, and
 * every regular file counts as a changed input.
 */
void gc_forgo_saving(void);
bool gc_may_save(void);

/* Only regular files count. These give false, with errno set, when memory runs out. */
bool gc_note_input(const gc_file_status *status);

/* For a file that the user named as an input, whether or not it comes to be read. */
bool gc_note_input_at(const char *path);

/* For a file that is gone, since a new one may be given its identity. */
void gc_forget_input(const gc_file_status *status);

gc_input_state gc_input_state_of(const gc_file_status *status);

#endif
