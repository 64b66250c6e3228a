/* Conflict markers, as git writes them. */
#ifndef GC_MERGE_MARKERS_H
#define GC_MERGE_MARKERS_H

#include "merge/merger.h"

typedef struct merge_marking {
    gc_arena *arena;
    uint32_t marker_size;
    gc_bytes line_end;
} merge_marking;

/* One text that is `ours` inside the first halves of its conflicts, and `theirs` in the second. */
gc_bytes merge_mark_passes(const merge_marking *marking, const merge_file *ours,
                           const merge_file *theirs);

/* The same for any two texts, by the lines in which they differ. */
gc_bytes merge_mark_lines(const merge_marking *marking, gc_bytes ours, gc_bytes theirs);

/*
 * Keeps the longer half of each conflict, and notes where it then lies. Git gives a base with
 * conflicts when two branches have merged each other.
 */
gc_bytes merge_remove_markers(gc_arena *arena, gc_bytes text, merge_spans *unsettled);

/* The first line's end, or LF. */
gc_bytes merge_line_end_of(gc_bytes text);

#endif
