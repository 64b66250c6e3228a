/* The loop behind mend.h. The proof of a check runs it too, with a cheaper step. */
#ifndef GC_LIB_MENDER_H
#define GC_LIB_MENDER_H

#include "lib/mend.h"
#include "lib/reading.h"

/* Each version of the font is read with the step. */
gtfcheck_status gc_run_mender(gc_mending *mending, const gc_options *options, gc_font_files font,
                              gc_mend_plan plan, gc_fix_step *step);

#endif
