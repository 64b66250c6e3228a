/* The text report's phrases as JSON strings. Each gives NULL when memory runs out. */
#ifndef GC_WEB_WORDS_H
#define GC_WEB_WORDS_H

#include <jansson.h>

#include "output/draft.h"
#include "output/result.h"

/* The string that a call writes to draft.out. */
#define WEB_DRAFTED(draft, call)                                                                   \
    (gc_start_draft(&(draft)) ? ((call), gc_finish_draft(&(draft))) : NULL)

/* With escapes for what is not UTF-8, or would hide or reorder text. NULL gives "". */
json_t *web_text(const char *text);

json_t *web_message(const gc_diagnostic *diagnostic);
json_t *web_fold(const gc_fold *fold);
json_t *web_totals_text(const gc_result *results, size_t count);

/* Objects: the Place and the Verdict of page/protocol.d.ts. */
json_t *web_place(const gc_result *result, const gc_location *location);
json_t *web_verdict(const gc_result *result);

#endif
