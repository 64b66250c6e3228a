/* What is drawn follows the PostScript that FontForge generates. docs/rendering.md defines it. */
#include "sfd/paint.h"

#include "sfd/link/index.h"
#include "sfd/text/numbers.h"

#define INHERITED_COLOUR 0xFFFFFFFE

enum {
    WHITE = 0xFFFFFF,
    INHERITED_WIDTH = -1,
    UNPAINTED_FILLINGS = 1 << GC_UNPAINTED_GRADIENT | 1 << GC_UNPAINTED_PATTERN
};

/* What a Type 3 glyph has, each kind from its layers' numbers, and how much of that is taken. */
typedef struct part_list {
    sfd_index by_layer;
    uint32_t taken;
} part_list;

typedef struct painter {
    gc_arena *arena;
    gc_font *model;
    const sfd_face *face;
    const sfd_node *nodes;
    part_list statements, contours, clips, references;
} painter;

/* A layer without a Layer line of its own. */
static const gc_layer plain_layer = {.fills = true, .fills_first = true};

static gc_range copy_references(gc_font *model, gc_range own, gc_arena *arena)
{
    const gc_range copy = {model->references.count, own.count};

    for (uint32_t i = 0; i < own.count; i++) {
        const gc_reference reference = model->references.items[own.first + i];
        *GC_APPEND(arena, model->references) = reference;
    }
    return copy;
}

/* The font names no join or cap, so PostScript's defaults hold. */
static void add_stroked_layers(gc_font *model, const sfd_header *header, gc_arena *arena)
{
    const sfd_setting *const width = sfd_find_setting(header, "StrokeWidth:");
    gc_layer layer = {
        .strokes = true,
        .pen = {.matrix = {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE}, .ignores_references = true},
    };

    if (width && !width->is_damaged)
        layer.pen.width = sfd_take_real(&(gc_bytes){width->text.data, width->text.size});
    for (uint32_t i = 0; i < model->glyphs.count; i++) {
        gc_glyph *const glyph = &model->glyphs.items[i];
        if (glyph->contours.count == 0 && glyph->references.count == 0)
            continue;
        layer.contours = glyph->contours;
        layer.references = copy_references(model, glyph->references, arena);
        glyph->layers = (gc_range){model->layers.count, 1};
        *GC_APPEND(arena, model->layers) = layer;
    }
}

static gc_fixed number_of(const sfd_node *node, gc_fixed absent)
{
    if (!node || (node->type != SFD_NODE_INTEGER && node->type != SFD_NODE_DECIMAL))
        return absent;
    return gc_decimal_to_fixed(
        (gc_decimal){node->integer, node->type == SFD_NODE_DECIMAL ? node->exponent : 0});
}

/* The place of a word among the styles. Any other is inherited, which gives the first. */
static uint32_t style_of(const sfd_node *word, const char *const styles[3])
{
    uint32_t style = 2;

    while (style > 0 && !gc_equal_folded(sfd_node_text(word), gc_bytes_of(styles[style])))
        style--;
    return style;
}

static gc_pen pen_of(const sfd_node *paint)
{
    static const char *const joins[] = {"miter", "round", "bevel"};
    static const char *const caps[] = {"butt", "round", "square"};
    const sfd_node *const matrix = sfd_child(paint, "pen_matrix");
    const sfd_node *const dashes = sfd_child(paint, "dashes");
    gc_pen pen = {
        .width = number_of(sfd_child(paint, "stroke_width"), GC_FIXED_ONE),
        .matrix = {GC_FIXED_ONE, 0, 0, GC_FIXED_ONE},
        .join = (gc_join)style_of(sfd_child(paint, "join"), joins),
        .cap = (gc_cap)style_of(sfd_child(paint, "cap"), caps),
    };

    if (pen.width == INHERITED_WIDTH * GC_FIXED_ONE)
        pen.width = GC_FIXED_ONE;
    for (uint32_t i = 0; matrix && i + 1 < matrix->size && i < GC_COUNT(pen.matrix); i++)
        pen.matrix[i] = number_of(&matrix[i + 1], pen.matrix[i]);
    for (uint32_t i = 1; dashes && i < dashes->size && i <= GC_DASHES_MAX; i++) {
        if ((uint8_t)dashes[i].integer == 0)
            break;
        pen.dashes[pen.dash_count++] = (uint8_t)dashes[i].integer;
    }
    return pen;
}

