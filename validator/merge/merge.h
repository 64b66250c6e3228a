/* Merges two versions of an SFD that come from one base, by what they mean. */
#ifndef GC_MERGE_MERGE_H
#define GC_MERGE_MERGE_H

#include "lib/files.h"
#include "merge/conflict.h"

typedef enum gc_merge_choice {
    GC_MARK_CONFLICTS,
    GC_KEEP_OURS,
    GC_KEEP_THEIRS
} gc_merge_choice;

typedef struct gc_merge_request {
    gc_font_files versions[GC_MERGE_SIDES]; /* all files or all folders; the base may be empty */
    gc_merge_choice choice;
    uint32_t marker_size;
} gc_merge_request;

/* Must not be moved. */
typedef struct gc_merging {
    gc_font_files result;
    gc_conflicts conflicts; /* also those that the choice has settled */
    /*
     * Why the fonts could not be merged by meaning, or NULL. The result then has markers round
     * all lines in which the two sides differ, whatever the choice.
     */
    const char *obstacle;
    const char *limit; /* the name of the limit, if passing one was the obstacle */
    gc_arena arena;
} gc_merging;

/* The result borrows from the request. Free it whatever the status. */
gtfcheck_status gc_merge_fonts(gc_merging *merging, const gc_options *options,
                               const gc_merge_request *request);
void gc_merging_free(gc_merging *merging);

#endif
