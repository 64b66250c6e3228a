#include "core/effects.h"

static bool is_same_value(const char *a, const char *b)
{
    return a && b && strcmp(a, b) == 0;
}

void gc_add_effect(gc_arena *arena, gc_effects *effects, gc_effect effect)
{
    if (effect.count == 0)
        return;
    for (uint32_t i = 0; i < effects->count; i++) {
        gc_effect *const same = &effects->items[i];
        if (same->action != effect.action || strcmp(same->what.one, effect.what.one) != 0)
            continue;
        same->count += effect.count;
        if (!is_same_value(same->from, effect.from) || !is_same_value(same->to, effect.to))
            same->from = same->to = NULL;
        return;
    }
    if (effect.from) {
        effect.from = gc_copy_text(arena, gc_bytes_of(effect.from));
        effect.to = gc_copy_text(arena, gc_bytes_of(effect.to));
    }
    /* There are only as many as there are nouns, so the array need not grow by doubling. */
    gc_effect *const items = gc_allocate(arena, effects->count + 1, sizeof *items);
    if (effects->count > 0)
        memcpy(items, effects->items, effects->count * sizeof *items);
    items[effects->count++] = effect;
    effects->items = items;
}

void gc_add_effects(gc_arena *arena, gc_effects *effects, gc_effects more)
{
    for (uint32_t i = 0; i < more.count; i++)
        gc_add_effect(arena, effects, more.items[i]);
}

const char *gc_action_name(gc_action action)
{
    static const char *const names[] = {
        [GC_DELETES] = "delete", [GC_CHANGES] = "change", [GC_ADDS] = "add"};
    return names[action];
}
