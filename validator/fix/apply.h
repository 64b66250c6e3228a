/* Applies the edits of diagnostics to the files that were checked. It knows no rule or format. */
#ifndef GC_FIX_APPLY_H
#define GC_FIX_APPLY_H

#include "core/diagnostics.h"

/*
 * Applies the fix of each diagnostic that is `wanted`, unless it touches one before it, and leaves
 * `wanted` set for those. The files are in the order of the check's sources. Each that changes gets
 * a new block of the arena, from gc_resize. Call inside a run of that arena.
 */
void gc_apply_fixes(gc_arena *arena, gtfcheck_file *files, size_t count,
                    const gc_diagnostic *diagnostics, bool *wanted, uint32_t diagnostic_count);

#endif
