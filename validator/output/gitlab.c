/* GitLab's Code Quality report, which it shows in merge requests. */
#include "output/draft.h"
#include "output/json_stream.h"
#include "output/json_text.h"
#include "output/occurrence.h"
#include "output/report.h"
#include "output/wording.h"

static const char *const severities[] = {
    [GTFCHECK_SEVERITY_NOTE] = "info",
    [GTFCHECK_SEVERITY_WARNING] = "minor",
    [GTFCHECK_SEVERITY_ERROR] = "major",
};

typedef struct report {
    gc_json_stream stream;
    json_t *seen; /* GitLab keeps only one of the issues that share a fingerprint */
} report;

typedef struct issue {
    const char *check, *severity;
    json_t *description, *fingerprint;
    const gc_location *location; /* or NULL for the whole font */
} issue;

/* Every issue needs a line, even in a binary file. */
static json_t *location_json(const char *font, const gc_location *location)
{
    json_t *path = gc_json_text(gc_plain_path(font));

    if (location && location->path && location->path[0]) {
        json_t *const folder = path;
        json_t *const file = gc_json_text(location->path);
        path = folder && file
                   ? json_sprintf("%s/%s", json_string_value(folder), json_string_value(file))
                   : NULL;
        json_decref(folder);
        json_decref(file);
    }
    return json_pack("{so s{sI}}", "path", path, "lines", "begin",
                     (json_int_t)(location && location->line > 0 ? location->line : 1));
}

static void write_issue(report *r, const char *font, issue what)
{
    gc_json_item(&r->stream, json_pack("{ss ss ss so so so}", "type", "issue", "check_name",
                                       what.check, "severity", what.severity, "description",
                                       what.description, "fingerprint", what.fingerprint,
                                       "location", location_json(font, what.location)));
}

static json_t *describe_fault(const gc_diagnostic *fault)
{
    gc_draft draft;
    if (!gc_draft_message(&draft, fault))
        return NULL;
    fprintf(draft.out, " [%s]. %s", gc_rules[fault->rule].id, gc_remedy_of(fault));
    return gc_finish_draft(&draft);
}

/* A fold, or with NULL why the font was not checked. */
static issue issue_of_font(report *r, const gc_result *result, const gc_fold *fold)
{
    const char *const check = fold ? gc_rules[fold->rule].id : "not-checked";
    issue made = {check, fold ? severities[fold->severity] : "blocker",
                  .fingerprint = gc_font_occurrence(r->seen, result->path, check)};
    gc_draft draft;

    if (!gc_start_draft(&draft))
        return made;
    if (fold) {
        gc_write_fold(draft.out, fold);
        fprintf(draft.out, " [%s]", check);
    } else {
        gc_write_text(draft.out, GC_FOR_TERMINAL, gc_result_failure(result));
    }
    made.description = gc_finish_draft(&draft);
    return made;
}

static void write_result(report *r, const gc_result *result)
{
    if (result->failed)
        write_issue(r, result->path, issue_of_font(r, result, NULL));
    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const gc_diagnostic *const fault = &result->diagnostics.items[i];
        write_issue(r, result->path,
                    (issue){gc_rules[fault->rule].id, severities[fault->severity],
                            describe_fault(fault),
                            gc_fault_occurrence(r->seen, result->path, fault), &fault->location});
    }
    for (uint32_t i = 0; i < result->folds.count; i++)
        write_issue(r, result->path, issue_of_font(r, result, &result->folds.items[i]));
}

bool gc_write_gitlab_report(FILE *out, const gc_result *results, size_t count)
{
    /* The document is a bare list, so the stream starts inside it. */
    report r = {{.out = out, .depth = 1}, json_object()};

    fputc('[', out);
    for (size_t i = 0; i < count; i++)
        write_result(&r, &results[i]);
    fputs(r.stream.has_items ? "\n]\n" : "]\n", out);
    json_decref(r.seen);
    return !r.stream.failed;
}
