/* What must hold when an SFD is formatted, and when copies of it are merged. */
#ifndef FUZZ_CHECKS_MERGES_H
#define FUZZ_CHECKS_MERGES_H

#include "core/bytes.h"

/* The choice picks the copies. Gives how many pairs of branches had edits on both sides. */
uint32_t fuzz_check_merges(gc_bytes input, uint32_t choice);

#endif
