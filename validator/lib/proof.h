/*
 * Leaves a check with only the fixes that hold. It mends the font in memory, and withholds each fix
 * that mending would refuse, and each safe fix of an SFD whose block still has an error afterwards.
 */
#ifndef GC_LIB_PROOF_H
#define GC_LIB_PROOF_H

#include "lib/check.h"

/* For a job that is decoded and in order, but not yet finished. A valid font is seldom read again.
 */
gtfcheck_status gc_prove_fixes(gc_job *job, const gc_options *options);

#endif
