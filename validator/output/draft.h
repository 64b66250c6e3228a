/* A string that is put together with stdio. */
#ifndef GC_OUTPUT_DRAFT_H
#define GC_OUTPUT_DRAFT_H

#include <jansson.h>

#include "core/diagnostics.h"
#include "host/text_stream.h"

typedef gc_text_stream gc_draft;

/* False when memory runs out, and then there is nothing to finish. */
bool gc_start_draft(gc_draft *draft);

/* Starts one with the message, and in a binary file its offset, as services show only lines. */
bool gc_draft_message(gc_draft *draft, const gc_diagnostic *diagnostic);

/* Gives what was written, which must be UTF-8, as a JSON string; NULL when memory runs out. */
json_t *gc_finish_draft(gc_draft *draft);

#endif
