/* What must hold when a font is compared with itself, and with copies of it. */
#ifndef FUZZ_CHECKS_DIFFS_H
#define FUZZ_CHECKS_DIFFS_H

#include "core/bytes.h"

/* Takes a file of any format. The choice picks the copies. */
void fuzz_check_diffs(gc_bytes input, uint32_t choice);

#endif
