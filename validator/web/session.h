/* The fonts that the page was given. They are found and judged by the command's own code. */
#ifndef GC_WEB_SESSION_H
#define GC_WEB_SESSION_H

#include <jansson.h>

#include "app/judge.h"

/* Starts as all zeros, and lasts as long as its worker. Must not be moved. */
typedef struct web_session {
    uint32_t opening; /* counts them, so that what was kept from an earlier one can be told */
    json_t *details;  /* of the request that opened it, which the options point into */
    gc_given_option release;
    gc_arguments arguments;
    app_settings settings;
    app_policies policies;
    app_targets targets;
    gc_result *results; /* one for each target */
    gc_result fixed;    /* of the font that was fixed last */
} web_session;

typedef struct web_request {
    web_session *session;
    json_t *details;
    size_t font; /* the index of a target, if the request is about one */
    FILE *bytes; /* takes the answer's picture or download */
    gc_problem problem;
} web_request;

/* NULL is a failure, which the problem explains. Unless it was set, it says "out of memory". */
typedef json_t *web_handler(web_request *request);

web_handler web_open, web_check, web_totals, web_report;

/* What the request lacks is 0, false or "". */
uint32_t web_number(const web_request *request, const char *name);
bool web_flag(const web_request *request, const char *name);
const char *web_string(const web_request *request, const char *name);

/* Whether the request has that member, for a number that may be 0. */
bool web_has(const web_request *request, const char *name);

/* The part of a long list that a request asks for, by its `first` and `count`. */
typedef struct web_window {
    uint32_t first, count;
    uint32_t total; /* of the items so far */
} web_window;

web_window web_window_of(const web_request *request);

/* Counts the list's next item, and tells whether it is in the window. */
bool web_takes_next(web_window *window);

/* The Listing of page/protocol.d.ts. */
json_t *web_listing(const web_window *window, json_t *items);

#endif
