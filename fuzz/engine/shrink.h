/* Makes a failing input smaller and plainer while it still fails in the same way. */
#ifndef FUZZ_ENGINE_SHRINK_H
#define FUZZ_ENGINE_SHRINK_H

#include <stdbool.h>

#include "mutate/mutate.h"

/* In place. False if the input does not fail. */
bool fuzz_shrink(fuzz_mutation *input, double seconds);

#endif
