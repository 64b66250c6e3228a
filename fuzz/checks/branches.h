/* Two branches of a font that change different things, and the font that has the changes of both.
 */
#ifndef FUZZ_CHECKS_BRANCHES_H
#define FUZZ_CHECKS_BRANCHES_H

#include "fuzz/checks/copies.h"

typedef struct fuzz_branches {
    fuzz_copy sides[2];
    fuzz_copy both[2]; /* with the new glyph of that side first */
    uint32_t edits[2];
} fuzz_branches;

/*
 * Of a valid SFD that kept its tree. All three are valid too, and are made by editing its text,
 * with no help from the merge. The caller frees them.
 */
fuzz_branches fuzz_branch(const gc_job *job, gc_bytes input, uint32_t choice);

#endif
