/*
 * Finds the slip behind a fault of an SFD, by undoing each that is possible and reading the font
 * again. If just one reads cleanly, undoing it becomes the fault's safe fix; if several do, its
 * unsafe fix. The other faults that the slip caused lose their fixes, which would only hide it.
 */
#ifndef GC_LIB_SLIPS_H
#define GC_LIB_SLIPS_H

#include "lib/files.h"

/*
 * All of these take a job that is decoded and in order, but not yet finished. The first two must be
 * called inside a run of its arena.
 */

/* Its input, after any byte-order mark and UTF-16 have been dealt with. */
gc_font_files gc_decoded_files(gc_job *job);

/* Whether a line near a fault bears the trace of a slip. This reads nothing again. */
bool gc_has_trace_of_slip(gc_job *job);

/* Each reading is paid for from `options->budget`. The job must keep all its diagnostics. */
gtfcheck_status gc_find_slips(gc_job *job, const gc_options *options);

#endif
