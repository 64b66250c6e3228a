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
    bool *closes_circle; /* for each reference */
    uint8_t *progress;
    GC_LIST(step) way;
} walk;

static gc_range references_of(const walk *w, uint32_t node)
{
    if (w->of_bitmaps)
        return w->font->bitmaps.items[node].references;

    const gc_glyph *const glyph = &w->font->glyphs.items[node];
    if (glyph->layers.count == 0)
        return glyph->references;
    const gc_layer *const layers = w->font->layers.items + glyph->layers.first;
    const gc_range first = layers[0].references, last = layers[glyph->layers.count - 1].references;
    return (gc_range){first.first, last.first + last.count - first.first};
}

static uint32_t target_of(const walk *w, uint32_t reference)
{
    return w->of_bitmaps ? w->font->bitmap_references.items[reference].bitmap
                         : w->font->references.items[reference].glyph;
}

/* The others keep their order, in which they are painted. */
static void cut(const walk *w, gc_range *references)
{
    gc_font *const font = w->font;
    uint32_t kept = references->first;

    for (uint32_t i = kept; i < references->first + references->count; i++) {
        if (w->closes_circle[i])
            continue;
        if (w->of_bitmaps)
            font->bitmap_references.items[kept++] = font->bitmap_references.items[i];
        else
            font->references.items[kept++] = font->references.items[i];
    }
    references->count = kept - references->first;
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
    const gc_range references = references_of(w, here->node);
    const uint32_t next = references.first + here->followed;

    if (here->followed == references.count) {
        w->progress[here->node] = FINISHED;
        w->way.count--;
    } else if (w->progress[target_of(w, next)] == ON_THE_WAY) {
        w->closes_circle[next] = true;
        w->is_cut[w->of_bitmaps ? w->font->bitmaps.items[here->node].glyph : here->node] = true;
        here->followed++;
    } else {
        here->followed++;
        enter(w, target_of(w, next));
    }
}

static void cut_all(const walk *w)
{
    gc_font *const font = w->font;

    for (uint32_t i = 0; w->of_bitmaps && i < font->bitmaps.count; i++)
        cut(w, &font->bitmaps.items[i].references);
    for (uint32_t i = 0; !w->of_bitmaps && i < font->glyphs.count; i++)
        cut(w, &font->glyphs.items[i].references);
    for (uint32_t i = 0; !w->of_bitmaps && i < font->layers.count; i++)
        cut(w, &font->layers.items[i].references);
}

static void cut_circles(walk w, uint32_t node_count, uint32_t reference_count)
{
    w.closes_circle = gc_allocate(w.arena, reference_count, sizeof *w.closes_circle);
    w.progress = gc_allocate(w.arena, node_count, sizeof *w.progress);
    for (uint32_t node = 0; node < node_count; node++) {
        enter(&w, node);
        while (w.way.count > 0)
            take_step(&w);
    }
    cut_all(&w);
}

bool *gc_cut_circles(gc_arena *arena, gc_font *font)
{
    bool *const is_cut = gc_allocate(arena, font->glyphs.count, sizeof *is_cut);

    cut_circles((walk){arena, font, .is_cut = is_cut}, font->glyphs.count, font->references.count);
    cut_circles((walk){arena, font, .of_bitmaps = true, .is_cut = is_cut}, font->bitmaps.count,
                font->bitmap_references.count);
    return is_cut;
}
