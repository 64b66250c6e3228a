#include "convert/circles.h"

typedef enum progress {
    UNSEEN,
    ON_THE_WAY,
    FINISHED
} progress;

typedef struct step {
    uint32_t node, followed;
} step;

/* The nodes are the font's glyphs, or its bitmaps. */
typedef struct walk {
    gc_arena *arena;
    gc_font *font;
    bool of_bitmaps;
    bool *is_cut;
    uint8_t *progress;
    GC_LIST(step) way;
} walk;

static gc_range *references_of(const walk *w, uint32_t node)
{
    return w->of_bitmaps ? &w->font->bitmaps.items[node].references
                         : &w->font->glyphs.items[node].references;
}

static uint32_t target_of(const walk *w, uint32_t reference)
{
    return w->of_bitmaps ? w->font->bitmap_references.items[reference].bitmap
                         : w->font->references.items[reference].glyph;
}

/* The node's last reference takes its place, as their order changes no pixel. */
static void cut(const walk *w, uint32_t node, uint32_t reference)
{
    gc_font *const font = w->font;
    gc_range *const references = references_of(w, node);
    const uint32_t last = references->first + --references->count;

    if (w->of_bitmaps)
        font->bitmap_references.items[reference] = font->bitmap_references.items[last];
    else
        font->references.items[reference] = font->references.items[last];
    w->is_cut[w->of_bitmaps ? font->bitmaps.items[node].glyph : node] = true;
}

static void enter(walk *w, uint32_t node)
{
    if (w->progress[node] != UNSEEN)
        return;
    w->progress[node] = ON_THE_WAY;
    *GC_APPEND(w->arena, w->way) = (step){node, 0};
}

static void take_step(walk *w)
{
    step *const here = &w->way.items[w->way.count - 1];
    const gc_range references = *references_of(w, here->node);
    const uint32_t next = references.first + here->followed;

    if (here->followed == references.count) {
        w->progress[here->node] = FINISHED;
        w->way.count--;
    } else if (w->progress[target_of(w, next)] == ON_THE_WAY) {
        cut(w, here->node, next);
    } else {
        here->followed++;
        enter(w, target_of(w, next));
    }
}

static void cut_circles(walk w, uint32_t node_count)
{
    w.progress = gc_allocate(w.arena, node_count, sizeof *w.progress);
    for (uint32_t node = 0; node < node_count; node++) {
        enter(&w, node);
        while (w.way.count > 0)
            take_step(&w);
    }
}

bool *gc_cut_circles(gc_arena *arena, gc_font *font)
{
    bool *const is_cut = gc_allocate(arena, font->glyphs.count, sizeof *is_cut);

    cut_circles((walk){arena, font, .is_cut = is_cut}, font->glyphs.count);
    cut_circles((walk){arena, font, .of_bitmaps = true, .is_cut = is_cut}, font->bitmaps.count);
    return is_cut;
}