/* A gradient or pattern takes the place of the colour. */
static void set_colour(gc_brush *brush, int64_t colour, gc_fixed opacity)
{
    if (brush->unpainted & UNPAINTED_FILLINGS)
        return;
    *brush = (gc_brush){GC_TONE_INHERITED, 0};
    if ((uint32_t)colour == INHERITED_COLOUR)
        return;
    brush->tone = (colour & WHITE) == WHITE ? GC_TONE_WHITE : GC_TONE_INK;
    if (brush->tone == GC_TONE_INK && (colour & WHITE) != 0)
        brush->unpainted |= 1U << GC_UNPAINTED_COLOUR;
    if (opacity >= 0 && opacity < GC_FIXED_ONE)
        brush->unpainted |= 1U << GC_UNPAINTED_OPACITY;
}

static void take_paint(gc_layer *layer, const sfd_node *paint)
{
    layer->fills = sfd_child_integer(paint, "fill", 1) != 0;
    layer->strokes = sfd_child_integer(paint, "stroke", 0) != 0;
    layer->fills_first = sfd_child_integer(paint, "fill_first", 1) != 0;
    set_colour(&layer->fill, sfd_child_integer(paint, "fill_colour", INHERITED_COLOUR),
               number_of(sfd_child(paint, "fill_opacity"), GC_FIXED_ONE));
    set_colour(&layer->stroke, sfd_child_integer(paint, "stroke_colour", INHERITED_COLOUR),
               number_of(sfd_child(paint, "stroke_opacity"), GC_FIXED_ONE));
    layer->pen = pen_of(paint);
}

static void take_statement(gc_layer *layer, const sfd_node *statement)
{
    static const struct {
        const char *field;
        bool is_of_stroke;
        gc_unpainted kind;
    } fillings[] = {
        {"fill_gradient", false, GC_UNPAINTED_GRADIENT},
        {"fill_pattern", false, GC_UNPAINTED_PATTERN},
        {"stroke_gradient", true, GC_UNPAINTED_GRADIENT},
        {"stroke_pattern", true, GC_UNPAINTED_PATTERN},
    };

    if (sfd_is_field(statement, "paint"))
        take_paint(layer, statement);
    if (sfd_is_field(statement, "images"))
        layer->unpainted |= 1U << GC_UNPAINTED_IMAGE;
    for (size_t i = 0; i < GC_COUNT(fillings); i++)
        if (sfd_is_field(statement, fillings[i].field))
            *(fillings[i].is_of_stroke ? &layer->stroke : &layer->fill) =
                (gc_brush){GC_TONE_INK, 1U << fillings[i].kind};
}

/* The lowest layer of what is left, or SFD_NONE. */
static uint32_t next_layer_in(const part_list *list)
{
    return list->taken < list->by_layer.count ? sfd_index_key(&list->by_layer, list->taken)
                                              : SFD_NONE;
}

static uint32_t peek(const part_list *list)
{
    return sfd_index_value(&list->by_layer, list->taken);
}

static uint32_t take(part_list *list)
{
    return sfd_index_value(&list->by_layer, list->taken++);
}

/* Whether the contour just taken is a clipping path, by the lines before the next contour. */
static bool take_clip_flags(painter *p, uint32_t number)
{
    const part_list *const contours = &p->contours, *const clips = &p->clips;
    const uint32_t end = next_layer_in(contours) == number
                             ? p->face->contours.items[peek(contours)].span.offset
                             : UINT32_MAX;
    bool is_clip = false;

    while (next_layer_in(clips) == number && p->nodes[peek(clips)].span.offset < end)
        is_clip = p->nodes[take(&p->clips) + 1].integer != 0;
    return is_clip;
}

