/* Numbers by their digits, so that no change is too small to show. Any word may be given. */
#ifndef GC_DIFF_SFD_NUMBERS_H
#define GC_DIFF_SFD_NUMBERS_H

#include "diff/common/text.h"

/* Decimal digits alone, of a value that fits. */
bool diff_read_count(gc_bytes word, uint32_t *count);

/* Puts the shortest decimal form. False, with nothing put, if the word is no number. */
bool diff_put_number(diff_text *text, gc_bytes word);

bool diff_is_same_number(gc_bytes a, gc_bytes b);

/* Whether two numbers differ by more than any reader takes for an error of rounding. */
bool diff_are_far_apart(gc_bytes a, gc_bytes b);

#endif
