#include "web/words.h"

#include "host/path.h"
#include "output/draft.h"
#include "output/excerpt.h"
#include "output/wording.h"

/* The string that a call writes to draft.out. */
#define DRAFTED(draft, call) (gc_start_draft(&(draft)) ? ((call), gc_finish_draft(&(draft))) : NULL)

json_t *web_text(const char *text)
{
    gc_draft draft;
    return DRAFTED(draft, gc_write_text(draft.out, GC_FOR_TERMINAL, text ? text : ""));
}

json_t *web_message(const gc_diagnostic *diagnostic)
{
    gc_draft draft;
    return DRAFTED(draft, gc_write_message(draft.out, GC_FOR_TERMINAL, diagnostic));
}

json_t *web_fold(const gc_fold *fold)
{
    gc_draft draft;
    return DRAFTED(draft, gc_write_fold(draft.out, fold));
}

json_t *web_totals_text(const gc_result *results, size_t count)
{
    gc_draft draft;
    return DRAFTED(draft, gc_write_totals(draft.out, results, count));
}

json_t *web_place(const gc_result *result, const gc_location *location)
{
    /* A control in the font's own text is escaped, so none can be taken for these. */
    static const gc_paint mark = {"\x1F", "\x1F"};
    gc_draft draft;
    json_t *const place = DRAFTED(
        draft, gc_write_place(draft.out, GC_FOR_TERMINAL, gc_base_name(result->path), location));
    json_t *const excerpt =
        DRAFTED(draft, gc_write_excerpt(draft.out, location, result->format, mark));

    return json_pack("{so so}", "place", place, "excerpt", excerpt);
}

json_t *web_verdict(const gc_result *result)
{
    static const char *const statuses[] = {
        [GC_EXIT_OK] = "valid", [GC_EXIT_INVALID] = "invalid", [GC_EXIT_TROUBLE] = "failed"};
    gc_draft draft;
    json_t *const text = result->failed ? json_string("not checked")
                                        : DRAFTED(draft, gc_write_verdict(draft.out, result));

    return json_pack("{ss so so sb}", "status", statuses[gc_result_status(result)], "text", text,
                     "reason", web_text(result->failed ? gc_result_failure(result) : NULL),
                     "isOverLimit", result->limit != NULL);
}
