/* Text that lasts as long as an arena. These run inside gc_arena_run. */
#ifndef CF_SUITE_STRINGS_H
#define CF_SUITE_STRINGS_H

#include "core/diagnostics.h"

char *cf_format(gc_arena *arena, const char *format, ...) GC_PRINTF(2, 3);

/* The word as a POSIX shell must be given it. */
const char *cf_shell_word(gc_arena *arena, const char *word);

/* The suffix that a count of things needs. */
static inline const char *cf_plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

#endif
