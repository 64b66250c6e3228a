/* What a POSIX shell does to a command's words, and Windows leaves to the command. */
#ifndef GC_HOST_SHELL_H
#define GC_HOST_SHELL_H

#include "host/arguments.h"

/* The words after the program's name, as UTF-8, and then NULL. NULL when memory runs out. */
char **gc_command_words(int argc, char **argv);

/* Puts "/" between the folders of each path, and expands the wildcards of the operands. */
bool gc_expand_paths(gc_arguments *arguments, gc_problem *problem);

/* For a command that the user may copy: the mark around a word, and how to write it inside one. */
extern const char gc_shell_quote[], gc_shell_inner_quote[];

#endif
