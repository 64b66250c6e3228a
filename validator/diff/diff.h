/* Compares two fonts by what they mean. docs/diff.md says what counts as a change. */
#ifndef GC_DIFF_DIFF_H
#define GC_DIFF_DIFF_H

#include "diff/common/changes.h"
#include "lib/files.h"

/* One side of a comparison. What it points to must outlive the result. */
typedef struct gc_diff_input {
    const gc_job *job; /* checked with gc_diff_options; NULL for a font that does not exist */
    gc_font_files font;
} gc_diff_input;

/* A job must not move, so each is allocated by itself. */
typedef struct gc_diff_model {
    gc_job *job;
} gc_diff_model;

/* Do not move it. */
typedef struct gc_diff {
    gc_arena arena;
    gc_changes changes;
    GC_LIST(gc_diff_model) models; /* of binary fonts, which the drawables point into */
} gc_diff;

/* The standard options, and what a comparison needs. An SFD is drawable only with build_model. */
gc_options gc_diff_options(void);

/*
 * The fonts may have errors, but must be of one format that is known: otherwise this gives
 * GTFCHECK_BAD_ARGUMENT. Of the options it uses the allocator, the limits and reads_in_full. Free
 * the result whatever the status.
 */
gtfcheck_status gc_diff_fonts(gc_diff *diff, const gc_options *options,
                              const gc_diff_input inputs[GC_SIDES]);
void gc_diff_free(gc_diff *diff);

#endif
