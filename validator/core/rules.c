#include "core/rules.h"

const gc_rule gc_rules[GC_RULE_COUNT] = {
#define RULE(name, id, severity, basis, spec, summary, explanation, remedy)                        \
    {id, GTFCHECK_SEVERITY_##severity, GC_BASIS_##basis, spec, summary, explanation, remedy},
#include "core/rules/all.def"
#undef RULE
};

gc_rule_id gc_find_rule(gc_bytes id)
{
    size_t rule = 0;
    while (rule < GC_RULE_COUNT && !gc_is(id, gc_rules[rule].id))
        rule++;
    return (gc_rule_id)rule;
}

const char *gc_severity_name(gtfcheck_severity severity)
{
    static const char *const names[] = {"off", "note", "warning", "error"};
    return names[severity];
}

const char *gc_format_name(gtfcheck_format format)
{
    static const char *const names[] = {"unknown", "gtf", "fon", "sfd"};
    return names[format];
}
