#include "cli/load.h"

#include <inttypes.h>

#include "cli/damage.h"
#include "cli/judge.h"
#include "host/terminal.h"
#include "output/text.h"

static gc_exit admit(gc_job *job, const gc_result *result, bool is_forced, cli_purpose purpose)
{
    const uint64_t errors = result->counts[GTFCHECK_SEVERITY_ERROR];
    const gc_text_style style = {.colour = gc_wants_colour(stderr), .concise = is_forced};
    gc_problem problem;

    if (result->failed)
        return gc_complain("%s", gc_result_failure(result));
    gc_write_text_faults(stderr, result, GTFCHECK_SEVERITY_ERROR, style);
    if (job->format == GTFCHECK_FORMAT_UNKNOWN) {
        gc_complain("%s is not a valid font: its format is unknown", result->path);
        return GC_EXIT_INVALID;
    }
    if (errors > 0 && !is_forced) {
        gc_complain("%s is not a valid font: it has %" PRIu64
                    " error%s; --force uses what can be read",
                    result->path, errors, errors == 1 ? "" : "s");
        return GC_EXIT_INVALID;
    }
    if ((errors > 0 && !cli_name_damage(job, result, &problem)) ||
        (purpose == CLI_TO_DRAW && !cli_leave_out_circles(job, result->path, &problem)))
        return gc_complain("%s", problem.text);
    return GC_EXIT_OK;
}

gc_exit cli_load_font(gc_job *job, const gc_arguments *arguments, cli_purpose purpose)
{
    const bool is_forced = gc_argument(arguments, "force") != NULL;
    cli_settings settings;
    cli_policies policies;
    cli_target target;
    gc_result result = {0};
    gc_problem problem;

    *job = (gc_job){0};
    if (!cli_read_policy_settings(&settings, arguments, &problem))
        return gc_complain("%s", problem.text);
    settings.builds_model = true;
    if (is_forced)
        settings.max_repeats = 0;

    gc_exit status;
    cli_policies_init(&policies, arguments, !gc_argument(arguments, "no-baseline"));
    if (cli_find_target(&target, &policies, &problem)) {
        cli_judge_font(&settings, &target, job, &result);
        status = admit(job, &result, is_forced, purpose);
    } else {
        status = gc_complain("%s", problem.text);
    }
    gc_result_free(&result);
    cli_policies_free(&policies);
    return status;
}
