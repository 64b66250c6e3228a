#include "core/rules.h"

const gc_rule gc_rules[GC_RULE_COUNT] = {
#define RULE(name, id, severity, basis, spec, summary, explanation, ...)                           \
    {id,          GTFCHECK_SEVERITY_##severity, GC_BASIS_##basis, spec, summary,                   \
     explanation, .remedy = __VA_ARGS__},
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

const gc_rule *gc_parent_rule(const gc_rule *rule)
{
    return rule->split_from ? &gc_rules[gc_find_rule(gc_bytes_of(rule->split_from))] : NULL;
}

gc_cover gc_covers_rule(gc_bytes name, gc_rule_id rule)
{
    const gc_rule *const entry = &gc_rules[rule];
    if (gc_is(name, entry->id))
        return GC_COVER_OWN_ID;
    for (const gc_rule *old = gc_parent_rule(entry); old; old = gc_parent_rule(old))
        if (gc_is(name, old->id))
            return GC_COVER_OLD_ID;
    return gc_is(name, gc_group_name(entry->group)) ? GC_COVER_GROUP : GC_COVER_NONE;
}

gc_group gc_find_group(gc_bytes name)
{
    size_t group = 0;
    while (group < GC_GROUP_COUNT && !gc_is(name, gc_group_name((gc_group)group)))
        group++;
    return (gc_group)group;
}

const char *gc_group_name(gc_group group)
{
    static const char *const names[] = {"format", "build", "portability"};
    return names[group];
}

const char *gc_fix_kind_name(gc_fix_kind kind)
{
    static const char *const names[] = {"none", "safe", "unsafe", "either"};
    return names[kind];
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
