/* What a merge says of its conflicts. See reports/merge.schema.json. */
#ifndef GC_OUTPUT_MERGE_REPORT_H
#define GC_OUTPUT_MERGE_REPORT_H

#include <stdio.h>

#include "merge/merge.h"

typedef struct gc_merge_report {
    const char *path;
    const gc_merging *merging;
    gc_merge_choice choice;
} gc_merge_report;

/* A line for each conflict; nothing for a clean merge. */
void gc_write_merge_text(FILE *out, const gc_merge_report *report);

/* False when memory runs out. */
bool gc_write_merge_json(FILE *out, const gc_merge_report *report);

#endif
