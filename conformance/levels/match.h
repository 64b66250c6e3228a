/* Holds an adapter's model to the one that a test expects. */
#ifndef CF_LEVELS_MATCH_H
#define CF_LEVELS_MATCH_H

#include "cases/match.h"
#include "conformance/levels/level.h"

/* The first difference. Values are JSON in ASCII, cut short if long. */
typedef struct cf_mismatch {
    char path[GC_MISMATCH_MAX];  /* as in $.glyphs[2].advance */
    char field[GC_MISMATCH_MAX]; /* as in $.glyphs[].advance */
    char expected[GC_MISMATCH_MAX], actual[GC_MISMATCH_MAX];
    char owner[GC_MISMATCH_MAX]; /* as in: , in glyph "A", at ["kern-1", "V"]. It may be empty */
} cf_mismatch;

/*
 * Each expected field must match, lists must be of one length, and numbers agree within 0.001. At
 * the levels on the whole SFD document, what is empty may be left out, some lists may have any
 * order, and data that the font does not have is a difference too.
 *
 * The ignored fields are written as mismatch->field is. They are NULL, or end with NULL.
 */
bool cf_match_model(uint32_t level, json_t *expected, json_t *actual, const char *const *ignored,
                    cf_mismatch *mismatch);

#endif
