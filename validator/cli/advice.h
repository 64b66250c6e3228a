/* The commands that a report for people ends with: those that mend faults or drop stale entries. */
#ifndef GC_CLI_ADVICE_H
#define GC_CLI_ADVICE_H

#include "app/settings.h"

/* There is one result for each target. */
void cli_write_advice(FILE *out, const gc_arguments *arguments, const app_targets *targets,
                      const gc_result *results);

#endif
