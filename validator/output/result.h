/* What the reports say of one font: a small copy that outlives the job and its working memory. */
#ifndef GC_OUTPUT_RESULT_H
#define GC_OUTPUT_RESULT_H

#include "core/job.h"
#include "host/problem.h"
#include "policy/known_fault.h"

/* A rule with more faults than are shown. */
typedef struct gc_fold {
    gc_rule_id rule;
    gtfcheck_severity severity;
    uint64_t found, shown;
} gc_fold;

/* Errors that are not reported, only because a warning that they were split from is ignored. */
typedef struct gc_left_out {
    const gc_rule *rule, *ignored;
    uint64_t count;
} gc_left_out;

/* Start with {.path = ...}. Once filled it must not be moved. */
typedef struct gc_result {
    const char *path; /* not owned */
    bool strict;      /* warnings fail it too */
    bool failed;      /* it could not be checked; gc_result_failure says why */
    char *failure;
    const char *limit; /* the name of the limit that it passed, or NULL */
    gtfcheck_format format;
    uint32_t glyph_count;
    uint64_t counts[GTFCHECK_SEVERITY_ERROR + 1]; /* the folded included, the baselined not */
    uint64_t baselined;
    uint64_t mendable[GC_FIX_UNSAFE + 1]; /* of those that the check kept, by the kind of fix */
    gc_known_faults stale, standing;      /* as in gc_excuses */
    GC_LIST(gc_diagnostic) diagnostics;
    GC_LIST(gc_fold) folds;
    GC_LIST(gc_left_out) left_out;
    gc_arena arena;
} gc_result;

typedef struct gc_totals {
    size_t valid, invalid, failed;
    uint64_t counts[GTFCHECK_SEVERITY_ERROR + 1];
} gc_totals;

/* Copies up to max_repeats diagnostics of each rule (0 for all) from a job. Excuses may be NULL. */
void gc_result_fill(gc_result *result, const gc_job *job, const gc_excuses *excuses,
                    uint32_t max_repeats);

/* Counts every fault as baselined. */
void gc_result_accept(gc_result *result);
void gc_result_fail(gc_result *result, const gc_problem *problem);
void gc_result_free(gc_result *result);

const char *gc_result_failure(const gc_result *result);
gc_exit gc_result_status(const gc_result *result);

/* Whether a diagnostic of this severity makes the font invalid. */
bool gc_result_fails_on(const gc_result *result, gtfcheck_severity severity);

gc_totals gc_add_up(const gc_result *results, size_t count);

#endif
