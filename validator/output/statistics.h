/* How many faults each rule found, over all the fonts of a run. */
#ifndef GC_OUTPUT_STATISTICS_H
#define GC_OUTPUT_STATISTICS_H

#include <stdio.h>

#include "output/result.h"

/* Configurations can give one rule several severities, and then it has a row for each. */
typedef struct gc_rule_count {
    gc_rule_id rule;
    gtfcheck_severity severity;
    uint64_t faults; /* the folded included, the baselined not */
    size_t fonts;
} gc_rule_count;

typedef struct gc_statistics {
    gc_rule_count rows[(size_t)GC_RULE_COUNT * GTFCHECK_SEVERITY_ERROR];
    size_t count;
} gc_statistics;

/* The worst severity comes first, and within it the commonest rule. */
void gc_count_by_rule(gc_statistics *statistics, const gc_result *results, size_t count);

/* The table, for a terminal. Nothing if there is no fault. */
void gc_write_statistics(FILE *out, const gc_result *results, size_t count);

#endif
