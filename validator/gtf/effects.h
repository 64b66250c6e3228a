/* Says what the edits of an unsafe fix do to a GTF. */
#ifndef GC_GTF_EFFECTS_H
#define GC_GTF_EFFECTS_H

#include "core/diagnostics.h"

/* Call it before gc_finish_diagnostics. */
void gtf_describe_fix(gc_diagnostics *list, gc_diagnostic *diagnostic);

#endif
