#include "output/draft.h"

#include <inttypes.h>
#include <stdlib.h>

#include "output/wording.h"

bool gc_start_draft(gc_draft *draft)
{
    return gc_open_text_stream(draft);
}

bool gc_draft_message(gc_draft *draft, const gc_diagnostic *diagnostic)
{
    if (!gc_start_draft(draft))
        return false;
    gc_write_message(draft->out, GC_FOR_TERMINAL, diagnostic);
    if (diagnostic->location.line == 0)
        fprintf(draft->out, " (at offset %" PRIu32 ")", diagnostic->location.span.offset);
    return true;
}

json_t *gc_finish_draft(gc_draft *draft)
{
    char *const text = gc_close_text_stream(draft);
    json_t *const string = text ? json_string(text) : NULL;
    free(text);
    return string;
}
