/* Patterns for the names of tests, and the file that lists those expected to fail. */
#ifndef CF_JUDGE_PATTERNS_H
#define CF_JUDGE_PATTERNS_H

#include "core/arena.h"

/* A shell pattern, in which * crosses slashes. It may match the name or one of its folders. */
bool cf_name_matches(const char *pattern, const char *name);

typedef struct cf_pattern {
    const char *text;
    uint32_t line;
} cf_pattern;

typedef struct cf_pattern_list {
    GC_LIST(cf_pattern) patterns;
    uint32_t bad_line; /* the first that cannot be read, or 0 */
    const char *fault; /* what is wrong with it */
} cf_pattern_list;

/* One pattern a line; # starts a comment. Runs inside gc_arena_run. */
cf_pattern_list cf_parse_patterns(gc_arena *arena, gc_bytes file);

#endif
