/*
 * Patterns for paths, much as in .gitignore but in any letter case. One with no "/" before its end
 * matches a name at any depth; any other matches from the top. "**" stands for any folders, and a
 * pattern that matches a folder matches all that it holds.
 */
#ifndef GC_POLICY_PATTERN_H
#define GC_POLICY_PATTERN_H

#include <stdbool.h>

bool gc_path_matches(const char *pattern, const char *path);

/* Whether the pattern matches only from the top. */
bool gc_is_anchored(const char *pattern);

#endif
