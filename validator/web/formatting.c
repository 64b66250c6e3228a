#include "web/formatting.h"

#include "format/format.h"
#include "host/load.h"
#include "output/json_stream.h"
#include "web/rewritten.h"

static json_t *outcome_json(web_request *request, const gc_formatting *formatting)
{
    const gc_format_counts *const counts = &formatting->counts;
    json_t *outcome = web_rewritten(request, &formatting->change, "formatted");
    json_t *dropped = json_array();

    for (size_t drop = 0; drop < GC_DROP_COUNT; drop++)
        if (counts->dropped[drop] > 0)
            dropped = gc_json_plus(dropped, json_pack("{ss sI}", "what", gc_drop_names[drop],
                                                      "count", (json_int_t)counts->dropped[drop]));
    outcome = gc_json_with(outcome, "editorState", json_integer((json_int_t)counts->editor_state));
    outcome = gc_json_with(outcome, "sorted", json_integer((json_int_t)counts->sorted));
    return gc_json_with(outcome, "dropped", dropped);
}

static json_t *format_font(web_request *request, const gc_options *options, gc_font_files font)
{
    const app_target *const target = &request->session->targets.items[request->font];
    gc_formatting formatting = {0};
    json_t *answer = NULL;
    gc_job job;

    if (gc_check_files(&job, options, font) != GTFCHECK_OK)
        gc_fail_arena(&request->problem, target->path, &job.arena);
    else if (gc_format_font(&formatting, &job, options, font, target->policy->config.drops) !=
             GTFCHECK_OK)
        gc_fail_arena(&request->problem, target->path, &formatting.arena);
    else if (formatting.is_unproved)
        gc_fail(&request->problem, "Formatting this font would change what it means.");
    else
        answer = outcome_json(request, &formatting);
    gc_formatting_free(&formatting);
    gc_job_free(&job);
    return answer;
}

/* As in the command, only a fault of the format itself stops it, and not one that is excused. */
static bool may_format(const gc_result *result)
{
    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        if (fault->severity == GTFCHECK_SEVERITY_ERROR &&
            gc_rules[fault->rule].group == GC_GROUP_FORMAT)
            return false;
    }
    return result->format == GTFCHECK_FORMAT_SFD;
}

json_t *web_format(web_request *request)
{
    const web_session *const session = request->session;
    const app_target *const target = &session->targets.items[request->font];
    gc_font_copy copy;

    if (!may_format(&session->results[request->font])) {
        gc_fail(&request->problem, "A font with errors is not formatted. Fix them first.");
        return NULL;
    }
    const gc_options options =
        gc_formatting_options(app_judging_options(&session->settings, target));
    json_t *const answer = gc_read_font(&copy, target->path, &options.limits, &request->problem)
                               ? format_font(request, &options, copy.font)
                               : NULL;
    gc_font_copy_free(&copy);
    return answer;
}
