/* The plain reading of a GTF, which alone decides whether it is valid. It reports nothing. */
#ifndef GC_GTF_STRICT_H
#define GC_GTF_STRICT_H

#include "core/rules.h"
#include "gtf/layout.h"
#include "gtf/survey.h"

/* The first rule that the reading found broken, and the word at which it did. */
typedef struct gtf_breach {
    bool found;
    gc_rule_id rule;
    uint32_t at;
} gtf_breach;

/* Fills an empty layout, which is of no use after a breach. */
gtf_breach gtf_read_strictly(gtf_layout *layout, gtf_surveyor surveyor);

/* The kind and extent of the table at a word. Where its entries lead is not looked at. */
gtf_breach gtf_read_table(gc_bytes input, uint32_t start, bool all_compacted, gtf_table *table);

/*
 * The quick way: completes a run whose glyph the survey found certainly sound, if it is clear of
 * the next table and no entry leads into its middle.
 */
static inline bool gtf_take_survey(gtf_layout *layout, gtf_survey survey,
                                   const gtf_table *next_table, gtf_run *run)
{
    if (survey.end == 0 || (next_table && survey.end >= next_table->first))
        return false;
    const gc_range entries = gtf_entries_before(layout, run->entries.first, survey.end + 1);
    if (layout->entries.items[entries.first + entries.count - 1].start != run->start)
        return false;
    *run = (gtf_run){run->start, survey.end, entries, true, true, survey.uses_offcurve};
    layout->has_vertices |= survey.has_vertices;
    return true;
}

#endif
