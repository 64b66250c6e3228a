/* Finds the lines in which two texts differ, in time that grows in step with them. */
#ifndef GC_FIX_LINES_H
#define GC_FIX_LINES_H

#include "core/font.h"

typedef struct gc_hashed_line {
    gc_bytes text; /* with its LF, if it has one */
    uint32_t hash;
} gc_hashed_line;

/* These lines of the first text became these of the second. */
typedef struct gc_line_change {
    gc_range sides[2];
} gc_line_change;

typedef struct gc_line_changes {
    GC_LIST(gc_hashed_line) sides[2];
    GC_LIST(gc_line_change) changes; /* in order; few, but not always the fewest */
} gc_line_changes;

/* Call inside a run of the arena. */
gc_line_changes gc_compare_lines(gc_arena *arena, gc_bytes before, gc_bytes after);

#endif
