/* The names and numbers that users write, in options and in files. A wrong one sets the problem. */
#ifndef GC_HOST_NAMES_H
#define GC_HOST_NAMES_H

#include "core/releases.h"
#include "host/problem.h"

/* The index of a name in a list that ends with NULL. Kind is what the names are: "format". */
bool gc_parse_choice(gc_bytes text, const char *kind, const char *const *names, size_t *index,
                     gc_problem *problem);

/* Decimal digits and nothing else. What is the thing being set: "--size". */
bool gc_parse_count(const char *text, const char *what, uint64_t least, uint64_t most,
                    uint64_t *count, gc_problem *problem);

/* A rule's id or a group's name. Gives the registry's own copy of it, or NULL. */
const char *gc_parse_rule_name(gc_bytes text, gc_problem *problem);

/* Adds a release of FontForge to the set. */
bool gc_parse_release(gc_bytes text, gc_releases *set, gc_problem *problem);

bool gc_parse_font_format(const char *text, gtfcheck_format *format, gc_problem *problem);
bool gc_parse_limit_name(gc_bytes text, gtfcheck_limit *limit, gc_problem *problem);

/* A count, which may end in K, M or G for a power of 1024. */
bool gc_parse_limit_value(const char *text, gtfcheck_limit limit, uint64_t *value,
                          gc_problem *problem);

/* NAME=VALUE. */
bool gc_parse_limit(const char *text, gc_limits *limits, gc_problem *problem);

#endif
