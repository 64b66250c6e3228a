/* Gives diagnostics their edits. All accept a NULL diagnostic, and add nothing for GC_FIX_NONE. */
#ifndef GC_FON_MEND_H
#define GC_FON_MEND_H

#include "fon/decoder.h"

/* These two leave the checksum alone, so they are for what it does not cover. */
void fon_mend_bytes(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                    gc_span span, gc_bytes bytes);
void fon_mend_number(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_span span, uint32_t value);

/* Offsets must ascend. A byte that already has the value is left out. */
void fon_patch_byte(const fon_decoder *dec, fon_patch *patch, uint32_t offset, uint32_t value);

/*
 * Uses the patch up. A right checksum stays right, and a wrong one is left. If the patch makes a
 * wrong one right, that proves it, and it is safe whatever `kind` says.
 *
 * Fixes that each rewrite the checksum can only be applied one at a time, and a font may need
 * hundreds. So the first of a rule also takes in the later ones, when fon_finish_mending is called.
 */
void fon_mend_body(fon_decoder *dec, gc_diagnostic *diagnostic, gc_fix_kind kind, fon_patch *patch);
void fon_finish_mending(fon_decoder *dec);

#endif
