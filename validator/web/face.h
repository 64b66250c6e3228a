/* The font on show, decoded for drawing: a file, or one member of a collection. */
#ifndef GC_WEB_FACE_H
#define GC_WEB_FACE_H

#include "web/session.h"

/* A glyph as diagnostics call it: by its name in an SFD, and otherwise by a code. */
typedef struct web_name {
    const char *text;
    uint32_t glyph;
} web_name;

typedef struct web_face {
    size_t font;
    uint32_t member;
    gc_job job;
    GC_LIST(web_name) names; /* sorted */
    GC_LIST(web_name) cells; /* each glyph once: by code, then those without one */
    uint8_t *worst;          /* for each glyph, the gtfcheck_severity of its worst fault */
} web_face;

/* That of the request's font and member, until another is asked for. NULL sets the problem. */
const web_face *web_face_for(web_request *request);

/* NULL if no glyph is so called. */
const web_name *web_find_name(const web_face *face, const char *text);

web_handler web_describe, web_cells;

#endif
