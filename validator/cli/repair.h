/* Mends one font under its policy, in memory, and judges what comes of it. */
#ifndef GC_CLI_REPAIR_H
#define GC_CLI_REPAIR_H

#include "cli/settings.h"
#include "fix/mend.h"
#include "host/load.h"

/* Start with {.unsafe = ...}. Must not be moved. */
typedef struct cli_repair {
    bool unsafe;
    gc_font_copy original;
    gc_mending mending;
} cli_repair;

/* Free the repair and the result whether or not this succeeds. */
bool cli_repair_font(cli_repair *repair, const cli_settings *settings, const cli_target *target,
                     gc_result *result, gc_problem *problem);
void cli_repair_free(cli_repair *repair);

/* A line for each rule that was fixed, or that could not be. The verb is "fixed" or the like. */
void cli_write_fixes(FILE *out, const char *path, const gc_mending *mending, const char *verb);

#endif
