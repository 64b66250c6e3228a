/* The rule registry. Each rule is one entry in a file under core/rules/. */
#ifndef GC_CORE_RULES_H
#define GC_CORE_RULES_H

#include "core/releases.h"
#include "gtfcheck.h"

typedef enum gc_rule_id {
#define RULE(name, ...) RULE_##name,
#include "core/rules/all.def"
#undef RULE
    GC_RULE_COUNT
} gc_rule_id;

typedef enum gc_basis {
    GC_BASIS_STATED, /* the spec says so */
    GC_BASIS_RULING  /* the spec is silent or unclear; SPEC-NOTES.md gives our reading */
} gc_basis;

typedef enum gc_group {
    GC_GROUP_FORMAT,      /* the file itself, and what a reader makes of it */
    GC_GROUP_BUILD,       /* a font that is generated from it */
    GC_GROUP_PORTABILITY, /* one release of FontForge reads it whole, and another does not */
    GC_GROUP_COUNT
} gc_group;

/* A diagnostic's fix is of one kind. A rule may have both. */
typedef enum gc_fix_kind {
    GC_FIX_NONE,
    GC_FIX_SAFE,   /* the file shows what was meant, and nothing is lost */
    GC_FIX_UNSAFE, /* a likely guess, or a deletion */
    GC_FIX_EITHER = GC_FIX_SAFE | GC_FIX_UNSAFE
} gc_fix_kind;

typedef struct gc_rule {
    const char *id;
    gtfcheck_severity severity;
    gc_basis basis;
    const char *spec; /* the part of the spec that the rule rests on */
    const char *summary;
    const char *explanation;
    const char *remedy;
    gc_group group;
    gc_fix_kind fix;
    /* The id that once reported these faults too, and so still covers them; or NULL. */
    const char *split_from;
    gc_releases harms; /* only in the portability group */
} gc_rule;

extern const gc_rule gc_rules[GC_RULE_COUNT];

/* GC_RULE_COUNT when no rule has this id. */
gc_rule_id gc_find_rule(gc_bytes id);

/* The rule that this one was split from, which may have been split from another; or NULL. */
const gc_rule *gc_parent_rule(const gc_rule *rule);

/* How a name in an option, a configuration or a baseline takes in a rule. The closer is greater. */
typedef enum gc_cover {
    GC_COVER_NONE,
    GC_COVER_GROUP,
    GC_COVER_OLD_ID,
    GC_COVER_OWN_ID
} gc_cover;

gc_cover gc_covers_rule(gc_bytes name, gc_rule_id rule);

/* GC_GROUP_COUNT when no group has this name. */
gc_group gc_find_group(gc_bytes name);
const char *gc_group_name(gc_group group);

/* "none", "safe", "unsafe" or "either". */
const char *gc_fix_kind_name(gc_fix_kind kind);

const char *gc_severity_name(gtfcheck_severity severity);

/* "gtf", "fon", "sfd" or "unknown". */
const char *gc_format_name(gtfcheck_format format);

#endif
