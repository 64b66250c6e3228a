/* The fonts that the page was given. They are found and judged by the command's own code. */
#ifndef GC_WEB_SESSION_H
#define GC_WEB_SESSION_H

#include <jansson.h>

#include "app/judge.h"

/* Starts as all zeros, and lasts as long as its worker. Must not be moved. */
typedef struct web_session {
    gc_arguments arguments;
    app_settings settings;
    app_policies policies;
    app_targets targets;
    gc_result *results; /* one for each target */
} web_session;

typedef struct web_request {
    web_session *session;
    const json_t *details;
    size_t font; /* the index of a target, if the request is about one */
    FILE *bytes; /* takes the answer's picture or download */
    gc_problem problem;
} web_request;

/* NULL is a failure, which the problem explains. Unless it was set, it says "out of memory". */
typedef json_t *web_handler(web_request *request);

web_handler web_open, web_check, web_totals, web_report;

/* What the request lacks is 0, or false. */
uint32_t web_number(const web_request *request, const char *name);
bool web_flag(const web_request *request, const char *name);

#endif
