/* Reads a font again with some edits made, to see what they do to its faults. */
#ifndef GC_LIB_REREADING_H
#define GC_LIB_REREADING_H

#include "core/apply.h"
#include "lib/files.h"

/* All zeros is one that has not been made. Must not be moved. */
typedef struct gc_rereading {
    gc_job job;
    gtfcheck_file *files; /* as edited */
    gc_moves moves;
    uint64_t errors, warnings; /* by gc_count_by_own_severity */
    gc_arena arena;            /* apart, so that the edited text counts against no other's limit */
} gc_rereading;

/*
 * Makes each edit that is `wanted`, unless it touches one before it, and leaves `wanted` set for
 * those. It takes the place of any earlier reading. Gives the arena whose status is the outcome.
 */
const gc_arena *gc_reread(gc_rereading *reading, const gc_options *options, gc_font_files font,
                          gc_edit *edits, bool *wanted, uint32_t count);
void gc_rereading_free(gc_rereading *reading);

/* The faults of the rules that have this severity unless a user changes it. */
uint64_t gc_count_by_own_severity(const gc_diagnostics *list, gtfcheck_severity severity);

/* Whether a fault of the unedited font is still there. */
bool gc_still_has(const gc_rereading *reading, const gc_diagnostic *fault);

#endif
