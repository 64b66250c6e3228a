/* Holds the diagnostics of one font against its entries in a baseline. */
#ifndef GC_POLICY_MATCH_H
#define GC_POLICY_MATCH_H

#include "policy/baseline.h"

/*
 * The check must have had gc_prepare_for_baseline. The excuses are in the list's arena, and borrow
 * from the baseline and the path. False when that arena fails.
 */
bool gc_match_baseline(gc_excuses *excuses, const gc_baseline *baseline, const char *path,
                       const gc_diagnostics *list);

#endif
