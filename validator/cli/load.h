/* Loads one font for a command that shows or converts it. */
#ifndef GC_CLI_LOAD_H
#define GC_CLI_LOAD_H

#include "app/settings.h"

/* Entries for an option table, which cli_load_font reads. */
#define CLI_OPTIONS_OF_LOADING                                                                     \
    {"force", 0, NULL, "Go on despite errors, and name what is left out"},                         \
        {"member", 0, "N", "Use this font of a FON collection, from 1; the default is the first"}, \
        APP_OPTIONS_OF_POLICY

typedef enum cli_purpose {
    CLI_TO_LIST,
    CLI_TO_LIST_ALL, /* an SFD keeps what its document needs, and may have no model */
    CLI_TO_DRAW,     /* references that lead in a circle are left out */
    CLI_TO_CONVERT   /* likewise, and an SFD keeps its tree and facts, but not their text */
} cli_purpose;

/*
 * Loads the first operand, unless it has errors that neither its policy excuses nor --force
 * overrides; job->arena.limits then has the limits in force. Unless it gives GC_EXIT_OK, it has
 * said why on standard error. Free the job either way.
 */
gc_exit cli_load_font(gc_job *job, const gc_arguments *arguments, cli_purpose purpose);

#endif
