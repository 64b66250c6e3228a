/* The report for programs. See reports/check.schema.json. */
#include "output/baseline.h"
#include "output/effects.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "output/report.h"
#include "output/rules.h"

enum {
    REPORT_SCHEMA = 1
};

static json_t *with_location(json_t *object, const gc_location *location)
{
    if (location->path)
        object = gc_json_with(object, "path", gc_json_text(location->path));
    object = gc_json_with(object, "offset", json_integer(location->span.offset));
    object = gc_json_with(object, "length", json_integer(location->span.length));
    if (location->line > 0) {
        object = gc_json_with(object, "line", json_integer(location->line));
        object = gc_json_with(object, "column", json_integer(location->column));
    }
    return object;
}

static json_t *related_json(const gc_diagnostic *diagnostic)
{
    json_t *related = json_array();
    for (uint32_t i = 0; i < diagnostic->related_count; i++) {
        const gc_location *const location = &diagnostic->related[i];
        json_t *const item = json_pack("{so}", "message", gc_json_text(location->label));
        related = gc_json_plus(related, with_location(item, location));
    }
    return related;
}

static json_t *glyphs_json(const gc_diagnostic *diagnostic)
{
    json_t *glyphs = json_array();
    for (uint32_t i = 0; i < diagnostic->glyph_count; i++)
        glyphs = gc_json_plus(glyphs, gc_json_text(diagnostic->glyphs[i]));
    return glyphs;
}

static json_t *edit_json(const gc_edit *edit)
{
    json_t *const text = edit->is_text ? gc_json_exact_text(edit->text) : NULL;
    json_t *object = json_object();

    if (edit->path)
        object = gc_json_with(object, "path", gc_json_text(edit->path));
    object = gc_json_with(object, "offset", json_integer(edit->span.offset));
    object = gc_json_with(object, "length", json_integer(edit->span.length));
    return text ? gc_json_with(object, "text", text)
                : gc_json_with(object, "hex", gc_json_hex(edit->text));
}

static json_t *fix_json(const gc_diagnostic *diagnostic)
{
    json_t *edits = json_array();
    for (uint32_t i = 0; i < diagnostic->edit_count; i++)
        edits = gc_json_plus(edits, edit_json(&diagnostic->edits[i]));
    json_t *const fix =
        json_pack("{sb so}", "safe", diagnostic->fix == GC_FIX_SAFE, "edits", edits);
    if (diagnostic->fix == GC_FIX_SAFE)
        return fix;
    return gc_json_with(gc_json_with(fix, "summary", gc_effects_summary(diagnostic->effects)),
                        "effects", gc_effects_json(diagnostic->effects));
}

static json_t *diagnostic_json(const gc_diagnostic *diagnostic)
{
    const gc_rule *const rule = &gc_rules[diagnostic->rule];
    json_t *object = json_pack(
        "{ss ss ss so}", "rule", rule->id, "severity", gc_severity_name(diagnostic->severity),
        "group", gc_group_name(rule->group), "message", gc_json_text(diagnostic->message));

    if (rule->harms != 0)
        object = gc_json_with(object, "harms", gc_json_harmed_releases(rule));
    object = with_location(object, &diagnostic->location);
    if (diagnostic->member > 0)
        object = gc_json_with(object, "member", json_integer(diagnostic->member));
    if (diagnostic->glyph)
        object = gc_json_with(object, "glyph", gc_json_text(diagnostic->glyph));
    if (diagnostic->glyph_count > (diagnostic->glyph ? 1 : 0))
        object = gc_json_with(object, "glyphs", glyphs_json(diagnostic));
    if (diagnostic->subject_count > 0)
        object = gc_json_with(object, "subjects",
                              gc_subjects_json(diagnostic->subjects, diagnostic->subject_count));
    if (diagnostic->uses > 0)
        object = gc_json_with(object, "uses", json_integer(diagnostic->uses));
    if (diagnostic->suggestion)
        object = gc_json_with(object, "suggestion", gc_json_text(diagnostic->suggestion));
    object = gc_json_with(object, "remedy", json_string(gc_remedy_of(diagnostic)));
    if (diagnostic->related_count > 0)
        object = gc_json_with(object, "related", related_json(diagnostic));
    return diagnostic->edit_count > 0 ? gc_json_with(object, "fix", fix_json(diagnostic)) : object;
}

static json_t *stale_json(const gc_result *result)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < result->stale.count; i++)
        list = gc_json_plus(list, gc_known_fault_json(&result->stale.items[i]));
    return list;
}

static json_t *folds_json(const gc_result *result)
{
    json_t *folds = json_array();
    for (uint32_t i = 0; i < result->folds.count; i++) {
        const gc_fold *const fold = &result->folds.items[i];
        folds = gc_json_plus(folds,
                             json_pack("{ss ss sI sI}", "rule", gc_rules[fold->rule].id, "severity",
                                       gc_severity_name(fold->severity), "count",
                                       (json_int_t)fold->found, "shown", (json_int_t)fold->shown));
    }
    return folds;
}

static json_t *left_out_json(const gc_result *result)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < result->left_out.count; i++) {
        const gc_left_out *const item = &result->left_out.items[i];
        list = gc_json_plus(list, json_pack("{ss sI ss}", "rule", item->rule->id, "count",
                                            (json_int_t)item->count, "ignored", item->ignored->id));
    }
    return list;
}

static json_t *file_json(const gc_result *result)
{
    json_t *file =
        json_pack("{so ss sb sI s{sI sI sI}}", "path", gc_json_text(result->path), "format",
                  gc_format_name(result->format), "valid", gc_result_status(result) == GC_EXIT_OK,
                  "glyphs", (json_int_t)result->glyph_count, "counts", "error",
                  (json_int_t)result->counts[GTFCHECK_SEVERITY_ERROR], "warning",
                  (json_int_t)result->counts[GTFCHECK_SEVERITY_WARNING], "note",
                  (json_int_t)result->counts[GTFCHECK_SEVERITY_NOTE]);

    if (result->failed)
        file = gc_json_with(file, "failure", gc_json_text(gc_result_failure(result)));
    if (result->limit)
        file = gc_json_with(file, "limit", json_string(result->limit));
    if (result->baselined > 0)
        file = gc_json_with(file, "baselined", json_integer((json_int_t)result->baselined));
    if (result->stale.count > 0)
        file = gc_json_with(file, "stale", stale_json(result));
    if (result->left_out.count > 0)
        file = gc_json_with(file, "left_out", left_out_json(result));
    if (result->folds.count > 0)
        file = gc_json_with(file, "folded", folds_json(result));
    return file;
}

bool gc_write_json_report(FILE *out, const gc_result *results, size_t count)
{
    gc_json_stream stream = {.out = out};
    gc_json_open(&stream,
                 json_pack("{si s{ss ss} sb}", "schema", REPORT_SCHEMA, "tool", "name", "gtfcheck",
                           "version", GTFCHECK_VERSION, "valid",
                           gc_add_up(results, count).valid == count),
                 "files");
    for (size_t i = 0; i < count; i++) {
        gc_json_open(&stream, file_json(&results[i]), "diagnostics");
        for (uint32_t j = 0; j < results[i].diagnostics.count; j++)
            gc_json_item(&stream, diagnostic_json(&results[i].diagnostics.items[j]));
        gc_json_close(&stream);
    }
    return gc_json_close(&stream);
}
