/* Which glyphs and lookups FontForge puts in a generated font. */
#ifndef GC_SFD_LINT_GENERATED_H
#define GC_SFD_LINT_GENERATED_H

#include "sfd/lint/linter.h"

/* A flag for each glyph. One with an error is taken to be generated. */
const bool *sfd_find_generated_glyphs(const sfd_linter *b);

/* The place of each glyph among those that are generated, which go by slot; or SFD_NONE. */
const uint32_t *sfd_number_glyphs(const sfd_linter *b);

/* A flag for each lookup: it is one of OpenType, and has data. */
const bool *sfd_find_generated_lookups(const sfd_linter *b);

#endif
