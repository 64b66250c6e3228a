/* What an unsafe fix does to a font, in the font's own terms: "deletes 1415 kerning pairs". */
#ifndef GC_CORE_EFFECTS_H
#define GC_CORE_EFFECTS_H

#include "core/arena.h"

typedef enum gc_action {
    GC_DELETES,
    GC_CHANGES,
    GC_ADDS
} gc_action;

/* Both are static. */
typedef struct gc_noun {
    const char *one, *many;
} gc_noun;

/* clang-format off */
#define GC_NOUN(one) {one, one "s"}
/* clang-format on */

typedef struct gc_effect {
    gc_action action;
    gc_noun what;
    uint64_t count;
    /* The old and the new value, if all that are counted share them; else NULL. They may hold any
     * bytes from the font. */
    const char *from, *to;
} gc_effect;

typedef struct gc_effects {
    gc_effect *items;
    uint32_t count;
} gc_effects;

/* Counts it with an earlier effect of the same action and noun, if any. Its values are copied. */
void gc_add_effect(gc_arena *arena, gc_effects *effects, gc_effect effect);

/* Adds each of `more`. */
void gc_add_effects(gc_arena *arena, gc_effects *effects, gc_effects more);

/* "delete", "change" or "add". */
const char *gc_action_name(gc_action action);

#endif
