#include "app/repair.h"

#include <inttypes.h>

#include "app/judge.h"
#include "output/effects.h"
#include "output/wording.h"

static bool judge_result(const app_settings *settings, const app_target *target,
                         const gc_mending *mending, gc_result *result, gc_problem *problem)
{
    const gc_options options = app_judging_options(settings, target);
    gc_job job;
    const bool is_checked = gc_check_files(&job, &options, mending->after) == GTFCHECK_OK;

    if (is_checked)
        app_judge_job(settings, target, &job, result);
    else
        gc_fail_arena(problem, target->path, &job.arena);
    gc_job_free(&job);
    return is_checked && (!result->failed || gc_fail(problem, "%s", gc_result_failure(result)));
}

bool app_repair_font(app_repair *repair, const app_settings *settings, const app_target *target,
                     gc_result *result, gc_problem *problem)
{
    if (target->failure)
        return gc_fail(problem, "%s", target->failure);
    const gc_options options = app_options_for(settings, target);
    gc_mending *const mending = &repair->mending;

    if (!gc_read_font(&repair->original, target->path, &options.limits, problem))
        return false;
    const gc_mend_plan plan = {
        .unsafe = repair->unsafe, .choices = repair->choices, .choice_count = repair->choice_count};
    const gtfcheck_status status =
        gc_mend_as_planned(mending, &options, repair->original.font, plan);
    return (status == GTFCHECK_OK || gc_fail_arena(problem, target->path, &mending->arena)) &&
           judge_result(settings, target, mending, result, problem);
}

void app_repair_free(app_repair *repair)
{
    gc_mending_free(&repair->mending);
    gc_font_copy_free(&repair->original);
}

static void start_line(FILE *out, const char *path)
{
    gc_write_path(out, GC_FOR_TERMINAL, path, NULL);
    fputs(": ", out);
}

void app_write_fixes(FILE *out, const char *path, const gc_mending *mending, bool is_preview)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++) {
        if (mending->fixed[rule] > 0) {
            start_line(out, path);
            fprintf(out, "%s %" PRIu64 ": %s", is_preview ? "would fix" : "fixed",
                    mending->fixed[rule], gc_rules[rule].summary);
            if (mending->effects[rule].count > 0) {
                fputs("; this ", out);
                gc_write_effects(out, GC_FOR_TERMINAL, mending->effects[rule],
                                 is_preview ? GC_PRESENT : GC_PAST);
            }
            fprintf(out, " [%s]\n", gc_rules[rule].id);
        }
        if (mending->new_error[rule]) {
            start_line(out, path);
            fprintf(out, "not fixed, as the result would have a new error (%s): %s [%s]\n",
                    mending->new_error[rule]->id, gc_rules[rule].summary, gc_rules[rule].id);
        }
        if (mending->leaves_error[rule]) {
            start_line(out, path);
            fprintf(out, "not fixed, as that part of the font has another error: %s [%s]\n",
                    gc_rules[rule].summary, gc_rules[rule].id);
        }
        if (mending->is_endless[rule]) {
            start_line(out, path);
            fprintf(out, "not fixed, as each fix only leads to another: %s [%s]\n",
                    gc_rules[rule].summary, gc_rules[rule].id);
        }
    }
    if (mending->is_unfinished) {
        start_line(out, path);
        fputs("there were too many broken lines to try them all; fixing again may repair more\n",
              out);
    }
    if (mending->is_cut) {
        start_line(out, path);
        fputs("not fixed, as it is cut short; restore it from a whole copy\n", out);
    }
}
