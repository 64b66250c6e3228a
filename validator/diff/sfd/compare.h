/* Compares SFD fonts, by the names of their glyphs. */
#ifndef GC_DIFF_SFD_COMPARE_H
#define GC_DIFF_SFD_COMPARE_H

#include "core/job.h"
#include "diff/common/items.h"

/* The jobs have kept their trees. One is NULL if that font does not exist. */
void diff_sfds(differ *d, const gc_job *const jobs[GC_SIDES], bool takes_fast_path);

#endif
