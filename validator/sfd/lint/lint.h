/* The rules of the build group: what a font generated from a sound source would lose. */
#ifndef GC_SFD_LINT_LINT_H
#define GC_SFD_LINT_LINT_H

#include "sfd/sections/facts.h"

/* The font must be linked. Of a multiple master font, the blend is judged. */
void sfd_lint(const sfd_font *font, gc_diagnostics *list);

#endif
