/* The rule registry. Each rule is one entry in a file under core/rules/. */
#ifndef GC_CORE_RULES_H
#define GC_CORE_RULES_H

#include "core/bytes.h"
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

typedef struct gc_rule {
    const char *id;
    gtfcheck_severity severity;
    gc_basis basis;
    const char *spec; /* the part of the spec that the rule rests on */
    const char *summary;
    const char *explanation;
    const char *remedy;
} gc_rule;

extern const gc_rule gc_rules[GC_RULE_COUNT];

/* GC_RULE_COUNT when no rule has this id. */
gc_rule_id gc_find_rule(gc_bytes id);

const char *gc_severity_name(gtfcheck_severity severity);

/* "gtf", "fon", "sfd" or "unknown". */
const char *gc_format_name(gtfcheck_format format);

#endif
