#include <stdlib.h>

#include "core/sort.h"
#include "fon/characters.h"
#include "lib/public.h"

static const gc_glyph *glyph_at(const gtfcheck_font *font, size_t index)
{
    const gc_font *const model = font ? font->job.font : NULL;
    return model && index < model->glyphs.count ? &model->glyphs.items[index] : NULL;
}

static const gc_contour *contour_at(const gtfcheck_font *font, size_t glyph, size_t index)
{
    const gc_glyph *const owner = glyph_at(font, glyph);
    if (!owner || index >= owner->contours.count)
        return NULL;
    return &font->job.font->contours.items[owner->contours.first + index];
}

static size_t find(const gtfcheck_font *font, uint32_t code,
                   const gc_glyph *(*search)(const gc_font *model, uint32_t code))
{
    const gc_font *const model = font ? font->job.font : NULL;
    const gc_glyph *const glyph = model ? search(model, code) : NULL;
    return glyph ? (size_t)(glyph - model->glyphs.items) : GTFCHECK_NO_GLYPH;
}

size_t gtfcheck_find_glyph(const gtfcheck_font *font, uint32_t code)
{
    return find(font, code, gc_find_glyph);
}

size_t gtfcheck_find_character(const gtfcheck_font *font, uint32_t character)
{
    return find(font, character, gc_glyph_of_character);
}

static int compare_names(const void *left, const void *right)
{
    const gc_glyph_name *a = left;
    const gc_glyph_name *b = right;
    const int order = strcmp(a->name, b->name);
    return order != 0 ? order : GC_ORDER(a->glyph, b->glyph);
}

void gc_index_names(void *font)
{
    gtfcheck_font *const ours = font;
    const gc_font *const model = ours->job.font;

    for (uint32_t i = 0; i < model->glyphs.count; i++)
        if (model->glyphs.items[i].name)
            *GC_APPEND(&ours->job.arena, ours->names) =
                (gc_glyph_name){model->glyphs.items[i].name, i};
    if (ours->names.count > 0)
        qsort(ours->names.items, ours->names.count, sizeof(gc_glyph_name), compare_names);
}

size_t gtfcheck_find_glyph_by_name(const gtfcheck_font *font, const char *name)
{
    const uint32_t count = font && name ? font->names.count : 0;
    uint32_t first = 0;

    for (uint32_t end = count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (strcmp(font->names.items[middle].name, name) < 0)
            first = middle + 1;
        else
            end = middle;
    }
    return first < count && strcmp(font->names.items[first].name, name) == 0
               ? font->names.items[first].glyph
               : GTFCHECK_NO_GLYPH;
}

gtfcheck_status gtfcheck_get_glyph(const gtfcheck_font *font, size_t index, gtfcheck_glyph *glyph,
                                   size_t size)
{
    const gc_glyph *const ours = glyph_at(font, index);
    if (!ours)
        return GTFCHECK_BAD_ARGUMENT;
    const gtfcheck_glyph record = {
        .code = ours->code,
        .name = ours->name,
        .advance = ours->advance,
        .origin_x = ours->origin_x,
        .origin_y = ours->origin_y,
        .contour_count = ours->contours.count,
        .reference_count = ours->references.count,
    };
    return gc_give_record(glyph, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_contour(const gtfcheck_font *font, size_t glyph, size_t index,
                                     gtfcheck_contour *contour, size_t size)
{
    const gc_contour *const ours = contour_at(font, glyph, index);
    if (!ours)
        return GTFCHECK_BAD_ARGUMENT;
    const gtfcheck_contour record = {ours->points.count, ours->closed};
    return gc_give_record(contour, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_point(const gtfcheck_font *font, size_t glyph, size_t contour,
                                   size_t index, gtfcheck_point *point, size_t size)
{
    static const gtfcheck_point_type types[] = {[GC_POINT_ON] = GTFCHECK_POINT_ON,
                                                [GC_POINT_QUADRATIC] = GTFCHECK_POINT_QUADRATIC,
                                                [GC_POINT_CUBIC] = GTFCHECK_POINT_CUBIC};
    const gc_contour *const owner = contour_at(font, glyph, contour);
    if (!owner || index >= owner->points.count)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_point *const ours = &font->job.font->points.items[owner->points.first + index];
    const gtfcheck_point record = {ours->x, ours->y, types[ours->kind]};
    return gc_give_record(point, size, &record, sizeof record);
}

gtfcheck_status gtfcheck_get_reference(const gtfcheck_font *font, size_t glyph, size_t index,
                                       gtfcheck_reference *reference, size_t size)
{
    const gc_glyph *const owner = glyph_at(font, glyph);
    if (!owner || index >= owner->references.count)
        return GTFCHECK_BAD_ARGUMENT;
    const gc_reference *const ours =
        &font->job.font->references.items[owner->references.first + index];
    gtfcheck_reference record = {.glyph = ours->glyph};
    memcpy(record.matrix, ours->matrix, sizeof record.matrix);
    return gc_give_record(reference, size, &record, sizeof record);
}
