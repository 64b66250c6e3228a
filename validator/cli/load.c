#include "cli/load.h"

#include <inttypes.h>

#include "app/judge.h"
#include "cli/damage.h"
#include "host/names.h"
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
    const gc_exit status = app_check_member(job, result->path, &problem);
    if (status != GC_EXIT_OK) {
        gc_complain("%s", problem.text);
        return status;
    }
    if ((errors > 0 && !cli_name_damage(job, result, &problem)) ||
        (purpose > CLI_TO_LIST_ALL && !cli_leave_out_circles(job, result->path, &problem)))
        return gc_complain("%s", problem.text);
    return GC_EXIT_OK;
}

gc_exit cli_load_font(gc_job *job, const gc_arguments *arguments, cli_purpose purpose)
{
    const bool is_forced = gc_argument(arguments, "force") != NULL;
    const char *const member_text = gc_argument(arguments, "member");
    uint64_t member = 0;
    app_settings settings;
    app_policies policies;
    app_target target;
    gc_result result = {0};
    gc_problem problem;

    *job = (gc_job){0};
    if (!app_read_policy_settings(&settings, arguments, &problem) ||
        (member_text && !gc_parse_count(member_text, "--member", 1, UINT16_MAX, &member, &problem)))
        return gc_complain("%s", problem.text);
    settings.member = (uint32_t)member;
    settings.builds_model = true;
    settings.keeps_tree = purpose == CLI_TO_CONVERT;
    settings.wants_document = purpose == CLI_TO_LIST_ALL;
    settings.omits_sfd_model = settings.wants_document && !is_forced;
    if (is_forced)
        settings.max_repeats = 0;

    gc_exit status;
    app_policies_init(&policies, arguments, !gc_argument(arguments, "no-baseline"));
    if (app_find_target(&target, &policies, &problem)) {
        app_judge_font(&settings, &target, job, &result);
        status = admit(job, &result, is_forced, purpose);
    } else {
        status = gc_complain("%s", problem.text);
    }
    if (status == GC_EXIT_OK && !member_text && job->member_count > 1)
        gc_complain("%s is a collection of %" PRIu32
                    " fonts; using the first, and --member chooses another",
                    result.path, job->member_count);
    gc_result_free(&result);
    app_policies_free(&policies);
    return status;
}
