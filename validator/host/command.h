/* Other programs: running one, and letting a script be run. posix/ and windows/ each have a
 * command.c. */
#ifndef GC_HOST_COMMAND_H
#define GC_HOST_COMMAND_H

#include "host/input.h"

/*
 * Runs the program on PATH that the first word names, with no shell, and appends what it prints to
 * the output. The words are ASCII, and end with NULL. Gives its exit status, or -1 with errno set.
 */
int gc_run_command(const char *const *words, gc_buffer *output);

/* For those who may read the file. Gives false with errno set. */
bool gc_make_executable(const char *path);

#endif
