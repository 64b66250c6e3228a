/* Finds the kind and extent of a page or page directory, and the likeliest fault in its frame. */
#ifndef GC_GTF_TABLE_H
#define GC_GTF_TABLE_H

#include "gtf/format.h"

typedef enum gtf_table_fault {
    GTF_TABLE_SOUND,
    GTF_TABLE_CUT,         /* by the end of the file */
    GTF_TABLE_NO_LEAD,     /* the word before it is not a NULL */
    GTF_TABLE_MISCOUNTED,  /* by its leading NULL */
    GTF_TABLE_NO_TRAIL,    /* the word after it is not a NULL */
    GTF_TABLE_NULL_ENTRY,  /* a NULL stands among the entries, or there are no entries */
    GTF_TABLE_ZERO_START,  /* meant as compacted, but its first two words say raw */
    GTF_TABLE_AIMED_EARLY, /* the offset is that of its leading NULL */
    GTF_TABLE_IMPLAUSIBLE  /* the offset leads to something else */
} gtf_table_fault;

/* The entries are the words from start on, all inside the file. */
typedef struct gtf_table {
    uint32_t start, count;
    bool compacted;
    gtf_table_fault fault;
} gtf_table;

/* The offset must be past the header and inside the file. */
gtf_table gtf_measure_table(gc_bytes input, uint32_t offset, bool all_compacted);

/* Whether a table that reads as raw starts just as a one-entry compacted table might. */
bool gtf_could_be_lone_entry(gc_bytes input, uint32_t start);

#endif
