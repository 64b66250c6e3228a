/* Reads the result of a pass back, and holds it to what the pass meant to write. */
#ifndef GC_MERGE_PROOF_H
#define GC_MERGE_PROOF_H

#include "merge/merger.h"

/* Why the result cannot be trusted, or NULL if it can. Every job kept all its diagnostics. */
const char *merge_find_fault(merger *m, const merge_pass *pass, const gc_job *result);

#endif
