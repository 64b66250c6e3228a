#include "sfd/text/report.h"

gc_diagnostic *sfd_vreport(sfd_log *log, gc_rule_id rule, gc_span span, const char *format,
                           va_list arguments)
{
    gc_diagnostic *const diagnostic = gc_vreport(log->list, rule, span, format, arguments);

    gc_set_glyph_name(log->list, diagnostic, log->glyph);
    if (gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR) {
        log->last_stands = gc_fault_stands(log->list, rule);
        log->errors++;
        log->standing += log->last_stands;
    }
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
