#include "web/session.h"

#include <stdlib.h>

#include "output/json_stream.h"
#include "web/words.h"

uint32_t web_number(const web_request *request, const char *name)
{
    return (uint32_t)json_integer_value(json_object_get(request->details, name));
}

bool web_flag(const web_request *request, const char *name)
{
    return json_is_true(json_object_get(request->details, name));
}

static bool take_paths(gc_arguments *arguments, const json_t *paths)
{
    arguments->operands = calloc(json_array_size(paths) + 1, sizeof *arguments->operands);
    for (size_t i = 0; arguments->operands && i < json_array_size(paths); i++) {
        const char *const path = json_string_value(json_array_get(paths, i));
        arguments->operands[i] = path ? strdup(path) : NULL;
        if (!arguments->operands[i])
            return false;
        arguments->operand_count++;
    }
    return arguments->operands != NULL;
}

json_t *web_open(web_request *request)
{
    web_session *const session = request->session;
    app_targets targets;

    if (!take_paths(&session->arguments, json_object_get(request->details, "paths")) ||
        !app_read_policy_settings(&session->settings, &session->arguments, &request->problem))
        return NULL;
    app_policies_init(&session->policies, &session->arguments, true);
    if (!app_find_targets(&targets, &session->policies, &request->problem))
        return NULL;
    session->results = calloc((size_t)targets.count + 1, sizeof *session->results);
    if (!session->results)
        return NULL;
    session->targets = targets;

    json_t *names = json_array();
    for (uint32_t i = 0; i < targets.count; i++) {
        session->results[i].path = targets.items[i].path;
        names = gc_json_plus(names, web_text(targets.items[i].path));
    }
    return json_pack("{so}", "fonts", names);
}

json_t *web_check(web_request *request)
{
    const web_session *const session = request->session;
    gc_result *const result = &session->results[request->font];
    gc_job job;

    gc_result_free(result);
    app_judge_font(&session->settings, &session->targets.items[request->font], &job, result);
    gc_job_free(&job);
    return web_verdict(result);
}

json_t *web_totals(web_request *request)
{
    const web_session *const session = request->session;
    return json_pack("{so}", "text", web_totals_text(session->results, session->targets.count));
}

json_t *web_report(web_request *request)
{
    const web_session *const session = request->session;
    return gc_write_json_report(request->bytes, session->results, session->targets.count)
               ? json_object()
               : NULL;
}
