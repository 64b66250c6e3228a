/* The rule registry, for people and for programs. */
#ifndef GC_OUTPUT_RULES_H
#define GC_OUTPUT_RULES_H

#include <jansson.h>
#include <stdio.h>

#include "core/rules.h"

void gc_write_rule_list(FILE *out);
void gc_write_rule_explanation(FILE *out, const gc_rule *rule);
void gc_write_group_explanation(FILE *out, gc_group group);

/* The page docs/rules.md. */
void gc_write_rules_markdown(FILE *out);

/* The names of the releases of FontForge that a rule harms; NULL outside the portability group. */
json_t *gc_json_harmed_releases(const gc_rule *rule);

/* See reports/rules.schema.json. False when memory runs out. */
bool gc_write_rules_json(FILE *out);

#endif
