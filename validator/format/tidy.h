/* Finds the edits that format a font. */
#ifndef GC_FORMAT_TIDY_H
#define GC_FORMAT_TIDY_H

#include "core/job.h"
#include "format/drops.h"
#include "format/sorting.h"

format_edits format_tidy(gc_arena *arena, const gc_job *job, gc_drops drops,
                         gc_format_counts *counts);

#endif
