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

/* The keyword of the line that a place is on. It is remembered, since a line may be very long. */
typedef struct sfd_line_keyword {
    uint32_t source, offset;
    const char *keyword; /* or NULL */
} sfd_line_keyword;

typedef struct sfd_log {
    gc_diagnostics *list;
    gc_bytes glyph;  /* empty outside a glyph */
    gc_bytes part;   /* empty outside the block of a subtable or a strike */
    gc_cause cause;  /* of the next fault only; all zeros for one that stands alone */
    bool is_linking; /* the first of a fault's places, which is reported, may change to another line
                      */
    sfd_line_keyword last_line;

    uint32_t errors;              /* so far; a part is damaged if this rose while it was read */
    uint32_t unsuppressed_errors; /* those of them that reach the user, and so may hide others */
    uint32_t last_error;          /* the number of the latest one's diagnostic, or 0 */
    gc_rule_id last_error_rule;
    bool last_error_is_unsuppressed;

    /* Faults up to these severities are taken for follow-on errors, and hidden. */
    gtfcheck_severity hidden_in_block, hidden_in_file;
} sfd_log;

/* Faults are rare, and the compiler is told so. */
gc_diagnostic *sfd_report(sfd_log *log, gc_rule_id rule, gc_span span, const char *format, ...)
    GC_PRINTF(4, 5) SFD_RARE;
gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments) GC_PRINTF(4, 0);

/*
 * After an error that leaves the rest of a block in doubt. The block is read on as ever, since no
 * severity may steer the reading, but what it reports is hidden as far as gc_hiding_severity
 * allows.
 */
void sfd_hide_follow_on_errors(sfd_log *log);

static inline void sfd_stop_hiding(sfd_log *log)
{
    log->hidden_in_block = GTFCHECK_SEVERITY_OFF;
}

/*
 * For text that the latest error leaves unchecked. A baseline then knows that error by this text
 * too, so that no change to it passes unseen.
 */
void sfd_note_unchecked(sfd_log *log, gc_bytes text);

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
