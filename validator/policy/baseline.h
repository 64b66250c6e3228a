/*
 * The faults that fonts are known to have. See reports/baseline.schema.json. Each entry excuses one
 * fault with its fingerprint. Paths here are relative to the baseline's folder.
 */
#ifndef GC_POLICY_BASELINE_H
#define GC_POLICY_BASELINE_H

#include <stdio.h>

#include "output/result.h"

typedef struct gc_allowance {
    uint64_t font, key; /* hashes: of the path, and one from a fingerprint */
    uint64_t count;
} gc_allowance;

/* Must not be moved. Once read it never changes, so threads can share it. */
typedef struct gc_baseline {
    GC_LIST(gc_allowance) allowances; /* sorted */
    gc_arena arena;
} gc_baseline;

/* Free the baseline whether or not this succeeds. The name is for messages. */
bool gc_parse_baseline(gc_baseline *baseline, const char *name, gc_bytes contents,
                       gc_problem *problem);
void gc_baseline_free(gc_baseline *baseline);

/* If so, check the font with max_repeats 0, as a folded fault cannot be matched. */
bool gc_baseline_has_font(const gc_baseline *baseline, const char *path);

/* A flag for each kept diagnostic, set if it is excused; free them. NULL when memory runs out. */
bool *gc_match_baseline(const gc_baseline *baseline, const char *path, const gc_diagnostics *list);

typedef struct gc_baseline_font {
    const char *path;
    const gc_result *result; /* with nothing folded */
} gc_baseline_font;

/* Sorts the fonts. False when memory runs out. */
bool gc_write_baseline(FILE *out, gc_baseline_font *fonts, size_t count);

#endif
