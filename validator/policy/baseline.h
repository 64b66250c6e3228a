/*
 * The file of the faults that fonts are known to have. See reports/baseline.schema.json. Paths here
 * are relative to its folder.
 */
#ifndef GC_POLICY_BASELINE_H
#define GC_POLICY_BASELINE_H

#include "host/problem.h"
#include "lib/check.h"
#include "policy/known_fault.h"

/* Must not be moved. Once read it never changes, so threads can share it. */
typedef struct gc_baseline {
    gc_known_faults faults; /* in the order of the file */
    struct gc_filed_fault *by_font;
    gc_arena arena;
} gc_baseline;

/* Free the baseline whether or not this succeeds. The name is for messages. */
bool gc_parse_baseline(gc_baseline *baseline, const char *name, gc_bytes contents,
                       gc_problem *problem);
void gc_baseline_free(gc_baseline *baseline);

/* The entries of one font, and one of them by its number in that range. */
gc_range gc_baseline_font(const gc_baseline *baseline, const char *path);
const gc_known_fault *gc_baseline_fault(const gc_baseline *baseline, uint32_t number);

/* Makes a check of the font keep all that its entries could hide: repeats, and follow-on errors. */
void gc_prepare_for_baseline(const gc_baseline *baseline, const char *path, gc_options *options);

#endif
