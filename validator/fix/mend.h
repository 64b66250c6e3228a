/* Mends a font in memory: applies fixes and checks again, until nothing changes. */
#ifndef GC_FIX_MEND_H
#define GC_FIX_MEND_H

#include "lib/files.h"

/* Must not be moved. */
typedef struct gc_mending {
    gc_font_files before, after; /* both by path; a file that did not change has the same data */
    uint64_t fixed[GC_RULE_COUNT];
    /* For a rule whose fixes were left out, the error that they would have added; else NULL. */
    const gc_rule *new_error[GC_RULE_COUNT];
    bool is_endless[GC_RULE_COUNT]; /* its fixes were left out, as each only led to another */
    bool is_cut;                    /* nothing was tried, as the end of a file is missing */
    gc_arena arena;
} gc_mending;

/*
 * Takes the safe fixes, or all if `unsafe`, of the rules that are on. No rule has more errors in
 * the result than before, and mending the result changes nothing. The mending borrows from the
 * font. Free it whatever the status; its arena has the limit that was passed.
 */
gtfcheck_status gc_mend(gc_mending *mending, const gc_options *options, gc_font_files font,
                        bool unsafe);
void gc_mending_free(gc_mending *mending);

static inline bool gc_was_mended(const gc_mending *mending, size_t file)
{
    return mending->before.files[file].data != mending->after.files[file].data;
}

#endif
