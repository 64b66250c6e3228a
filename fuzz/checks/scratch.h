/* A temporary folder, for code that finds its own files. No name in it may come from an input. */
#ifndef FUZZ_CHECKS_SCRATCH_H
#define FUZZ_CHECKS_SCRATCH_H

#include "core/arena.h"

/* These two run inside gc_arena_run, and give the path of what they made. */
const char *fuzz_make_scratch(gc_arena *arena);
const char *fuzz_put_file(gc_arena *arena, const char *folder, const char *name, gc_bytes contents);

void fuzz_remove_scratch(const char *folder);

#endif
