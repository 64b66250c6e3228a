/* Finds the likeliest kind and extent of a page or directory, and the fault in its frame. */
#ifndef GC_GTF_EXPLAIN_GUESS_H
#define GC_GTF_EXPLAIN_GUESS_H

#include "gtf/layout.h"

/* Fewer odd words than this are faults of their own, and no sign that something else was meant. */
enum {
    GTF_EVIDENCE = 3
};

typedef enum gtf_frame {
    GTF_FRAME_SOUND,       /* though the entries may not be */
    GTF_FRAME_CUT,         /* by the end of the file */
    GTF_FRAME_NO_LEAD,     /* the word before it is not a NULL */
    GTF_FRAME_MISCOUNTED,  /* by its leading NULL */
    GTF_FRAME_NO_TRAIL,    /* the word after it is not a NULL */
    GTF_FRAME_NULL_ENTRY,  /* a NULL stands among the entries, or there are no entries */
    GTF_FRAME_ZERO_START,  /* meant as compacted, but its first two words say raw */
    GTF_FRAME_AIMED_EARLY, /* the offset is that of its leading NULL */
    GTF_FRAME_IMPLAUSIBLE  /* the offset leads to something else */
} gtf_frame;

typedef struct gtf_guess {
    gtf_table table;
    gtf_frame frame;
} gtf_guess;

/*
 * The offset must be past the header and inside the file. No guess is made about a table that the
 * strict reader takes. An implausible one has no entries.
 */
gtf_guess gtf_guess_table(gc_bytes input, uint32_t offset, bool all_compacted);

/* The words at the offset taken for a table, however unlikely that is. */
gtf_guess gtf_force_table(gc_bytes input, uint32_t offset, bool is_compacted);

/* Whether a table that reads as raw starts just as a one-entry compacted table might. */
bool gtf_could_be_lone_entry(gc_bytes input, uint32_t start);

/* A clause for the end of a message that says so, or "". */
const char *gtf_misreading_hint(gc_bytes input, const gtf_table *table);

#endif
