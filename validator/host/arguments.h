/*
 * Subcommands and their options, as tables. Options may stand anywhere before "--", as --name
 * VALUE, --name=VALUE, -n VALUE or -nVALUE. Unlike getopt_long this takes no abbreviations: they
 * would let a typing slip pass, and break whenever an option is added.
 */
#ifndef GC_HOST_ARGUMENTS_H
#define GC_HOST_ARGUMENTS_H

#include "host/problem.h"

typedef struct gc_option {
    const char *name;  /* without dashes; NULL ends a table */
    char letter;       /* or 0 */
    const char *value; /* what help calls its value, or NULL if it takes none */
    const char *help;
} gc_option;

/* An entry for an option table, which gc_limit_arguments reads. */
#define GC_OPTION_LIMIT                                                                            \
    {                                                                                              \
        "limit", 0, "NAME=VALUE", "Change a limit, as in input-bytes=512M"                         \
    }

typedef struct gc_given_option {
    const gc_option *option;
    const char *value; /* "" if it takes none */
} gc_given_option;

typedef struct gc_arguments {
    char **operands; /* ends with NULL, as exec wants */
    size_t operand_count;
    gc_given_option *given;
    size_t given_count;
} gc_arguments;

#define GC_ANY_NUMBER SIZE_MAX

typedef struct gc_command {
    const char *name;
    const char *usage;        /* what follows the name: "FILE -o OUT" */
    const char *summary;      /* one line, without a full stop */
    const char *details;      /* lines that help prints after the options, or NULL */
    const gc_option *options; /* or NULL; --help is added */
    size_t least_operands, most_operands;
    gc_exit (*run)(const gc_arguments *arguments);
} gc_command;

/* Free the arguments whether or not this succeeds. */
bool gc_parse_arguments(gc_arguments *arguments, const gc_option *options, char **words,
                        gc_problem *problem);
void gc_arguments_free(gc_arguments *arguments);

/* The last value given for an option ("" if it takes none), or NULL. */
const char *gc_argument(const gc_arguments *arguments, const char *name);

/* Each value of a repeated option in turn, then NULL. The cursor starts at 0. */
const char *gc_next_argument(const gc_arguments *arguments, const char *name, size_t *cursor);

/* Applies every --limit. */
bool gc_limit_arguments(const gc_arguments *arguments, gc_limits *limits, gc_problem *problem);

#endif
