/* Turns failures into findings: confirms each, shrinks it, and joins it to any that it repeats. */
#ifndef CF_FUZZ_TRIAGE_H
#define CF_FUZZ_TRIAGE_H

#include "conformance/fuzz/findings.h"
#include "conformance/fuzz/inputs.h"

/* Must not be moved. */
typedef struct cf_triage {
    cf_examiner examiner;
    int socket;        /* to the campaign */
    gc_arena memory;   /* of what follows; an open scratch arena */
    cf_findings known; /* as of that revision */
    uint32_t revision;
} cf_triage;

/* What a job tells the campaign. */
typedef struct cf_news {
    enum {
        CF_NEWS_FOUND, /* of these two, the text is a finding's name */
        CF_NEWS_FIXED,
        CF_NEWS_TROUBLE
    } kind;
    char text[GC_PROBLEM_MAX];
} cf_news;

/* These run inside gc_arena_run, and set the examiner's trouble if they cannot go on. */

/* Tries a font at every level that is fuzzed. */
void cf_try_input(cf_triage *triage, gc_arena *arena, const cf_input *input);

/* Tries the findings of earlier campaigns again, and moves those whose standing has changed. */
void cf_recheck_findings(cf_triage *triage, gc_arena *arena);

#endif
