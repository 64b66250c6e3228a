#include "web/words.h"

#include <stdlib.h>

#include "host/path.h"
#include "output/excerpt.h"
#include "output/wording.h"
#include "web/advice.h"

json_t *web_text(const char *text)
{
    gc_draft draft;
    return WEB_DRAFTED(draft, gc_write_text(draft.out, GC_FOR_TERMINAL, text ? text : ""));
}

json_t *web_message(const gc_diagnostic *diagnostic)
{
    gc_draft draft;
    return WEB_DRAFTED(draft, gc_write_message(draft.out, GC_FOR_TERMINAL, diagnostic));
}

json_t *web_fold(const gc_fold *fold)
{
    gc_draft draft;
    return WEB_DRAFTED(draft, gc_write_fold(draft.out, fold));
}

/* A gate must fail on a file of another kind, but to a person that is no damaged font. */
static const gc_diagnostic *why_no_font(const gc_result *result)
{
    const gc_diagnostic *const first = result->diagnostics.items;
    return result->format == GTFCHECK_FORMAT_UNKNOWN && result->diagnostics.count > 0 &&
                   first->rule != RULE_FILE_EMPTY
               ? first
               : NULL;
}

json_t *web_totals_text(const gc_result *results, size_t count)
{
    gc_result *const shown = calloc(count + 1, sizeof *shown);
    gc_draft draft;

    if (!shown)
        return NULL;
    for (size_t i = 0; i < count; i++) {
        if (why_no_font(&results[i]))
            shown[i].failed = true;
        else
            shown[i] = results[i];
    }
    json_t *const text = WEB_DRAFTED(draft, gc_write_totals(draft.out, shown, count));
    free(shown);
    return text;
}

json_t *web_place(const gc_result *result, const gc_location *location)
{
    /* A control in the font's own text is escaped, so none can be taken for these. */
    static const gc_paint mark = {"\x1F", "\x1F"};
    gc_draft draft;
    json_t *const place = WEB_DRAFTED(
        draft, gc_write_place(draft.out, GC_FOR_TERMINAL, gc_base_name(result->path), location));
    json_t *const excerpt =
        WEB_DRAFTED(draft, gc_write_excerpt(draft.out, location, result->format, mark));

    return json_pack("{so so}", "place", place, "excerpt", excerpt);
}

static json_t *unchecked_verdict(const char *text, const char *reason, const char *remedy)
{
    return json_pack("{ss ss ss so ss}", "status", "failed", "format", "", "text", text, "reason",
                     web_reason(reason), "remedy", remedy);
}

json_t *web_verdict(const gc_result *result)
{
    const gc_diagnostic *const refusal = why_no_font(result);
    gc_draft draft;

    if (result->failed)
        return unchecked_verdict("not checked", gc_result_failure(result), "");
    if (refusal)
        return unchecked_verdict(refusal->rule == RULE_FILE_SFDIR_PART
                                     ? "only a part of an .sfdir"
                                     : "not a format that this page checks",
                                 refusal->message, web_remedy_of(refusal));
    return json_pack(
        "{ss ss so ss ss}", "status", gc_result_status(result) == GC_EXIT_OK ? "valid" : "invalid",
        "format", result->format == GTFCHECK_FORMAT_UNKNOWN ? "" : gc_format_name(result->format),
        "text", WEB_DRAFTED(draft, gc_write_verdict(draft.out, result)), "reason", "", "remedy",
        "");
}
