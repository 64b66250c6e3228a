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

const char *web_string(const web_request *request, const char *name)
{
    const char *const text = json_string_value(json_object_get(request->details, name));
    return text ? text : "";
}

bool web_has(const web_request *request, const char *name)
{
    return json_object_get(request->details, name) != NULL;
}

web_window web_window_of(const web_request *request)
{
    return (web_window){web_number(request, "first"), web_number(request, "count"), 0};
}

bool web_takes_next(web_window *window)
{
    const uint32_t position = window->total++;
    return position >= window->first && position - window->first < window->count;
}

json_t *web_listing(const web_window *window, json_t *items)
{
    return json_pack("{so sI}", "items", items, "total", (json_int_t)window->total);
}

static void close_session(web_session *session)
{
    for (uint32_t i = 0; i < session->targets.count; i++)
        gc_result_free(&session->results[i]);
    free(session->results);
    gc_result_free(&session->fixed);
    app_policies_free(&session->policies);
    for (size_t i = 0; i < session->arguments.operand_count; i++)
        free(session->arguments.operands[i]);
    free((void *)session->arguments.operands);
    json_decref(session->details);
    *session = (web_session){.opening = session->opening + 1};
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

static bool take_arguments(web_request *request)
{
    static const gc_option fontforge = {.name = "fontforge"};
    web_session *const session = request->session;

    session->details = json_incref(request->details);
    session->release = (gc_given_option){&fontforge, web_string(request, "release")};
    session->arguments.given = &session->release;
    session->arguments.given_count = session->release.value[0] != '\0';
    return take_paths(&session->arguments, json_object_get(request->details, "paths"));
}

static json_t *releases_json(void)
{
    json_t *names = json_array();
    for (size_t i = 0; i < GC_RELEASE_COUNT; i++)
        names = gc_json_plus(names, json_string(gc_release_names[i]));
    return names;
}

json_t *web_open(web_request *request)
{
    web_session *const session = request->session;
    app_targets targets;

    close_session(session);
    if (!take_arguments(request) ||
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
    return json_pack("{so so}", "fonts", names, "releases", releases_json());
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
