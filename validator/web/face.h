/* The font on show, decoded for drawing: a file, or one member of a collection. */
#ifndef GC_WEB_FACE_H
#define GC_WEB_FACE_H

#include "web/marks.h"
#include "web/session.h"

typedef struct web_face {
    uint32_t opening; /* of the session */
    size_t font;
    uint32_t member;
    gc_job job;
    gc_result result; /* with every fault, of all members, where the report has the first 100 */
    web_marks marks;
} web_face;

/*
 * That of the request's font and member, until another is asked for. Without a member, any will do.
 * NULL sets the problem.
 */
const web_face *web_face_for(web_request *request);

/*
 * The result whose faults the page lists and names by index: that of the fixed font if the request
 * says `fixed`, else the face's, or the report's for a font that is too large to have a face.
 */
const gc_result *web_result_for(web_request *request);

web_handler web_describe, web_members;

#endif
