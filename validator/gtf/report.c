#include "gtf/report.h"

static gc_span span_of(const gtf_reporter *out, uint32_t at)
{
    const uint32_t offset = at * GTF_WORD_SIZE;
    return (gc_span){0, offset, (uint32_t)gc_slice(out->layout->input, offset, GTF_WORD_SIZE).size};
}

gc_diagnostic *gtf_report(gtf_reporter *out, gtf_fault fault, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    gc_diagnostic *const diagnostic =
        gc_vreport(out->list, fault.rule, span_of(out, fault.at), format, arguments);
    va_end(arguments);
    if (fault.code != GC_NO_CODE)
        gc_set_glyph_code(out->list, diagnostic, (uint32_t)fault.code);
    gc_add_subject_number(out->list, diagnostic, fault.subject);
    if (gc_rules[fault.rule].severity == GTFCHECK_SEVERITY_ERROR) {
        out->found_error = true;
        out->has_unsuppressed_error |= gtf_is_unsuppressed(out, fault.rule);
    }
    return diagnostic;
}

void gtf_relate(const gtf_reporter *out, gc_diagnostic *diagnostic, uint32_t at, const char *label)
{
    gc_add_related(out->list, diagnostic, span_of(out, at), label);
}

const char *gtf_command_name(uint32_t id)
{
    static const char *const names[GTF_COMMAND_MAXS + 1] = {
        [GTF_COMMAND_EM] = "em size",
        [GTF_COMMAND_SIZE] = "logical size",
        [GTF_COMMAND_ORIGIN] = "logical origin",
        [GTF_COMMAND_MINS] = "bound mins",
        [GTF_COMMAND_MAXS] = "bound maxs",
    };
    return names[id];
}
