#include "sfd/lint/findings.h"

#include <inttypes.h>
#include <stdio.h>

#include "sfd/link/index.h"
#include "sfd/text/edits.h"

enum {
    MESSAGE_SIZE = 512
};

sfd_finding *sfd_find(sfd_findings *findings, gc_rule_id rule, uint32_t glyph, gc_span span,
                      const char *format, ...)
{
    gc_arena *const arena = findings->list->arena;
    char message[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    sfd_finding *const finding = GC_APPEND(arena, findings->all);
    *finding = (sfd_finding){.rule = rule,
                             .glyph = glyph,
                             .span = span,
                             .message = gc_copy_text(arena, gc_bytes_of(message))};
    return finding;
}

void sfd_point_to(sfd_finding *finding, gc_span related, const char *label)
{
    finding->related = related;
    finding->label = label;
}

void sfd_mend(sfd_finding *finding, gc_fix_kind kind, gc_span replaced, gc_bytes replacement)
{
    finding->fix = kind;
    finding->replaced = replaced;
    finding->replacement = replacement;
}

void sfd_mend_by_deleting_line(const sfd_findings *findings, sfd_finding *finding, gc_fix_kind kind,
                               gc_span span)
{
    sfd_mend(finding, kind, sfd_whole_lines(findings->list, span), gc_bytes_of(""));
}

static gc_diagnostic *report(gc_diagnostics *list, const sfd_face *face, const sfd_finding *first,
                             uint32_t others)
{
    gc_diagnostic *const diagnostic =
        others == 0 ? gc_report(list, first->rule, first->span, "%s", first->message)
                    : gc_report(list, first->rule, first->span, "%s (and %" PRIu32 " more like it)",
                                first->message, others);

    gc_set_glyph_name(list, diagnostic, sfd_glyph_name(face, first->glyph));
    sfd_relate(list, diagnostic, first->related, first->label);
    return diagnostic;
}

static void add_subject_and_edit(gc_diagnostics *list, const sfd_face *face,
                                 gc_diagnostic *diagnostic, const sfd_finding *finding,
                                 bool is_folded)
{
    const gc_bytes subject =
        finding->subject.size > 0 ? finding->subject : sfd_glyph_name(face, finding->glyph);

    if (finding->value != 0 && !is_folded)
        gc_add_subject_number(list, diagnostic, finding->value);
    else if (subject.size > 0)
        gc_add_subject_name(list, diagnostic, subject);
    if (finding->fix != GC_FIX_NONE)
        gc_add_edit(list, diagnostic, finding->fix, finding->replaced, finding->replacement);
}

static const sfd_finding *finding_at(const sfd_findings *findings, const sfd_index *order,
                                     uint32_t at)
{
    return &findings->all.items[sfd_index_value(order, at)];
}

static void report_cause(const sfd_findings *findings, const sfd_face *face, const sfd_index *order,
                         gc_range run)
{
    gc_diagnostics *const list = findings->list;
    const gc_rule_id rule = finding_at(findings, order, run.first)->rule;
    const bool folds = sfd_folds(list, rule, run.count);
    gc_diagnostic *diagnostic = NULL;

    for (uint32_t i = 0; i < run.count; i++) {
        const sfd_finding *const finding = finding_at(findings, order, run.first + i);
        if (i == 0 || !folds)
            diagnostic = report(list, face, finding, folds ? run.count - 1 : 0);
        else
            sfd_relate_folded(list, diagnostic, i, finding->span);
        add_subject_and_edit(list, face, diagnostic, finding, folds);
    }
}

/* By rule, then by cause, and then as they were found. */
static sfd_index put_in_order(const sfd_findings *findings)
{
    gc_arena *const arena = findings->list->arena;
    sfd_index by_cause = {0}, order = {0};

    for (uint32_t i = 0; i < findings->all.count; i++)
        sfd_index_add(arena, &by_cause, findings->all.items[i].cause, i);
    sfd_index_sort(arena, &by_cause);
    for (uint32_t i = 0; i < by_cause.count; i++)
        sfd_index_add(arena, &order, finding_at(findings, &by_cause, i)->rule,
                      sfd_index_value(&by_cause, i));
    sfd_index_sort(arena, &order);
    return order;
}

void sfd_report_findings(sfd_findings *findings, const sfd_face *face)
{
    const sfd_index order = put_in_order(findings);

    for (uint32_t start = 0, end = 0; start < order.count; start = end) {
        const sfd_finding *const first = finding_at(findings, &order, start);
        while (end < order.count && finding_at(findings, &order, end)->rule == first->rule &&
               finding_at(findings, &order, end)->cause == first->cause)
            end++;
        report_cause(findings, face, &order, (gc_range){start, end - start});
    }
}
