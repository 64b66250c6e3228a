/* --write-baseline and --update-baseline. There is one result for each target. */
#ifndef GC_CLI_RECORD_H
#define GC_CLI_RECORD_H

#include "app/search.h"
#include "output/result.h"

/* Saves the faults of the results, and then counts them as baselined. Gives their number. */
bool cli_record_baseline(const char *path, const app_targets *targets, gc_result *results,
                         uint32_t *entries, gc_problem *problem);

/* Drops the stale entries of the fonts that were checked, and adds nothing. */
bool cli_update_baseline(const char *path, const gc_baseline *baseline, const app_targets *targets,
                         gc_result *results, gc_problem *problem);

#endif
