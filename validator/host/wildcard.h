/* The shell's wildcards, alike on every system and in every locale. */
#ifndef GC_HOST_WILDCARD_H
#define GC_HOST_WILDCARD_H

#include <stdbool.h>

/* Knows "*", "?", sets such as "[!a-c[:digit:]]", and "\" before a character that is meant. */
bool gc_wildcard_matches(const char *pattern, const char *name);

#endif
