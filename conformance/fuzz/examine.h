/* Gives one font to the adapter, at each level that it has tests for, and lists what goes wrong. */
#ifndef CF_FUZZ_EXAMINE_H
#define CF_FUZZ_EXAMINE_H

#include "conformance/fuzz/plan.h"
#include "conformance/fuzz/signature.h"

enum {
    CF_FULL_PATIENCE = 20 /* enough to reach any --timeout */
};

/* Must not be moved. */
typedef struct cf_examiner {
    const cf_plan *plan;
    cf_caller caller;
    int64_t answer_milliseconds; /* of all the calls that were answered */
    uint32_t answer_count;
    bool has_trouble; /* the adapter cannot be called; the problem says why */
    gc_problem problem;
} cf_examiner;

typedef struct cf_symptom {
    cf_signature signature;
    uint32_t level;
    cf_outcome outcome;
    const char *test;             /* its name under "run --fonts", for a font called "shrunk" */
    const char *message, *errors; /* as in cf_result */
    bool needs_statement;         /* it is a crash only under --stated-rejections */
    gc_bytes expected, got;       /* kept only by a thorough examination */
} cf_symptom;

typedef GC_LIST(cf_symptom) cf_symptoms;

typedef struct cf_examination {
    const cf_font *font;
    gc_job *job;    /* of that font */
    uint32_t level; /* the only one to try, or CF_LEVEL_COUNT for all that are fuzzed */
    /*
     * A thorough one gives each call a fresh process and all of --timeout. Any other gives it a
     * multiple of the usual time, so that a hang is cheap to meet.
     */
    bool is_thorough;
    uint32_t patience; /* doubles that time so often */
    bool skips_drawing;
} cf_examination;

/* Nothing, once the examiner must stop. Runs inside gc_arena_run. */
cf_symptoms cf_examine(cf_examiner *examiner, gc_arena *arena, cf_examination examination);

/* Marks the levels that the adapter does not support, and learns whether it states rejections. */
void cf_try_levels(cf_examiner *examiner, gc_arena *arena);

static inline bool cf_must_stop(const cf_examiner *examiner)
{
    return examiner->has_trouble || examiner->caller.supervisor.is_abandoned ||
           examiner->plan->board->ends_all;
}

#endif
