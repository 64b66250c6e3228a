#include "sfd/model.h"

#include "sfd/kerning.h"
#include "sfd/link/index.h"
#include "sfd/paint.h"

static void add_header(gc_font *model, const sfd_face *face, gc_arena *arena)
{
    const sfd_header *const header = face->headers.count > 0 ? face->headers.items[0] : NULL;
    const bool has_em = header && sfd_stated_em(header) > 0;

    model->name = header && header->name.data ? gc_copy_text(arena, header->name) : NULL;
    model->ascent = has_em ? header->ascent : SFD_STANDARD_ASCENT;
    model->descent = has_em ? header->descent : SFD_STANDARD_DESCENT;
    model->em = model->ascent + model->descent;

    const sfd_setting *const weight = header ? sfd_find_setting(header, "Weight:") : NULL;
    const sfd_setting *const angle = header ? sfd_find_setting(header, "ItalicAngle:") : NULL;
    model->is_bold = weight && gc_ends_with_folded(weight->text, "bold");
    model->is_italic = angle && angle->number != 0;
}

static void add_glyph(gc_font *model, const sfd_face *face, const sfd_glyph *glyph, gc_arena *arena)
{
    gc_glyph made = {
        .name = gc_copy_text(arena, sfd_name_of(&face->names, glyph->name)),
        .code = glyph->code,
        .advance = glyph->width,
        .contours = {model->contours.count, glyph->drawn.count},
        .references.first = model->references.count,
    };

    for (uint32_t i = 0; i < glyph->drawn.count; i++) {
        const sfd_contour *const contour = &face->contours.items[glyph->drawn.first + i];
        *GC_APPEND(arena, model->contours) = (gc_contour){contour->points, contour->is_closed};
    }
    for (uint32_t i = 0; i < glyph->references.count; i++) {
        const sfd_reference *const reference = &face->references.items[glyph->references.first + i];
        if (reference->layer != SFD_FORE || reference->to.glyph == SFD_NONE)
            continue;
        gc_reference *const added = GC_APPEND(arena, model->references);
        added->glyph = reference->to.glyph;
        memcpy(added->matrix, reference->matrix, sizeof added->matrix);
        made.references.count++;
    }
    *GC_APPEND(arena, model->glyphs) = made;
}

/* A bitmap's references must be side by side in the model, wherever their lines were. */
static void add_bitmap_references(gc_font *model, const sfd_face *face, const sfd_strike *strike,
                                  gc_arena *arena)
{
    const uint32_t first = strike->order.first;
    sfd_index by_owner = {0};

    for (uint32_t i = strike->references.first;
         i < strike->references.first + strike->references.count; i++) {
        const uint32_t *const ranks = face->bitmap_references.items[i].ranks;
        if (ranks[0] != SFD_NONE && ranks[1] != SFD_NONE)
            sfd_index_add(arena, &by_owner, ranks[0], i);
    }
    sfd_index_sort(arena, &by_owner);
    for (uint32_t i = 0; i < by_owner.count; i++) {
        const sfd_bitmap_reference *const link =
            &face->bitmap_references.items[sfd_index_value(&by_owner, i)];
        gc_range *const range = &model->bitmaps.items[first + link->ranks[0]].references;
        if (range->count++ == 0)
            range->first = model->bitmap_references.count;
        *GC_APPEND(arena, model->bitmap_references) =
            (gc_bitmap_reference){first + link->ranks[1], link->x, link->y};
    }
    gc_release(arena, by_owner.items);
}

static void add_strikes(gc_font *model, const sfd_face *face, gc_arena *arena)
{
    for (uint32_t i = 0; i < face->bitmap_order.count; i++) {
        const sfd_bitmap *const bitmap = &face->bitmaps.items[face->bitmap_order.items[i]];
        gc_bitmap *const added = GC_APPEND(arena, model->bitmaps);
        *added = bitmap->image;
        added->glyph = bitmap->of.glyph;
    }
    for (uint32_t i = 0; i < face->strikes.count; i++) {
        const sfd_strike *const strike = &face->strikes.items[i];
        *GC_APPEND(arena, model->strikes) = (gc_strike){
            strike->size, strike->ascent, strike->descent, strike->depth, strike->order};
        add_bitmap_references(model, face, strike, arena);
    }
}

void sfd_make_model(gc_font *model, const sfd_font *font, gc_arena *arena)
{
    const sfd_face *const face = sfd_main_face(font);

    add_header(model, face, arena);
    model->points.items = face->points.items;
    model->points.count = model->points.capacity = face->points.count;
    model->pixels.items = face->pixels.items;
    model->pixels.count = model->pixels.capacity = face->pixels.count;
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        add_glyph(model, face, &face->glyphs.items[i], arena);
    for (uint32_t i = 0; i < face->further_codes.count; i++) {
        const sfd_further_code *const further = &face->further_codes.items[i];
        if (further->selector == SFD_NONE)
            *GC_APPEND(arena, model->mappings) = (gc_mapping){further->code, further->glyph};
    }
    sfd_add_layers(model, font, arena);
    add_strikes(model, face, arena);
    model->kerning = sfd_make_kerning(face, arena);
}
