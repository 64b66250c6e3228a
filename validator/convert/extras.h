/* What an SFD can hold that the font model has no place for, and so no conversion keeps. */
#ifndef GC_CONVERT_EXTRAS_H
#define GC_CONVERT_EXTRAS_H

#include "core/job.h"

typedef enum gc_extra {
    GC_EXTRA_PAINT,
    GC_EXTRA_LAYERS,
    GC_EXTRA_IMAGES,
    GC_EXTRA_MASTERS,
    GC_EXTRA_SUBFONTS,
    GC_EXTRA_SELECTORS,
    GC_EXTRA_KERNING,
    GC_EXTRA_ANCHORS,
    GC_EXTRA_LAYOUT,
    GC_EXTRA_MATH,
    GC_EXTRA_VERTICAL,
    GC_EXTRA_HINTS,
    GC_EXTRA_INSTRUCTIONS,
    GC_EXTRA_TABLES,
    GC_EXTRA_SPIROS,
    GC_EXTRA_GUIDES,
    GC_EXTRA_COMMENTS,
    GC_EXTRA_PICKLES,
    GC_EXTRA_HISTORY,
    GC_EXTRA_HEADER, /* all the rest */
    GC_EXTRA_COUNT
} gc_extra;

typedef struct gc_extras {
    bool has[GC_EXTRA_COUNT];
} gc_extras;

/* Nothing, unless the job is of an SFD and kept its tree. It reads none of the job's input. */
gc_extras gc_find_extras(const gc_job *job);

#endif
