/* Holds a JSON document to the part of it that a case expects. */
#ifndef GC_CASES_MATCH_H
#define GC_CASES_MATCH_H

#include <jansson.h>
#include <stdbool.h>

enum {
    GC_MISMATCH_MAX = 160
};

/* The first difference. Values are JSON in ASCII, cut short if long; an absent one is "nothing". */
typedef struct gc_mismatch {
    char path[GC_MISMATCH_MAX]; /* as in $.glyphs[2].advance */
    char expected[GC_MISMATCH_MAX], actual[GC_MISMATCH_MAX];
} gc_mismatch;

/* Each expected key must match, arrays must be of one length, and numbers agree within 0.001. */
bool gc_match_subset(const json_t *expected, const json_t *actual, gc_mismatch *mismatch);

#endif
