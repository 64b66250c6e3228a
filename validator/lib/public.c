#include "lib/public.h"

#include <stdlib.h>

static const char unknown[] = "unknown";

void *gc_new_object(const gtfcheck_allocator *allocator, size_t size)
{
    return allocator ? allocator->resize(allocator->user, NULL, size) : malloc(size);
}

void gc_free_object(gtfcheck_allocator allocator, void *object)
{
    if (allocator.resize)
        allocator.resize(allocator.user, object, 0);
    else
        free(object);
}

gtfcheck_status gc_give_record(void *theirs, size_t their_size, const void *ours, size_t our_size)
{
    if (!theirs)
        return GTFCHECK_BAD_ARGUMENT;
    memset(theirs, 0, their_size);
    memcpy(theirs, ours, their_size < our_size ? their_size : our_size);
    return GTFCHECK_OK;
}

gtfcheck_status gc_give_status(gtfcheck_status status, const gc_arena *arena,
                               gtfcheck_limit *passed)
{
    if (status == GTFCHECK_OVER_LIMIT && passed)
        *passed = arena->passed_limit;
    return status;
}

gtfcheck_fix gc_public_fix(gc_fix_kind kind)
{
    static const gtfcheck_fix kinds[] = {[GC_FIX_NONE] = GTFCHECK_FIX_NONE,
                                         [GC_FIX_SAFE] = GTFCHECK_FIX_SAFE,
                                         [GC_FIX_UNSAFE] = GTFCHECK_FIX_UNSAFE,
                                         [GC_FIX_EITHER] = GTFCHECK_FIX_EITHER};
    return kinds[kind];
}

const char *gtfcheck_version(void)
{
    return GTFCHECK_VERSION;
}

const char *gtfcheck_status_name(gtfcheck_status status)
{
    static const char *const names[] = {[GTFCHECK_OK] = "done",
                                        [GTFCHECK_NO_MEMORY] = "out of memory",
                                        [GTFCHECK_OVER_LIMIT] = "over a limit",
                                        [GTFCHECK_BAD_ARGUMENT] = "bad argument"};
    return (size_t)status < GC_COUNT(names) ? names[status] : unknown;
}

const char *gtfcheck_severity_name(gtfcheck_severity severity)
{
    return (size_t)severity <= GTFCHECK_SEVERITY_ERROR ? gc_severity_name(severity) : unknown;
}

const char *gtfcheck_limit_name(gtfcheck_limit limit)
{
    return (size_t)limit < GC_LIMIT_COUNT ? gc_limit_table[limit].name : unknown;
}

gtfcheck_status gtfcheck_get_rule(size_t index, gtfcheck_rule *rule, size_t size)
{
    if (index >= GC_RULE_COUNT)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_rule *const ours = &gc_rules[index];
    const gtfcheck_rule record = {
        .id = ours->id,
        .severity = ours->severity,
        .summary = ours->summary,
        .explanation = ours->explanation,
        .remedy = ours->remedy,
        .spec = ours->spec,
        .group = gc_group_name(ours->group),
        .fix = gc_public_fix(ours->fix),
    };
    return gc_give_record(rule, size, &record, sizeof record);
}

size_t gtfcheck_find_rule(const char *id)
{
    const gc_rule_id rule = id ? gc_find_rule(gc_bytes_of(id)) : GC_RULE_COUNT;
    return rule == GC_RULE_COUNT ? GTFCHECK_NO_RULE : rule;
}
