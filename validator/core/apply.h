/* Applies the edits of diagnostics to the files that were checked. It knows no rule or format. */
#ifndef GC_CORE_APPLY_H
#define GC_CORE_APPLY_H

#include "core/diagnostics.h"

/* An edit that was applied: the bytes that it replaced, and where its text now starts and ends. */
typedef struct gc_move {
    gc_span old;
    uint32_t start, end;
} gc_move;

/* In order. The items are a block of the arena, from gc_resize. */
typedef GC_LIST(gc_move) gc_moves;

/*
 * Applies the fix of each diagnostic that is `wanted`, unless it touches one before it, and leaves
 * `wanted` set for those. The files are in the order of the check's sources. Each that changes gets
 * a new block of the arena, from gc_resize. Call inside a run of that arena.
 */
gc_moves gc_apply_fixes(gc_arena *arena, gtfcheck_file *files, size_t count,
                        const gc_diagnostic *diagnostics, bool *wanted, uint32_t diagnostic_count);

/* The same for edits of our own making, in any order, which must not overlap. */
gc_moves gc_apply_edits(gc_arena *arena, gtfcheck_file *files, const gc_edit *edits,
                        uint32_t count);

/* Where a place is after those edits. One that was replaced is at the start of the new text. */
gc_span gc_moved(const gc_moves *moves, gc_span place);

#endif
