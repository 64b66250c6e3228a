/* The whole of main for a program with subcommands: dispatch, help, version and failed writes. */
#ifndef GC_HOST_PROGRAM_H
#define GC_HOST_PROGRAM_H

#include "host/arguments.h"

typedef struct gc_program {
    const char *name;
    const char *summary;
    const char *details;               /* lines that end the help, or NULL */
    const gc_command *const *commands; /* ends with NULL */
    const gc_command *usual;           /* runs when the first word names no command; or NULL */
} gc_program;

/* Gives the exit status, which is GC_EXIT_TROUBLE if anything on standard output was lost. */
int gc_run_program(const gc_program *program, int argc, char **argv);

#endif
