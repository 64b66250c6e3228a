/*
 * The edits that mend a GTF. Offsets tie every part to its place, so words are only ever replaced,
 * never put in or taken out. Each function adds nothing where the edit would harm another part.
 */
#ifndef GC_GTF_EDITS_H
#define GC_GTF_EDITS_H

#include "gtf/report.h"

/* A fix under way. Its diagnostic may be NULL. */
typedef struct gtf_fix {
    const gtf_reporter *out;
    gc_diagnostic *diagnostic;
    gc_fix_kind kind;
} gtf_fix;

static inline gtf_fix gtf_safe_if(const gtf_reporter *out, gc_diagnostic *diagnostic, bool is_safe)
{
    return (gtf_fix){out, out->withholds_edits ? NULL : diagnostic,
                     is_safe ? GC_FIX_SAFE : GC_FIX_UNSAFE};
}

static inline gtf_fix gtf_safe(const gtf_reporter *out, gc_diagnostic *diagnostic)
{
    return gtf_safe_if(out, diagnostic, true);
}

static inline gtf_fix gtf_unsafe(const gtf_reporter *out, gc_diagnostic *diagnostic)
{
    return gtf_safe_if(out, diagnostic, false);
}

void gtf_set_word(gtf_fix fix, uint32_t at, uint32_t word);

/* The table whose first entry follows the word, if that is compacted; else NULL. */
const gtf_table *gtf_table_led_by(const gtf_layout *layout, uint32_t at);

/* Whether the word is data that belongs to no part. */
bool gtf_is_unused(const gtf_layout *layout, uint32_t at);

/* Writes a NULL beside a table. */
void gtf_set_null(gtf_fix fix, uint32_t at, uint32_t null);

/* These two need the table's frame to be right. */
void gtf_sort_table(gtf_fix fix, const gtf_table *table);
void gtf_drop_entry(gtf_fix fix, const gtf_table *table, uint32_t at);

/* Takes a word out of a glyph, by a NOP, or out of the globals, by closing up the rest. */
void gtf_drop_word(gtf_fix fix, const gtf_run *run, uint32_t at);

/* Moves a glyph's word back to an earlier place. */
void gtf_move_word(gtf_fix fix, const gtf_run *run, uint32_t from, uint32_t to);

/* Moves the sides that cut off a point, of a glyph's bounds or, given the globals, the font's. */
void gtf_mend_bounds(const gtf_reporter *out, gc_diagnostic *diagnostic, const gtf_run *run,
                     const gtf_commands *commands);

#endif
