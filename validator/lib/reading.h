/* One reading of a font, on which a check and each trial of a fix are built. */
#ifndef GC_LIB_READING_H
#define GC_LIB_READING_H

#include "lib/files.h"

/* Changes the fixes of a job's diagnostics, once they are in order and before they are finished. */
typedef gtfcheck_status gc_fix_step(gc_job *job, const gc_options *options);

/* As gc_check_files, but the step, which may be NULL, stands for `options->fix_effort`. */
gtfcheck_status gc_read_files(gc_job *job, const gc_options *options, gc_font_files font,
                              gc_fix_step *step);

#endif
