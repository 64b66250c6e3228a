/* Checks one font: finds its format, runs that decoder, and completes the result. */
#ifndef GC_LIB_CHECK_H
#define GC_LIB_CHECK_H

#include "core/job.h"

/* How much work goes into the fixes of the diagnostics. Which diagnostics there are never changes.
 */
typedef enum gc_fix_effort {
    GC_FIXES_PROPOSED, /* as the decoder left them, for a caller that does not use them */
    GC_FIXES_PROVED    /* only those that were tried, and held */
} gc_fix_effort;

typedef struct gc_budget gc_budget;

typedef struct gc_options {
    const gtfcheck_allocator *allocator; /* or NULL */
    gc_budget *budget;                   /* of the mending that this check is part of, or NULL */
    gc_limits limits;
    gtfcheck_format format; /* forced; GTFCHECK_FORMAT_UNKNOWN goes by content, then by name */
    uint32_t member;        /* whose model a collection gives, from 1; 0 is the first too */
    uint32_t max_repeats;   /* diagnostics kept of one rule; 0 keeps all */
    gc_fix_effort fix_effort;
    bool build_model;
    bool reads_in_full;              /* as in gc_job */
    bool portable_only;              /* likewise */
    bool keeps_tree;                 /* likewise; the input must then outlast the job */
    bool copies_input;               /* so that it need not */
    bool omits_sfd_model;            /* for a caller that takes the document instead */
    uint8_t severity[GC_RULE_COUNT]; /* gtfcheck_severity */
    uint8_t set_by[GC_RULE_COUNT];   /* as in gc_diagnostics */
    bool baselined[GC_RULE_COUNT];   /* as in gc_diagnostics */
} gc_options;

gc_options gc_standard_options(void);

/*
 * Both fill the job, which keeps no pointer into the input and is freed with gc_job_free whatever
 * the status. Unless that is GTFCHECK_OK, the job has no diagnostics and no font.
 */

/* The name, which may be NULL, serves only for its extension. */
gtfcheck_status gc_check(gc_job *job, const gc_options *options, gc_bytes input, const char *name);

/* The files of an .sfdir, in any order. */
gtfcheck_status gc_check_sfdir(gc_job *job, const gc_options *options, const gtfcheck_file *files,
                               size_t count);

void gc_job_free(gc_job *job);

#endif
