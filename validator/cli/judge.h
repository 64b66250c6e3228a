/* Checks one font under its policy: the configuration, the command line and the baseline. */
#ifndef GC_CLI_JUDGE_H
#define GC_CLI_JUDGE_H

#include "cli/settings.h"

/* Fills the result, as a failed one if the font could not be checked. Free the job either way. */
void cli_judge_font(const cli_settings *settings, const cli_target *target, gc_job *job,
                    gc_result *result);

/* The two halves of that, for a caller that runs the check itself. */
gc_options cli_judging_options(const cli_settings *settings, const cli_target *target);
void cli_judge_job(const cli_settings *settings, const cli_target *target, gc_job *job,
                   gc_result *result);

#endif
