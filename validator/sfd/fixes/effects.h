/* Says what the edits of an unsafe fix do to an SFD. */
#ifndef GC_SFD_FIXES_EFFECTS_H
#define GC_SFD_FIXES_EFFECTS_H

#include "core/diagnostics.h"

/* Call it before gc_finish_diagnostics. */
void sfd_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic);

#endif
