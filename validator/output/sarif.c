/* SARIF 2.1.0, for code-scanning services. */
#include <inttypes.h>

#include "host/files.h"
#include "output/draft.h"
#include "output/effects.h"
#include "output/excerpt.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "output/occurrence.h"
#include "output/report.h"
#include "output/wording.h"

/* GitHub refuses a whole run that passes either of these. */
enum {
    RESULTS_MAX = 25000,
    LOCATIONS_MAX = 1000 /* of one result */
};

/* How many results of each severity the run has room for, the worst first. */
typedef struct quota {
    uint64_t room[GTFCHECK_SEVERITY_ERROR + 1];
    uint64_t left_out;
} quota;

static const char schema_uri[] =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/* Viewers take "[text](target)" for a link and "{0}" for an argument, unless they are escaped. */
static json_t *message_json(const char *text)
{
    gc_draft d;
    if (!text || !gc_start_draft(&d))
        return NULL;
    const bool has_link = strstr(text, "](") != NULL;
    for (const char *at = text; *at; at++) {
        if (has_link && strchr("[]\\", *at))
            fputc('\\', d.out);
        if (*at == '{' || *at == '}')
            fputc(*at, d.out);
        fputc(*at, d.out);
    }
    return json_pack("{so}", "text", gc_finish_draft(&d));
}

static json_t *finish_message(gc_draft *d)
{
    json_t *const text = gc_finish_draft(d);
    json_t *const message = message_json(json_string_value(text));
    json_decref(text);
    return message;
}

static void write_uri_part(FILE *out, const char *path)
{
    for (const uint8_t *at = (const uint8_t *)path; *at; at++) {
        const uint8_t lower = gc_lower(*at);
        if ((lower >= 'a' && lower <= 'z') || strchr("0123456789-._~/", *at))
            fputc(*at, out);
        else
            fprintf(out, "%%%02X", *at);
    }
}

static json_t *artifact_json(const char *font, const char *inner)
{
    gc_draft d;
    if (!gc_start_draft(&d))
        return NULL;
    const size_t root = gc_root_size(font);
    if (font[0] == '/') {
        fputs("file://", d.out);
    } else if (root > 0) {
        /* The colon of a drive is not escaped. */
        fprintf(d.out, "file:///%.*s", (int)root, font);
        font += root;
    }
    write_uri_part(d.out, gc_plain_path(font));
    if (inner && *inner) {
        fputc('/', d.out);
        write_uri_part(d.out, inner);
    }
    return json_pack("{so}", "uri", gc_finish_draft(&d));
}

/* Code scanning refuses a result without a line, even in a binary file. */
static json_t *region_json(const gc_location *location)
{
    if (location->line == 0)
        return json_pack("{si sI sI}", "startLine", 1, "byteOffset",
                         (json_int_t)location->span.offset, "byteLength",
                         (json_int_t)location->span.length);
    return json_pack("{sI sI sI}", "startLine", (json_int_t)location->line, "startColumn",
                     (json_int_t)location->column, "endColumn",
                     (json_int_t)gc_end_column(location));
}

/* The whole font, if location is NULL. */
static json_t *location_json(const char *font, const gc_location *location)
{
    json_t *place = json_pack("{so}", "artifactLocation",
                              artifact_json(font, location ? location->path : NULL));
    if (location)
        place = gc_json_with(place, "region", region_json(location));
    return json_pack("{so}", "physicalLocation", place);
}

static json_t *related_json(const char *font, const gc_diagnostic *diagnostic)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < diagnostic->related_count && i + 1 < LOCATIONS_MAX; i++) {
        const gc_location *const related = &diagnostic->related[i];
        json_t *const item = gc_json_with(location_json(font, related), "id", json_integer(i + 1));
        list = gc_json_plus(list, gc_json_with(item, "message", message_json(related->label)));
    }
    return list;
}

static json_t *replacement_json(const gc_edit *edit)
{
    json_t *const text = edit->is_text ? gc_json_exact_text(edit->text) : NULL;
    return json_pack("{s{sI sI} s{so}}", "deletedRegion", "byteOffset",
                     (json_int_t)edit->span.offset, "byteLength", (json_int_t)edit->span.length,
                     "insertedContent", text ? "text" : "binary",
                     text ? text : gc_json_base64(edit->text));
}

static json_t *fixes_json(const char *font, const gc_diagnostic *diagnostic)
{
    const gc_edit *const end = diagnostic->edits + diagnostic->edit_count;
    json_t *changes = json_array();

    for (const gc_edit *edit = diagnostic->edits; edit < end;) {
        const gc_edit *const first = edit;
        json_t *replacements = json_array();
        for (; edit < end && edit->span.source == first->span.source; edit++)
            replacements = gc_json_plus(replacements, replacement_json(edit));
        changes = gc_json_plus(changes, json_pack("{so so}", "artifactLocation",
                                                  artifact_json(font, first->path), "replacements",
                                                  replacements));
    }
    json_t *properties = json_pack("{sb}", "safe", diagnostic->fix == GC_FIX_SAFE);
    if (diagnostic->fix == GC_FIX_UNSAFE)
        properties = gc_json_with(properties, "effects", gc_effects_json(diagnostic->effects));
    return json_pack("[{so so so}]", "description", message_json(gc_remedy_of(diagnostic)),
                     "artifactChanges", changes, "properties", properties);
}

