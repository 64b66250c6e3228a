/* Reporting, with the name of the glyph being read filled in. */
#ifndef GC_SFD_TEXT_REPORT_H
#define GC_SFD_TEXT_REPORT_H

#include "core/diagnostics.h"

#define SFD_NONE UINT32_MAX
#define SFD_RARE __attribute__((cold, noinline))
#define SFD_HOT_INLINE static inline __attribute__((always_inline))

/* A number from the file that something else must agree with. */
typedef struct sfd_count {
    int64_t value;
    gc_span span; /* empty when it was not given, or could not be read */
} sfd_count;

typedef struct sfd_log {
    gc_diagnostics *list;
    gc_bytes glyph;    /* empty outside a glyph */
    gc_cause cause;    /* of the next fault only; all zeros for one that stands alone */
    uint32_t errors;   /* so far; a part is damaged if this rose while it was read */
    uint32_t standing; /* those of them that reach the user, and so may excuse other faults */
    bool last_stands;  /* the latest is one of those */
} sfd_log;

/* Faults are rare, and the compiler is told so. */
gc_diagnostic *sfd_report(sfd_log *log, gc_rule_id rule, gc_span span, const char *format, ...)
    GC_PRINTF(4, 5) SFD_RARE;
gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments) GC_PRINTF(4, 0);

/* Counts a fault that will be reported later. */
void sfd_count_fault(sfd_log *log, gc_rule_id rule);

/* Does nothing with an empty span. */
void sfd_relate(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span, const char *label);

/* From the start of one span to the end of a later one in the same file. */
static inline gc_span sfd_span_through(gc_span first, gc_span last)
{
    return (gc_span){first.source, first.offset, last.offset + last.length - first.offset};
}

static inline gc_bytes sfd_text_at(const gc_diagnostics *list, gc_span span)
{
    return gc_slice(list->sources.items[span.source].bytes, span.offset, span.length);
}

#endif
