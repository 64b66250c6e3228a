/* Hands the page a font that was fixed or formatted, under a name that is not the original's. */
#ifndef GC_WEB_REWRITTEN_H
#define GC_WEB_REWRITTEN_H

#include "lib/files.h"
#include "web/session.h"

/*
 * The Rewritten of page/protocol.d.ts. If the request says `save`, its bytes are the file, or a ZIP
 * archive of an .sfdir; if not, they are the start of a patch. The word goes into the name of the
 * file, as in "Sans-fixed.sfd".
 */
json_t *web_rewritten(web_request *request, const gc_font_change *change, const char *word);

#endif
