#include "web/findings.h"

#include "output/json_stream.h"
#include "output/statistics.h"
#include "web/words.h"

static json_t *related_json(const gc_result *result, const gc_diagnostic *diagnostic)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < diagnostic->related_count; i++) {
        const gc_location *const location = &diagnostic->related[i];
        list = gc_json_plus(
            list, gc_json_with(web_place(result, location), "label", web_text(location->label)));
    }
    return list;
}

static json_t *fault_json(const gc_result *result, uint32_t index)
{
    const gc_diagnostic *const diagnostic = &result->diagnostics.items[index];
    json_t *fault = web_place(result, &diagnostic->location);

    fault = gc_json_with(fault, "index", json_integer(index));
    fault = gc_json_with(fault, "message", web_message(diagnostic));
    fault = gc_json_with(fault, "remedy", json_string(gc_remedy_of(diagnostic)));
    fault = gc_json_with(fault, "fix", json_string(gc_fix_kind_name(diagnostic->fix)));
    fault = gc_json_with(fault, "glyph", web_text(diagnostic->glyph));
    fault = gc_json_with(fault, "member", json_integer(diagnostic->member));
    return gc_json_with(fault, "related", related_json(result, diagnostic));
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
    json_t *faults = json_array();

    for (uint32_t i = 0; i < result->diagnostics.count; i++)
        if (result->diagnostics.items[i].rule == row->rule)
            faults = gc_json_plus(faults, fault_json(result, i));
    return json_pack("{ss ss ss ss sI so so}", "id", rule->id, "severity",
                     gc_severity_name(row->severity), "summary", rule->summary, "explanation",
                     rule->explanation, "count", (json_int_t)row->faults, "fold",
                     fold_json(result, row->rule), "faults", faults);
}

json_t *web_findings(web_request *request)
{
    const gc_result *const result = &request->session->results[request->font];
    json_t *rules = json_array();
    gc_statistics statistics;

    gc_count_by_rule(&statistics, result, 1);
    for (size_t i = 0; i < statistics.count; i++)
        rules = gc_json_plus(rules, rule_json(result, &statistics.rows[i]));
    return json_pack("{so sI sI}", "rules", rules, "safeFixes",
                     (json_int_t)result->mendable[GC_FIX_SAFE], "unsafeFixes",
                     (json_int_t)result->mendable[GC_FIX_UNSAFE]);
}
