#include "cli/judge.h"

#include <stdlib.h>

#include "host/load.h"

static bool keep_result(gc_result *result, const gc_job *job, const gc_baseline *baseline,
                        const char *name, uint32_t max_repeats)
{
    bool *const known = baseline ? gc_match_baseline(baseline, name, &job->diagnostics) : NULL;
    if (baseline && !known)
        return false;
    gc_result_fill(result, job, known, max_repeats);
    free(known);
    return true;
}

static bool check_font(const cli_settings *settings, const cli_target *target, gc_job *job,
                       gc_result *result, gc_problem *problem)
{
    const cli_baseline *const all = target->policy->baseline;
    const gc_baseline *const baseline =
        all && gc_baseline_has_font(&all->known, target->baseline_path) ? &all->known : NULL;
    gc_options options = cli_options_for(settings, target);

    if (baseline)
        options.max_repeats = 0;
    result->strict = settings->strict || target->policy->config.strict;
    return gc_check_path(job, &options, target->path, problem) &&
           (keep_result(result, job, baseline, target->baseline_path, settings->max_repeats) ||
            gc_fail_memory(problem));
}

void cli_judge_font(const cli_settings *settings, const cli_target *target, gc_job *job,
                    gc_result *result)
{
    gc_problem problem;

    *job = (gc_job){0};
    result->path = target->path;
    if (target->failure)
        gc_fail(&problem, "%s", target->failure);
    if (target->failure || !check_font(settings, target, job, result, &problem))
        gc_result_fail(result, &problem);
}
