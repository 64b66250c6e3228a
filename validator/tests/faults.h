/* Jobs with made-up faults, and output caught in memory, for testing what follows the decoders. */
#ifndef GC_TESTS_FAULTS_H
#define GC_TESTS_FAULTS_H

#include "lib/check.h"
#include "output/report.h"

/* A list of these ends with {0}. */
typedef struct made_fault {
    const char *message, *glyph;
    gc_rule_id rule;
    uint32_t offset, length;
} made_fault;

/* A finished job that keeps every fault. Free it with gc_job_free. */
void make_job(gc_job *job, gtfcheck_format format, gc_bytes input, const made_fault *faults);

/* What a writer prints for one result. Free it. */
char *report_of(gc_report_writer *writer, const gc_result *result);

#endif
