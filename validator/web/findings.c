#include "web/findings.h"

#include "output/effects.h"
#include "output/json_stream.h"
#include "output/statistics.h"
#include "web/advice.h"
#include "web/face.h"
#include "web/words.h"

enum {
    SHOWN_RELATED_MAX = 4
};

static json_t *related_json(const gc_result *result, const gc_diagnostic *diagnostic)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < diagnostic->related_count && i < SHOWN_RELATED_MAX; i++) {
        const gc_location *const location = &diagnostic->related[i];
        list = gc_json_plus(
            list, gc_json_with(web_place(result, location), "label", web_text(location->label)));
    }
    return list;
}

static json_t *fix_json(const gc_diagnostic *diagnostic)
{
    static const char *const reasons[] = {
        [GC_NOT_WITHHELD] = "",
        [GC_ADDS_ERROR] = "the fix would add another error",
        [GC_IS_ENDLESS] = "each fix only leads to another",
        [GC_LEAVES_ERROR] = "that part of the font has another error",
        [GC_FIXED_ELSEWHERE] = "",
    };
    const bool follows = diagnostic->withheld == GC_FIXED_ELSEWHERE;

    return json_pack("{ss so ss}", "kind", follows ? "follows" : gc_fix_kind_name(diagnostic->fix),
                     "effects", gc_effects_summary(diagnostic->effects), "withheld",
                     reasons[diagnostic->withheld]);
}

static json_t *fault_json(const gc_result *result, uint32_t index)
{
    const gc_diagnostic *const diagnostic = &result->diagnostics.items[index];
    json_t *fault = web_place(result, &diagnostic->location);

    fault = gc_json_with(fault, "index", json_integer(index));
    fault = gc_json_with(fault, "severity", json_string(gc_severity_name(diagnostic->severity)));
    fault = gc_json_with(fault, "message", web_message(diagnostic));
    fault = gc_json_with(fault, "remedy", json_string(web_remedy_of(diagnostic)));
    fault = gc_json_with(fault, "fix", fix_json(diagnostic));
    fault = gc_json_with(fault, "glyph",
                         web_text(diagnostic->glyph_count > 0 ? diagnostic->glyphs[0] : NULL));
    fault = gc_json_with(fault, "glyphCount", json_integer(diagnostic->glyph_count));
    fault = gc_json_with(fault, "member", json_integer(diagnostic->member));
    fault = gc_json_with(fault, "relatedCount", json_integer(diagnostic->related_count));
    return gc_json_with(fault, "related", related_json(result, diagnostic));
}

static json_t *faults_of_rule(web_request *request, web_window *window)
{
    const gc_result *const result = web_result_for(request);
    const gc_rule_id rule = gc_find_rule(gc_bytes_of(web_string(request, "rule")));
    const bool only_unsafe = web_flag(request, "onlyUnsafe");
    json_t *faults = json_array();

    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        if (fault->rule == rule && (!only_unsafe || fault->fix == GC_FIX_UNSAFE) &&
            web_takes_next(window))
            faults = gc_json_plus(faults, fault_json(result, i));
    }
    return faults;
}

/* The worst come first. */
static json_t *faults_of_glyph(web_request *request, web_window *window)
{
    const web_face *const face = web_face_for(request);
    const uint32_t glyph = web_number(request, "glyph");

    if (!face)
        return NULL;
    json_t *faults = json_array();
    for (gtfcheck_severity severity = GTFCHECK_SEVERITY_ERROR; severity > GTFCHECK_SEVERITY_OFF;
         severity--)
        for (uint32_t i = 0; i < face->result.diagnostics.count; i++)
            if (face->result.diagnostics.items[i].severity == severity &&
                web_includes(web_glyphs_of_fault(&face->marks, i), glyph) && web_takes_next(window))
                faults = gc_json_plus(faults, fault_json(&face->result, i));
    return faults;
}

json_t *web_faults(web_request *request)
{
    web_window window = web_window_of(request);
    json_t *const faults =
        (web_has(request, "glyph") ? faults_of_glyph : faults_of_rule)(request, &window);
    return web_listing(&window, faults);
}

static json_t *fold_json(const gc_result *result, gc_rule_id rule)
{
    for (uint32_t i = 0; i < result->folds.count; i++)
        if (result->folds.items[i].rule == rule)
            return web_fold(&result->folds.items[i]);
    return json_string("");
}

static json_t *rule_json(const gc_result *result, const gc_rule_count *row)
{
    const gc_rule *const rule = &gc_rules[row->rule];
    return json_pack("{ss ss ss ss sI so}", "id", rule->id, "severity",
                     gc_severity_name(row->severity), "summary", rule->summary, "explanation",
                     rule->explanation, "count", (json_int_t)row->faults, "fold",
                     fold_json(result, row->rule));
}

json_t *web_findings(web_request *request)
{
    const gc_result *const result = web_result_for(request);
    json_t *rules = json_array();
    gc_statistics statistics;

    gc_count_by_rule(&statistics, result, 1);
    for (size_t i = 0; i < statistics.count; i++)
        rules = gc_json_plus(rules, rule_json(result, &statistics.rows[i]));
    return json_pack("{so}", "rules", rules);
}
