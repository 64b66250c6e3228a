#include "output/draft.h"

#include <inttypes.h>
#include <stdlib.h>

#include "output/wording.h"

bool gc_start_draft(gc_draft *draft)
{
    *draft = (gc_draft){0};
    draft->out = open_memstream(&draft->text, &draft->size);
    return draft->out != NULL;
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
    const bool is_whole = !ferror(draft->out);
    json_t *const string = fclose(draft->out) == 0 && is_whole ? json_string(draft->text) : NULL;
    free(draft->text);
    return string;
}
