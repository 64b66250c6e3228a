/* Mends a font in memory: applies fixes and checks again, until nothing changes. */
#ifndef GC_LIB_MEND_H
#define GC_LIB_MEND_H

#include "lib/files.h"

/* Names the unsafe fix of one diagnostic, from a check of the font that is to be mended. */
typedef struct gc_fix_choice {
    gc_rule_id rule;
    gc_span place; /* the diagnostic's location.span; its length is not compared */
} gc_fix_choice;

/* Must not be moved. */
typedef struct gc_mending {
    gc_font_files before, after; /* both by path; a file that did not change has the same data */
    uint64_t fixed[GC_RULE_COUNT];
    gc_effects effects[GC_RULE_COUNT]; /* of the unsafe fixes among those */
    /* For a rule whose fixes were left out, the error that they would have added; else NULL. */
    const gc_rule *new_error[GC_RULE_COUNT];
    bool is_endless[GC_RULE_COUNT];   /* its fixes were left out, as each only led to another */
    bool leaves_error[GC_RULE_COUNT]; /* some were left out, as their block has another error */
    bool is_cut;                      /* nothing was tried, as the end of a file is missing */
    bool is_unfinished;               /* the budget ran short, so mending again may do more */
    bool is_flawless; /* the result has no error, whatever the options make of the rules */
    gc_arena arena;
} gc_mending;

/*
 * Takes the safe fixes, or all if `unsafe`, of the rules that are on. No rule has more errors in
 * the result than before, and mending the result changes nothing. The mending borrows from the
 * font. Free it whatever the status; its arena has the limit that was passed.
 */
gtfcheck_status gc_mend(gc_mending *mending, const gc_options *options, gc_font_files font,
                        bool unsafe);

/* All zeros takes the safe fixes alone. */
typedef struct gc_mend_plan {
    bool unsafe;                  /* takes every unsafe fix */
    const gc_fix_choice *choices; /* or else only these */
    size_t choice_count;
    gc_span *places; /* in the font; each is moved to where it is in the result */
    size_t place_count;
    const gc_job *checked; /* the font, under gc_mending_options, to save a check; or NULL */
} gc_mend_plan;

gtfcheck_status gc_mend_as_planned(gc_mending *mending, const gc_options *options,
                                   gc_font_files font, gc_mend_plan plan);

/* The options under which mending checks each version of the font. */
gc_options gc_mending_options(const gc_options *options);

void gc_mending_free(gc_mending *mending);

static inline bool gc_was_mended(const gc_mending *mending, size_t file)
{
    return mending->before.files[file].data != mending->after.files[file].data;
}

#endif
