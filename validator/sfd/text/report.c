#include "sfd/text/report.h"

/* Where only FontForge misreads a line, its facts are whole and other checks can rely on them. */
static bool is_damage(gc_rule_id rule)
{
    switch (rule) {
    case RULE_SFD_SPACING:
    case RULE_SFD_LINE_CONTINUED:
    case RULE_SFD_SPIRO_COMMA:
    case RULE_SFD_LIST_CUT:
    case RULE_SFD_KEYWORD_STOPS:
    case RULE_SFD_LAYER_EMPTY:
    case RULE_SFD_LAYER_COUNT:
        return false;
    default:
        return gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;
    }
}

void sfd_count_fault(sfd_log *log, gc_rule_id rule)
{
    if (!is_damage(rule))
        return;
    log->last_stands = gc_fault_stands(log->list, rule);
    log->errors++;
    log->standing += log->last_stands;
}

gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments)
{
    gc_diagnostic *const diagnostic =
        gc_vreport_caused(log->list, log->cause, rule, span, format, arguments);

    log->cause = (gc_cause){0};
    gc_set_glyph_name(log->list, diagnostic, log->glyph);
    sfd_count_fault(log, rule);
    return diagnostic;
}

gc_diagnostic *sfd_report(sfd_log *log, gc_rule_id rule, gc_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = sfd_vreport(log, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void sfd_relate(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span, const char *label)
{
    if (span.length > 0)
        gc_add_related(list, diagnostic, span, label);
}