static json_t *result_json(json_t *seen, const char *font, const gc_diagnostic *diagnostic)
{
    gc_draft d;
    if (!gc_draft_message(&d, diagnostic))
        return NULL;
    json_t *result =
        json_pack("{ss si ss so s[o] so}", "ruleId", gc_rules[diagnostic->rule].id, "ruleIndex",
                  (int)diagnostic->rule, "level", gc_severity_name(diagnostic->severity), "message",
                  finish_message(&d), "locations", location_json(font, &diagnostic->location),
                  "partialFingerprints",
                  json_pack("{so}", "gtfcheck/v1", gc_fault_occurrence(seen, font, diagnostic)));
    if (diagnostic->related_count > 0)
        result = gc_json_with(result, "relatedLocations", related_json(font, diagnostic));
    return diagnostic->edit_count > 0 ? gc_json_with(result, "fixes", fixes_json(font, diagnostic))
                                      : result;
}

static json_t *rule_json(const gc_rule *rule)
{
    const bool is_off = rule->severity == GTFCHECK_SEVERITY_OFF;
    json_t *const help =
        json_sprintf("%s\n\n%s\n\nBasis: %s", rule->explanation, rule->remedy, rule->spec);
    json_t *const object =
        json_pack("{ss so so so s{sb ss}}", "id", rule->id, "shortDescription",
                  message_json(rule->summary), "fullDescription", message_json(rule->explanation),
                  "help", message_json(json_string_value(help)), "defaultConfiguration", "enabled",
                  !is_off, "level", is_off ? "none" : gc_severity_name(rule->severity));
    json_decref(help);
    return object;
}

static json_t *tool_json(void)
{
    json_t *rules = json_array();
    for (size_t i = 0; i < GC_RULE_COUNT; i++)
        rules = gc_json_plus(rules, rule_json(&gc_rules[i]));
    return json_pack("{s{ss ss ss so}}", "driver", "name", "gtfcheck", "version", GTFCHECK_VERSION,
                     "semanticVersion", GTFCHECK_VERSION, "rules", rules);
}

/* Tells of a fold, or with NULL of why the font was not checked. */
static json_t *notification_json(const gc_result *result, const gc_fold *fold)
{
    gc_draft d;
    if (!gc_start_draft(&d))
        return NULL;
    if (fold)
        gc_write_fold(d.out, fold);
    else
        gc_write_text(d.out, GC_FOR_TERMINAL, gc_result_failure(result));
    json_t *const notification =
        json_pack("{ss so s[o]}", "level", fold ? "note" : "error", "message", finish_message(&d),
                  "locations", location_json(result->path, NULL));
    if (!fold)
        return notification;
    return gc_json_with(notification, "associatedRule",
                        json_pack("{ss}", "id", gc_rules[fold->rule].id));
}

static json_t *left_out_json(const gc_result *result, const gc_left_out *left_out)
{
    gc_draft d;
    if (!gc_start_draft(&d))
        return NULL;
    gc_write_left_out(d.out, left_out);
    return json_pack("{ss so s[o] s{ss}}", "level", "warning", "message", finish_message(&d),
                     "locations", location_json(result->path, NULL), "associatedRule", "id",
                     left_out->rule->id);
}

static quota share_room(const gc_result *results, size_t count)
{
    quota shares = {0};
    uint64_t room = RESULTS_MAX;

    for (const gc_result *result = results; result < results + count; result++)
        for (uint32_t i = 0; i < result->diagnostics.count; i++)
            shares.room[result->diagnostics.items[i].severity]++;
    for (size_t severity = GC_COUNT(shares.room); severity-- > 0;) {
        const uint64_t wanted = shares.room[severity];
        shares.room[severity] = wanted < room ? wanted : room;
        shares.left_out += wanted - shares.room[severity];
        room -= shares.room[severity];
    }
    return shares;
}

static json_t *overflow_json(uint64_t left_out)
{
    gc_draft d;
    if (!gc_start_draft(&d))
        return NULL;
    fprintf(d.out,
            "GitHub takes at most %d results, so the least severe %" PRIu64
            " are left out. A report in any other format has them.",
            RESULTS_MAX, left_out);
    return json_pack("{ss so}", "level", "warning", "message", finish_message(&d));
}

static json_t *invocation_json(const gc_result *results, size_t count, uint64_t left_out)
{
    json_t *notifications = json_array();

    if (left_out > 0)
        notifications = gc_json_plus(notifications, overflow_json(left_out));
    for (const gc_result *result = results; result < results + count; result++) {
        if (result->failed)
            notifications = gc_json_plus(notifications, notification_json(result, NULL));
        for (uint32_t i = 0; i < result->folds.count; i++)
            notifications =
                gc_json_plus(notifications, notification_json(result, &result->folds.items[i]));
        for (uint32_t i = 0; i < result->left_out.count; i++)
            notifications =
                gc_json_plus(notifications, left_out_json(result, &result->left_out.items[i]));
    }
    return json_pack("{sb so}", "executionSuccessful", gc_add_up(results, count).failed == 0,
                     "toolExecutionNotifications", notifications);
}

bool gc_write_sarif_report(FILE *out, const gc_result *results, size_t count)
{
    gc_json_stream stream = {.out = out};
    quota shares = share_room(results, count);

    gc_json_open(&stream, json_pack("{ss ss}", "$schema", schema_uri, "version", "2.1.0"), "runs");
    gc_json_open(&stream,
                 json_pack("{so s[o] ss}", "tool", tool_json(), "invocations",
                           invocation_json(results, count, shares.left_out), "columnKind",
                           "unicodeCodePoints"),
                 "results");
    for (const gc_result *result = results; result < results + count; result++) {
        json_t *const seen = json_object();
        for (uint32_t i = 0; i < result->diagnostics.count; i++) {
            const gc_diagnostic *const diagnostic = &result->diagnostics.items[i];
            if (shares.room[diagnostic->severity] == 0)
                continue;
            shares.room[diagnostic->severity]--;
            gc_json_item(&stream, result_json(seen, result->path, diagnostic));
        }
        json_decref(seen);
    }
    gc_json_close(&stream);
    return gc_json_close(&stream);
}
