/* Says what the edits of an unsafe fix do to a FON. */
#ifndef GC_FON_EFFECTS_H
#define GC_FON_EFFECTS_H

#include "core/diagnostics.h"

/* Call it before gc_finish_diagnostics. */
void fon_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic);

#endif
