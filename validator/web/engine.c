#include "web/engine.h"

#include <stdlib.h>

#include "web/advice.h"
#include "web/comparison.h"
#include "web/face.h"
#include "web/findings.h"
#include "web/fixes.h"
#include "web/formatting.h"
#include "web/pictures.h"
#include "web/sheet.h"

typedef struct request_kind {
    const char *name;
    web_handler *handle;
    bool is_about_font;
} request_kind;

static const request_kind kinds[] = {
    {"open", web_open, false},
    {"check", web_check, true},
    {"totals", web_totals, false},
    {"report", web_report, false},
    {"findings", web_findings, true},
    {"faults", web_faults, true},
    {"fixes", web_fixes, true},
    {"fix", web_fix, true},
    {"format", web_format, true},
    {"describe", web_describe, true},
    {"members", web_members, true},
    {"cells", web_cells, true},
    {"drawCell", web_draw_cell, true},
    {"drawFault", web_draw_fault, true},
    {"drawText", web_draw_text, true},
    {"compare", web_compare, true},
    {"groups", web_groups, false},
    {"changes", web_changes, false},
    {"drawGroup", web_draw_group, false},
    {"comparisonReport", web_comparison_report, false},
};

static json_t *handle(web_request *request)
{
    const char *const name = web_string(request, "name");

    request->font = web_number(request, "font");
    for (size_t i = 0; i < GC_COUNT(kinds); i++)
        if (strcmp(name, kinds[i].name) == 0 &&
            (!kinds[i].is_about_font || request->font < request->session->targets.count))
            return kinds[i].handle(request);
    gc_fail(&request->problem, "the request cannot be read; is its text valid Unicode?");
    return NULL;
}

static json_t *handle_with_bytes(web_request *request, const char *path)
{
    request->bytes = fopen(path, "wb");
    if (!request->bytes)
        return NULL;
    json_t *const answer = handle(request);
    const bool is_whole = !ferror(request->bytes);
    if (fclose(request->bytes) == 0 && is_whole)
        return answer;
    json_decref(answer);
    return NULL;
}

const char *web_answer(const char *request_text, const char *bytes_path)
{
    static web_session session;
    static char *answer_text;
    json_t *const details = json_loads(request_text, 0, NULL);
    web_request request = {.session = &session, .details = details};

    gc_fail_memory(&request.problem);
    json_t *answer = handle_with_bytes(&request, bytes_path);
    if (!answer)
        answer = json_pack("{so}", "failure", web_reason(request.problem.text));
    free(answer_text);
    answer_text = json_dumps(answer, JSON_COMPACT);
    json_decref(answer);
    json_decref(details);
    return answer_text ? answer_text : "{\"failure\": \"out of memory\"}";
}
