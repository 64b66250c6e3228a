/* What the page says where the command's advice needs a terminal. */
#ifndef GC_WEB_ADVICE_H
#define GC_WEB_ADVICE_H

#include <jansson.h>

#include "core/diagnostics.h"

const char *web_remedy_of(const gc_diagnostic *diagnostic);

/* A problem or a message as a JSON string, with the page's own ending for such advice. */
json_t *web_reason(const char *text);

#endif
