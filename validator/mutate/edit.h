/* What the mutators share: random choices, and edits that stay inside the buffer. */
#ifndef GC_MUTATE_EDIT_H
#define GC_MUTATE_EDIT_H

#include <stdbool.h>

#include "mutation.h"

#define FUZZ_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define FUZZ_PICK(m, array) ((array)[fuzz_below(m, FUZZ_COUNT(array))])

typedef void fuzz_step(fuzz_mutation *m);

/* From 0 to bound - 1; 0 when the bound is. */
uint32_t fuzz_below(fuzz_mutation *m, size_t bound);
int32_t fuzz_between(fuzz_mutation *m, int32_t low, int32_t high);
bool fuzz_one_in(fuzz_mutation *m, uint32_t odds);

/* From 1 to most: usually a handful, now and then enough to outgrow a fixed array. */
uint32_t fuzz_amount(fuzz_mutation *m, uint32_t most);

fuzz_view fuzz_input(const fuzz_mutation *m);

/* Turns a range into `length` bytes for the caller to fill. False, and no change, if no room. */
bool fuzz_resize(fuzz_mutation *m, size_t at, size_t old_length, size_t length);

/* The same, filled with bytes, which may be part of the input. */
bool fuzz_replace(fuzz_mutation *m, size_t at, size_t old_length, fuzz_view bytes);

/* Little-endian numbers of 1 to 4 bytes. Past the end, reads give 0 and writes do nothing. */
uint32_t fuzz_get(const fuzz_mutation *m, size_t at, size_t width);
void fuzz_put(fuzz_mutation *m, size_t at, size_t width, uint32_t value);

/* Blind mutation of a range, which may change its length, or of the whole input. */
void fuzz_scramble_range(fuzz_mutation *m, size_t at, size_t length);
void fuzz_scramble(fuzz_mutation *m);
void fuzz_truncate(fuzz_mutation *m);

void fuzz_mutate_gtf(fuzz_mutation *m);
void fuzz_mutate_fon(fuzz_mutation *m);
void fuzz_mutate_fon_collection(fuzz_mutation *m);
void fuzz_mutate_sfd(fuzz_mutation *m);
void fuzz_mutate_text(fuzz_mutation *m);

void fuzz_repair_fon(fuzz_mutation *m);

/* Replaces the input with a new valid font, if there is room. */
void fuzz_reshape_fon(fuzz_mutation *m);

#endif