static void add_layer(painter *p, uint32_t number)
{
    gc_font *const model = p->model;
    gc_layer layer = plain_layer;

    layer.contours.first = model->contours.count;
    layer.references.first = model->references.count;
    while (next_layer_in(&p->statements) == number)
        take_statement(&layer, &p->nodes[take(&p->statements)]);
    while (next_layer_in(&p->contours) == number) {
        const sfd_contour *const contour = &p->face->contours.items[take(&p->contours)];
        if (take_clip_flags(p, number))
            layer.unpainted |= 1U << GC_UNPAINTED_CLIP;
        else
            *GC_APPEND(p->arena, model->contours) =
                (gc_contour){contour->points, contour->is_closed};
    }
    while (next_layer_in(&p->references) == number) {
        const sfd_reference *const reference = &p->face->references.items[take(&p->references)];
        gc_reference *const added = GC_APPEND(p->arena, model->references);
        added->glyph = reference->to.glyph;
        memcpy(added->matrix, reference->matrix, sizeof added->matrix);
    }
    /* In a damaged font, there may be some that follow no contour. */
    take_clip_flags(p, number);
    layer.contours.count = model->contours.count - layer.contours.first;
    layer.references.count = model->references.count - layer.references.first;
    if (layer.contours.count > 0 || layer.references.count > 0 || layer.unpainted != 0)
        *GC_APPEND(p->arena, model->layers) = layer;
}

static void list_part(const painter *p, part_list *list, uint32_t layer, uint32_t part)
{
    if (layer != SFD_BACK && layer != SFD_NONE)
        sfd_index_add(p->arena, &list->by_layer, layer, part);
}

static void list_statements(painter *p, const sfd_node *glyph)
{
    SFD_EACH_CHILD (child, glyph) {
        if (child->type != SFD_NODE_STATEMENT)
            continue;
        list_part(p, &p->statements, child->layer, (uint32_t)(child - p->nodes));
        SFD_EACH_CHILD (line, child)
            if (sfd_is_field(line, "is_clip_path") && line->size > 1)
                list_part(p, &p->clips, child->layer, (uint32_t)(line - p->nodes));
    }
}

static void list_parts(painter *p, const sfd_glyph *glyph)
{
    part_list *const lists[] = {&p->statements, &p->contours, &p->clips, &p->references};

    for (size_t i = 0; i < GC_COUNT(lists); i++)
        lists[i]->by_layer.count = lists[i]->taken = 0;
    if (p->nodes)
        list_statements(p, &p->nodes[glyph->node]);
    for (uint32_t i = glyph->contours.first; i - glyph->contours.first < glyph->contours.count; i++)
        list_part(p, &p->contours, p->face->contours.items[i].layer, i);
    for (uint32_t i = glyph->references.first;
         i - glyph->references.first < glyph->references.count; i++)
        if (p->face->references.items[i].to.glyph != SFD_NONE)
            list_part(p, &p->references, p->face->references.items[i].layer, i);
    for (size_t i = 0; i < GC_COUNT(lists); i++)
        sfd_index_sort(p->arena, &lists[i]->by_layer);
}

static uint32_t lower(uint32_t one, uint32_t other)
{
    return one < other ? one : other;
}

static void add_type3_layers(gc_font *model, const sfd_font *font, gc_arena *arena)
{
    painter p = {arena, model, sfd_main_face(font), .nodes = font->tree.nodes.items};

    for (uint32_t i = 0; i < model->glyphs.count; i++) {
        const uint32_t first = model->layers.count;
        list_parts(&p, &p.face->glyphs.items[i]);
        for (;;) {
            const uint32_t number =
                lower(next_layer_in(&p.statements),
                      lower(next_layer_in(&p.contours), next_layer_in(&p.references)));
            if (number == SFD_NONE)
                break;
            add_layer(&p, number);
        }
        model->glyphs.items[i].layers = (gc_range){first, model->layers.count - first};
    }
}

void sfd_add_layers(gc_font *model, const sfd_font *font, gc_arena *arena)
{
    const sfd_face *const face = sfd_main_face(font);

    if (face->headers.count == 0)
        return;
    const sfd_header *const header = face->headers.items[0];
    const sfd_setting *const stroked = sfd_find_setting(header, "StrokedFont:");
    if (header->switches[SFD_TYPE3])
        add_type3_layers(model, font, arena);
    else if (stroked && stroked->number != 0)
        add_stroked_layers(model, header, arena);
}
