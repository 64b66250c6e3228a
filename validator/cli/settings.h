/* The options of check, parsed. */
#ifndef GC_CLI_SETTINGS_H
#define GC_CLI_SETTINGS_H

#include "cli/search.h"
#include "output/report.h"

typedef struct cli_settings {
    const gc_arguments *arguments;
    gc_report_writer *writer;
    const char *output;       /* or NULL */
    const char *new_baseline; /* or NULL */
    bool strict, colour;
    size_t threads; /* 0 for every core */
    gtfcheck_format format;
    uint32_t max_repeats;
    bool ignored[GC_RULE_COUNT];
} cli_settings;

bool cli_read_settings(cli_settings *settings, const gc_arguments *arguments, gc_problem *problem);

/* The target's configuration, and over that the command line. */
gc_options cli_options_for(const cli_settings *settings, const cli_target *target);

#endif
