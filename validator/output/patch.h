/* The change between two texts as a unified diff, which git apply and patch -p1 take. */
#ifndef GC_OUTPUT_PATCH_H
#define GC_OUTPUT_PATCH_H

#include <stdio.h>

#include "core/arena.h"

typedef struct gc_patch {
    const char *path;
    gc_bytes before, after;
    bool is_for_terminal; /* control characters are then spelt out, and the patch is only to read */
} gc_patch;

/* Writes nothing if the texts are equal. Call inside a run of the arena. */
void gc_write_patch(FILE *out, gc_arena *arena, const gc_patch *patch);

#endif
