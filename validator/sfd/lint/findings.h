/* Faults are gathered before they are reported, so that many of one cause can be one diagnostic. */
#ifndef GC_SFD_LINT_FINDINGS_H
#define GC_SFD_LINT_FINDINGS_H

#include "sfd/sections/facts.h"

typedef struct sfd_finding {
    gc_rule_id rule;
    uint32_t glyph; /* or SFD_NONE */
    uint32_t cause; /* such as a subtable; left at 0, all the rule's findings have one */
    gc_span span;
    const char *message;
    gc_bytes subject; /* if empty, the glyph's name */
    int32_t value;    /* unless 0, it is the subject of a finding that stands alone */
    gc_span related;  /* or empty */
    const char *label;
    gc_fix_kind fix;
    gc_span replaced;
    gc_bytes replacement;
} sfd_finding;

typedef struct sfd_findings {
    gc_diagnostics *list;
    GC_LIST(sfd_finding) all;
} sfd_findings;

/* The finding can be added to until the next one. */
sfd_finding *sfd_find(sfd_findings *findings, gc_rule_id rule, uint32_t glyph, gc_span span,
                      const char *format, ...) GC_PRINTF(5, 6) SFD_RARE;

/* The label and the text must last. */
void sfd_point_to(sfd_finding *finding, gc_span related, const char *label);
void sfd_mend(sfd_finding *finding, gc_fix_kind kind, gc_span replaced, gc_bytes replacement);

/* Mends by deleting the line that the span is on, with its end. */
void sfd_mend_by_deleting_line(const sfd_findings *findings, sfd_finding *finding, gc_fix_kind kind,
                               gc_span span);

void sfd_report_findings(sfd_findings *findings, const sfd_face *face);

#endif
