/* --write-baseline. */
#ifndef GC_CLI_RECORD_H
#define GC_CLI_RECORD_H

#include "cli/search.h"

/* Saves the faults of the results, one for each target, and then counts them as baselined. */
bool cli_record_baseline(const char *path, const cli_targets *targets, gc_result *results,
                         gc_problem *problem);

#endif
