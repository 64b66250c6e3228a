/* Makes a font smaller and plainer while an adapter still fails on it in the same way. */
#ifndef CF_FUZZ_SHRINK_H
#define CF_FUZZ_SHRINK_H

#include "conformance/fuzz/editor.h"
#include "conformance/fuzz/rulings.h"

typedef struct cf_shrinking {
    const cf_editor *editor;
    const cf_rulings *rulings;
    /* Asked only of fonts that are as valid as the first, and rest on no further ruling. */
    bool (*still_fails)(void *context, const cf_font *font, gc_job *job);
    bool (*must_stop)(void *context);
    void *context;
} cf_shrinking;

/* Replaces the font with one in the arena. False if time ran out first. Runs in gc_arena_run. */
bool cf_shrink(gc_arena *arena, const cf_shrinking *shrinking, cf_font *font);

#endif
