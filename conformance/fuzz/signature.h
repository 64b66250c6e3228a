/* What a failure is known by, so that one bug is one finding whatever font shows it. */
#ifndef CF_FUZZ_SIGNATURE_H
#define CF_FUZZ_SIGNATURE_H

#include "conformance/judge/judge.h"

/* The last two are empty when there are none. */
typedef struct cf_signature {
    const char *cause; /* "sfd: misreads glyphs[].kerns[].amount" */
    const char *words; /* the adapter's own, without their numbers and quotations */
    const char *place; /* the innermost frame of its stack trace */
} cf_signature;

/* Of a result that failed. Runs inside gc_arena_run. */
cf_signature cf_sign_failure(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                             const cf_result *result);

/*
 * Whether a failure on this font is the known one. Their words may differ by what the font holds,
 * since a message often names a glyph or repeats a line.
 */
bool cf_is_same_failure(const cf_signature *known, const cf_signature *seen, const cf_font *font);

/* Of a wrong field: the length of its cause up to the end of its part, as "glyphs[].kerns". */
size_t cf_part_length(const char *cause);

#endif
