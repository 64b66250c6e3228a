/*
 * A naive reader of all three formats, with planted bugs, on which the kit is measured. Never use
 * it to read fonts. All the bugs are present unless NAIVE_BUGS lists, with commas, those that are.
 */
#ifndef FUZZ_NAIVE_NAIVE_H
#define FUZZ_NAIVE_NAIVE_H

#include <stdbool.h>

#include "../kit/gtfcheck_fuzz.h"

typedef enum naive_bug {
#define BUG(constant, ...) BUG_##constant,
#include "bugs.def"
#undef BUG
    BUG_COUNT
} naive_bug;

bool planted(naive_bug bug);

typedef gtfcheck_fuzz_verdict naive_reader(const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font);

naive_reader naive_read_gtf, naive_read_fon, naive_read_sfd;

#endif
