#include "raster/layers.h"

#include "raster/stroke.h"

/* A glyph on the way down the references. */
typedef struct visit {
    gc_fixed matrix[6];
    gc_range layers, references; /* those still to come; the references are the last layer's */
    bool inherits_white;         /* what a brush without a colour of its own paints */
    bool passes_on_white;        /* the same, for the glyphs of those references */
} visit;

struct gc_layer_walk {
    gc_arena *arena;
    gc_outline *outline;
    const gc_font *font;
    gc_fixed tolerance; /* 0 if only the paths are wanted */
    GC_LIST(visit) stack;
    gc_stroker stroker;
};

static const gc_contour *contour_of(const gc_layer_walk *walk, const gc_layer *layer, uint32_t i)
{
    const gc_contour *const contour = &walk->font->contours.items[layer->contours.first + i];

    gc_charge_outline(walk->arena, walk->outline, 1);
    return contour->points.count > 0 ? contour : NULL;
}

static void retrace_last_contour(const gc_layer_walk *walk)
{
    gc_outline *const outline = walk->outline;
    gc_range *const contour = &outline->contours.items[outline->contours.count - 1];

    for (uint32_t i = contour->count - 1; i-- > 1; contour->count++) {
        const gc_point point = outline->points.items[contour->first + i];
        *GC_APPEND(walk->arena, outline->points) = point;
    }
}

static void add_contours(const gc_layer_walk *walk, const gc_layer *layer, const visit *at)
{
    for (uint32_t i = 0; i < layer->contours.count; i++) {
        const gc_contour *const contour = contour_of(walk, layer, i);
        if (!contour || contour->points.count < 2)
            continue;
        gc_charge_outline(walk->arena, walk->outline, contour->points.count);
        gc_place_contour(walk->arena, walk->outline,
                         walk->font->points.items + contour->points.first, contour->points.count,
                         at->matrix);
        if (!contour->closed && !layer->fills)
            retrace_last_contour(walk);
    }
}

static void add_strokes(gc_layer_walk *walk, const gc_layer *layer, const visit *at)
{
    if (!gc_choose_pen(&walk->stroker, walk->arena, walk->outline, &layer->pen, at->matrix,
                       walk->tolerance)) {
        walk->outline->unpainted |= 1U << GC_UNPAINTED_HAIRLINE;
        return;
    }
    for (uint32_t i = 0; i < layer->contours.count; i++) {
        const gc_contour *const contour = contour_of(walk, layer, i);
        if (contour)
            gc_stroke(&walk->stroker, walk->font->points.items + contour->points.first,
                      contour->points.count, contour->closed || layer->fills);
    }
}

static bool is_white(gc_brush brush, const visit *at)
{
    return brush.tone == GC_TONE_INHERITED ? at->inherits_white : brush.tone == GC_TONE_WHITE;
}

static void add_coat(gc_layer_walk *walk, const gc_layer *layer, const visit *at, bool is_stroke)
{
    gc_outline *const outline = walk->outline;
    const gc_brush brush = is_stroke ? layer->stroke : layer->fill;
    const uint32_t first = outline->contours.count;

    if (is_stroke)
        add_strokes(walk, layer, at);
    else
        add_contours(walk, layer, at);
    if (outline->contours.count == first)
        return;
    outline->unpainted |= brush.unpainted;
    *GC_APPEND(walk->arena, outline->coats) =
        (gc_coat){{first, outline->contours.count - first}, is_white(brush, at)};
}

static void paint_layer(gc_layer_walk *walk, const gc_layer *layer, const visit *at)
{
    if (layer->strokes && !layer->fills_first)
        add_coat(walk, layer, at, true);
    if (layer->fills)
        add_coat(walk, layer, at, false);
    if (layer->strokes && layer->fills_first)
        add_coat(walk, layer, at, true);
}

static void take_layer(gc_layer_walk *walk, visit *at)
{
    const gc_layer *const layer = &walk->font->layers.items[at->layers.first++];

    at->layers.count--;
    gc_charge_outline(walk->arena, walk->outline, 1 + (uint64_t)layer->references.count);
    if (walk->tolerance == 0)
        add_contours(walk, layer, at);
    else if (layer->contours.count > 0)
        paint_layer(walk, layer, at);

    const bool lends_brush = layer->fills && layer->references.count > 0;
    walk->outline->unpainted |= layer->unpainted | (lends_brush ? layer->fill.unpainted : 0);
    at->references = layer->references;
    at->passes_on_white = lends_brush ? is_white(layer->fill, at) : at->inherits_white;
}

static void take_reference(gc_layer_walk *walk, visit *at)
{
    const gc_reference *const reference = &walk->font->references.items[at->references.first++];
    visit next = {.layers = walk->font->glyphs.items[reference->glyph].layers,
                  .inherits_white = at->passes_on_white};

    at->references.count--;
    gc_require_within(walk->arena, GTFCHECK_LIMIT_REFERENCE_DEPTH, walk->stack.count);
    gc_compose(next.matrix, at->matrix, reference->matrix);
    *GC_APPEND(walk->arena, walk->stack) = next;
}

void gc_resolve_ink(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph,
                    gc_fixed tolerance)
{
    const gc_range layers = font->glyphs.items[glyph].layers;

    if (layers.count == 0) {
        gc_resolve_outline(arena, outline, font, glyph);
        return;
    }
    if (!outline->walk)
        outline->walk = gc_allocate(arena, 1, sizeof *outline->walk);
    gc_layer_walk *const walk = outline->walk;
    walk->arena = arena;
    walk->outline = outline;
    walk->font = font;
    walk->tolerance = tolerance;
    walk->stack.count = 0;
    gc_clear_outline(outline);

    *GC_APPEND(arena, walk->stack) = (visit){{GC_FIXED_ONE, 0, 0, GC_FIXED_ONE}, .layers = layers};
    while (walk->stack.count > 0) {
        visit *const at = &walk->stack.items[walk->stack.count - 1];
        if (at->references.count > 0)
            take_reference(walk, at);
        else if (at->layers.count > 0)
            take_layer(walk, at);
        else
            walk->stack.count--;
    }
}

void gc_resolve_paths(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph)
{
    gc_resolve_ink(arena, outline, font, glyph, 0);
}
