#include "app/judge.h"

#include <inttypes.h>

#include "host/load.h"
#include "policy/match.h"

static const gc_baseline *baseline_of(const app_target *target)
{
    const app_baseline *const all = target->policy->baseline;
    return all && gc_baseline_font(&all->known, target->baseline_path).count > 0 ? &all->known
                                                                                 : NULL;
}

gc_options app_judging_options(const app_settings *settings, const app_target *target)
{
    const gc_baseline *const baseline = baseline_of(target);
    gc_options options = app_options_for(settings, target);

    options.fix_effort = GC_FIXES_PROVED;
    options.member = settings->member;
    if (baseline)
        gc_prepare_for_baseline(baseline, target->baseline_path, &options);
    if (settings->new_baseline)
        memset(options.baselined, true, sizeof options.baselined);
    return options;
}

void app_judge_job(const app_settings *settings, const app_target *target, gc_job *job,
                   gc_result *result)
{
    const gc_baseline *const baseline = baseline_of(target);
    gc_excuses excuses;
    gc_problem problem;

    result->path = target->path;
    result->strict = settings->strict || target->policy->config.strict;
    if (!baseline ||
        gc_match_baseline(&excuses, baseline, target->baseline_path, &job->diagnostics)) {
        gc_result_fill(result, job, baseline ? &excuses : NULL, settings->max_repeats);
        return;
    }
    gc_fail_arena(&problem, target->path, &job->arena);
    gc_result_fail(result, &problem);
}

static bool check_font(const app_settings *settings, const app_target *target, gc_job *job,
                       gc_problem *problem)
{
    if (target->failure)
        return gc_fail(problem, "%s", target->failure);
    const gc_options options = app_judging_options(settings, target);
    return gc_check_path(job, &options, target->path, problem);
}

void app_judge_font(const app_settings *settings, const app_target *target, gc_job *job,
                    gc_result *result)
{
    gc_problem problem;

    *job = (gc_job){0};
    result->path = target->path;
    if (check_font(settings, target, job, &problem))
        app_judge_job(settings, target, job, result);
    else
        gc_result_fail(result, &problem);
}

/* Of a collection that is damaged, the member may have been counted and yet not found. */
gc_exit app_check_member(const gc_job *job, const char *path, gc_problem *problem)
{
    if (job->member > 1 && job->member > job->member_count) {
        gc_fail(problem, "%s has no member %" PRIu32 ": ", path, job->member);
        if (job->member_count == 0)
            gc_fail_more(problem, "it is not a collection");
        else
            gc_fail_more(problem, "its members are 1 to %" PRIu32, job->member_count);
        return GC_EXIT_TROUBLE;
    }
    if (job->member_count == 0 || job->font->name)
        return GC_EXIT_OK;
    gc_fail(problem, "%s: nothing of member %" PRIu32 " can be read", path, job->member);
    return GC_EXIT_INVALID;
}
