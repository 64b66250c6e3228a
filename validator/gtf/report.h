/* Diagnostics on the words of a GTF. The functions that add to one accept NULL. */
#ifndef GC_GTF_REPORT_H
#define GC_GTF_REPORT_H

#include <inttypes.h>

#include "core/diagnostics.h"
#include "gtf/layout.h"

typedef struct gtf_reporter {
    gc_diagnostics *list;
    const gtf_layout *layout;
    bool
        withholds_edits; /* the layout is not the whole of the font, so no edit is sure to fit it */
    bool found_error;    /* whatever the policy makes of it */
    bool has_unsuppressed_error; /* so echoes of errors may be held back */
} gtf_reporter;

typedef struct gtf_fault {
    gc_rule_id rule;
    uint32_t at;
    int32_t code;    /* of the glyph, or GC_NO_CODE */
    int64_t subject; /* the word, command or index at fault; for a table, its page */
} gtf_fault;

#define GTF_FAULT(rule, at, code, subject) ((gtf_fault){RULE_GTF_##rule, at, code, subject})

/* The span is the word, or as much of it as the file has. */
gc_diagnostic *gtf_report(gtf_reporter *out, gtf_fault fault, const char *format, ...)
    GC_PRINTF(3, 4);
void gtf_relate(const gtf_reporter *out, gc_diagnostic *diagnostic, uint32_t at, const char *label);

static inline bool gtf_is_unsuppressed(const gtf_reporter *out, gc_rule_id rule)
{
    return gc_is_unsuppressed(out->list, rule);
}

static inline const char *gtf_table_name(const gtf_table *table)
{
    return table->page == GTF_DIRECTORY ? "the page directory" : "the page";
}

/* Of command 1 among the globals, and of 4 to 7. */
const char *gtf_command_name(uint32_t id);

#endif
