/* Shows that a formatted font is the font that it was, but for what was dropped on purpose. */
#ifndef GC_FORMAT_PROOF_H
#define GC_FORMAT_PROOF_H

#include "core/job.h"
#include "format/drops.h"
#include "sfd/sections/glyph_facts.h"

/* Both jobs kept their trees. The second may have no error that the first lacks. */
bool format_is_same_font(gc_arena *arena, const gc_job *before, const gc_job *after,
                         gc_drops drops);

/* Whether a table with this tag serves only TrueType instructions. */
bool format_is_program(gc_bytes tag);

/* Says of each layer whether it is a background. */
void format_find_backgrounds(gc_arena *arena, const gc_job *job,
                             bool is_background[SFD_LAYERS_MAX]);

#endif
