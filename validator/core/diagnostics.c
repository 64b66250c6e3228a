#include "core/diagnostics.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    MESSAGE_MAX = 512
};

gc_diagnostic *gc_vreport(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                          va_list arguments)
{
    const gtfcheck_severity severity = (gtfcheck_severity)list->severity[rule];
    if (severity == GTFCHECK_SEVERITY_OFF)
        return NULL;
    const bool keep = gc_would_keep(list, rule);
    list->found[rule]++;
    list->totals[severity]++;
    if (!keep)
        return NULL;

    char buffer[MESSAGE_MAX];
    (void)vsnprintf(buffer, sizeof buffer, format, arguments);
    const gc_diagnostic made = {
        .rule = rule,
        .severity = severity,
        .message = gc_copy_text(list->arena, gc_bytes_of(buffer)),
        .location.span = span,
        .sequence = list->kept.count,
    };
    gc_diagnostic *const diagnostic = GC_APPEND(list->arena, list->kept);
    *diagnostic = made;
    return diagnostic;
}

gc_diagnostic *gc_report(gc_diagnostics *list, gc_rule_id rule, gc_span span, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = gc_vreport(list, rule, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void gc_add_related(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span span,
                    const char *label)
{
    if (!diagnostic || diagnostic->related_count == GC_RELATED_MAX)
        return;
    if (!diagnostic->related)
        diagnostic->related = gc_allocate(list->arena, GC_RELATED_MAX, sizeof(gc_location));
    diagnostic->related[diagnostic->related_count++] = (gc_location){.span = span, .label = label};
}

void gc_set_glyph_name(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name)
{
    if (diagnostic && name.size > 0)
        diagnostic->glyph = gc_copy_text(list->arena, gc_slice(name, 0, MESSAGE_MAX));
}

void gc_set_glyph_code(gc_diagnostics *list, gc_diagnostic *diagnostic, uint32_t code)
{
    if (!diagnostic)
        return;
    char name[sizeof "U+FFFFFFFF"];
    (void)snprintf(name, sizeof name, "U+%04" PRIX32, code);
    gc_set_glyph_name(list, diagnostic, gc_bytes_of(name));
}
