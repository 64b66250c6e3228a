/* Checks one font under its policy: the configuration, the command line and the baseline. */
#ifndef GC_APP_JUDGE_H
#define GC_APP_JUDGE_H

#include "app/settings.h"

/* Fills the result, as a failed one if the font could not be checked. Free the job either way. */
void app_judge_font(const app_settings *settings, const app_target *target, gc_job *job,
                    gc_result *result);

/* The two halves of that, for a caller that runs the check itself. */
gc_options app_judging_options(const app_settings *settings, const app_target *target);
void app_judge_job(const app_settings *settings, const app_target *target, gc_job *job,
                   gc_result *result);

/* Whether the job has the model of the member that was asked for. If not, it sets the problem. */
gc_exit app_check_member(const gc_job *job, const char *path, gc_problem *problem);

#endif
