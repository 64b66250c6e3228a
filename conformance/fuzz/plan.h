/* What a campaign is to do, and the little that its processes share while they do it. */
#ifndef CF_FUZZ_PLAN_H
#define CF_FUZZ_PLAN_H

#include "conformance/fuzz/rulings.h"
#include "conformance/fuzz/steering.h"
#include "conformance/runner/pool.h"

#define CF_NO_FONT UINT32_MAX

/* Lies in memory that every process of the campaign maps. Fonts are numbered from 0. */
typedef struct cf_board {
    _Atomic uint32_t next_font;
    /* For each job, the font that it is choosing and the one that it is trying, or CF_NO_FONT. */
    _Atomic uint32_t choosing[CF_JOBS_MAX], trying[CF_JOBS_MAX];
    _Atomic uint32_t revision; /* of the findings on disk */
    _Atomic uint32_t fonts, calls, restarts;
    _Atomic uint32_t unrepeated; /* failures that a fresh process did not show again */
    atomic_bool ends_search;     /* what is being shrunk may be finished */
    atomic_bool ends_all;
    atomic_bool states_rejections;
    atomic_bool is_unsupported[CF_LEVEL_COUNT];
    cf_steering steering;
} cf_board;

typedef struct cf_plan {
    cf_adapter adapter;
    uint32_t jobs;
    const cf_suite *suite; /* the corpus, and the vendor's fonts */
    bool is_claimed[CF_LEVEL_COUNT];
    cf_tolerance tolerance;
    bool states_rejections, stops_at_first;
    cf_rulings rulings;
    const char *folder;
    const char *implementation;
    const char *repeat_before, *repeat_after; /* a command, round the options that pick one test */
    uint32_t seed;
    bool has_seed; /* from the user; else a campaign that resumes keeps its own */
    uint32_t seconds, most_fonts;

    /* Set when the campaign starts. */
    cf_board *board;
    int lock; /* a descriptor of the folder's lock file */
    uint32_t end_font;
} cf_plan;

static inline bool cf_is_fuzzed(const cf_plan *plan, uint32_t level)
{
    return plan->is_claimed[level] && !plan->board->is_unsupported[level];
}

#endif
