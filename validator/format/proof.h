/* Shows that a formatted font is the font that it was, but for what was dropped on purpose. */
#ifndef GC_FORMAT_PROOF_H
#define GC_FORMAT_PROOF_H

#include "core/job.h"
#include "format/drops.h"

/* Both jobs kept their trees. The second may have no error that the first lacks. */
bool format_is_same_font(gc_arena *arena, const gc_job *before, const gc_job *after,
                         gc_drops drops);

/* Whether a table with this tag serves only TrueType instructions. */
bool format_is_program(gc_bytes tag);

/* Whether what the glyphs have in this layer is dropped, as a background. */
bool format_drops_layer(const gc_job *job, gc_drops drops, uint32_t layer);

#endif
