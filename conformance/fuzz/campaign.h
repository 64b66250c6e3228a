/* Runs the jobs of a campaign until time is up or it is interrupted, and shows their progress. */
#ifndef CF_FUZZ_CAMPAIGN_H
#define CF_FUZZ_CAMPAIGN_H

#include "conformance/fuzz/findings.h"

typedef GC_LIST(const char *) cf_names;

typedef struct cf_campaign {
    cf_plan plan;
    gc_arena *arena;
    /* What came of it. */
    cf_findings findings;
    cf_names fixed; /* the findings that were open before this campaign, and are not now */
    cf_names notices;
    uint32_t first_font;
    int64_t milliseconds;
    bool was_interrupted;
} cf_campaign;

/* The plan's folder must be open. Runs inside gc_arena_run. */
bool cf_run_campaign(cf_campaign *campaign, gc_problem *problem);

#endif
