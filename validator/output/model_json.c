#include "output/model_json.h"

#include <stdlib.h>

#include "core/decimal.h"
#include "core/rules.h"
#include "output/json_stream.h"
#include "output/json_text.h"

enum {
    MODEL_SCHEMA = 1,
    INK_FROM = 128
};

static json_t *number_json(gc_fixed value)
{
    const gc_decimal rounded = gc_round_fixed(value);

    return rounded.exponent == 0
               ? json_integer(rounded.digits)
               : json_real((double)rounded.digits / (double)gc_powers_of_ten[-rounded.exponent]);
}

static json_t *contour_json(const gc_font *font, const gc_contour *contour)
{
    static const char *const kinds[] = {
        [GC_POINT_ON] = "on", [GC_POINT_QUADRATIC] = "quadratic", [GC_POINT_CUBIC] = "cubic"};
    json_t *points = json_array();

    for (uint32_t i = 0; points && i < contour->points.count; i++) {
        const gc_point *const point = &font->points.items[contour->points.first + i];
        points = gc_json_plus(points, json_pack("{so so ss}", "x", number_json(point->x), "y",
                                                number_json(point->y), "type", kinds[point->kind]));
    }
    return json_pack("{sb so}", "closed", contour->closed, "points", points);
}

static json_t *contours_json(const gc_font *font, gc_range range)
{
    json_t *contours = json_array();
    for (uint32_t i = 0; contours && i < range.count; i++)
        contours =
            gc_json_plus(contours, contour_json(font, &font->contours.items[range.first + i]));
    return contours;
}

static json_t *target_json(const gc_font *font, uint32_t glyph)
{
    return json_pack("{sI so}", "glyph", (json_int_t)glyph, "name",
                     gc_json_text(font->glyphs.items[glyph].name));
}

static json_t *references_json(const gc_font *font, gc_range range)
{
    json_t *references = json_array();
    for (uint32_t i = 0; i < range.count; i++) {
        const gc_reference *const reference = &font->references.items[range.first + i];
        json_t *matrix = json_array();
        for (size_t j = 0; j < GC_COUNT(reference->matrix); j++)
            matrix = gc_json_plus(matrix, number_json(reference->matrix[j]));
        references = gc_json_plus(
            references, gc_json_with(target_json(font, reference->glyph), "matrix", matrix));
    }
    return references;
}

static uint8_t pixel_at(const gc_font *font, const gc_bitmap *bitmap, uint32_t x, uint32_t y)
{
    return font->pixels.items[bitmap->first_pixel + (size_t)y * bitmap->width + x];
}

static json_t *rows_json(const gc_font *font, const gc_bitmap *bitmap)
{
    char *const row = malloc((size_t)bitmap->width + 1);
    json_t *rows = row ? json_array() : NULL;

    for (uint32_t y = 0; rows && y < bitmap->height; y++) {
        for (uint32_t x = 0; x < bitmap->width; x++)
            row[x] = pixel_at(font, bitmap, x, y) >= INK_FROM ? '#' : '.';
        rows = gc_json_plus(rows, json_stringn(row, bitmap->width));
    }
    free(row);
    return rows;
}

static json_t *levels_json(const gc_font *font, const gc_bitmap *bitmap)
{
    json_t *rows = json_array();
    for (uint32_t y = 0; rows && y < bitmap->height; y++) {
        json_t *row = json_array();
        for (uint32_t x = 0; x < bitmap->width; x++)
            row = gc_json_plus(row, json_integer(pixel_at(font, bitmap, x, y)));
        rows = gc_json_plus(rows, row);
    }
    return rows;
}

static json_t *bitmap_references_json(const gc_font *font, gc_range range)
{
    json_t *references = json_array();
    for (uint32_t i = 0; i < range.count; i++) {
        const gc_bitmap_reference *const reference =
            &font->bitmap_references.items[range.first + i];
        json_t *item = target_json(font, font->bitmaps.items[reference->bitmap].glyph);
        item = gc_json_with(item, "x", json_integer(reference->x));
        item = gc_json_with(item, "y", json_integer(reference->y));
        references = gc_json_plus(references, item);
    }
    return references;
}

static json_t *bitmap_json(const gc_font *font, const gc_strike *strike, const gc_bitmap *bitmap)
{
    json_t *const object = json_pack(
        "{si si si si si so so}", "size", strike->size, "depth", strike->depth, "advance",
        bitmap->advance, "left", bitmap->left, "top", bitmap->top, "rows", rows_json(font, bitmap),
        "references", bitmap_references_json(font, bitmap->references));
    return strike->depth > 1 ? gc_json_with(object, "levels", levels_json(font, bitmap)) : object;
}

/* A FON's one bitmap is all in its rows; an SFD's are listed, and the first gives the rows. */
static json_t *with_bitmaps(json_t *object, const gc_font *font, uint32_t glyph)
{
    if (font->format == GTFCHECK_FORMAT_SFD)
        object = gc_json_with(object, "bitmaps", json_array());
    for (uint32_t i = 0; object && i < font->strikes.count; i++) {
        const gc_strike *const strike = &font->strikes.items[i];
        const gc_bitmap *const bitmap = gc_find_bitmap(font, strike, glyph);
        if (bitmap && !json_object_get(object, "rows"))
            object = gc_json_with(object, "rows", rows_json(font, bitmap));
        json_t *const listed = json_object_get(object, "bitmaps");
        if (bitmap && listed && json_array_append_new(listed, bitmap_json(font, strike, bitmap))) {
            json_decref(object);
            return NULL;
        }
    }
    return object;
}

static json_t *glyph_json(const gc_font *font, uint32_t index)
{
    const gc_glyph *const glyph = &font->glyphs.items[index];
    json_t *object = json_pack("{so si}", "code",
                               glyph->code == GC_NO_CODE ? json_null() : json_integer(glyph->code),
                               "advance", glyph->advance);

    if (font->format == GTFCHECK_FORMAT_GTF)
        object =
            gc_json_with(object, "origin", json_pack("[ii]", glyph->origin_x, glyph->origin_y));
    if (font->format == GTFCHECK_FORMAT_SFD) {
        object = gc_json_with(object, "name", gc_json_text(glyph->name));
        object = gc_json_with(object, "references", references_json(font, glyph->references));
    }
    if (font->format != GTFCHECK_FORMAT_FON)
        object = gc_json_with(object, "contours", contours_json(font, glyph->contours));
    return font->strikes.count > 0 ? with_bitmaps(object, font, index) : object;
}

static json_t *properties_json(const gc_font *font)
{
    json_t *properties = json_object();
    for (uint32_t i = 0; i < font->properties.count; i++) {
        const gc_property *const property = &font->properties.items[i];
        properties = gc_json_with(properties, property->name,
                                  property->text ? gc_json_text(property->text)
                                                 : json_integer(property->number));
    }
    return properties;
}

static json_t *head_json(const gc_font *font)
{
    json_t *const head = json_pack("{si ss so si si si so}", "schema", MODEL_SCHEMA, "format",
                                   gc_format_name(font->format), "name", gc_json_text(font->name),
                                   "em", font->em, "ascent", font->ascent, "descent", font->descent,
                                   "properties", properties_json(font));
    if (font->format != GTFCHECK_FORMAT_SFD || font->strikes.count == 0)
        return head;

    json_t *strikes = json_array();
    for (uint32_t i = 0; i < font->strikes.count; i++) {
        const gc_strike *const strike = &font->strikes.items[i];
        strikes = gc_json_plus(strikes, json_pack("{si si si si}", "size", strike->size, "ascent",
                                                  strike->ascent, "descent", strike->descent,
                                                  "depth", strike->depth));
    }
    return gc_json_with(head, "strikes", strikes);
}

json_t *gc_model_json(const gc_font *font)
{
    json_t *glyphs = json_array();
    for (uint32_t i = 0; glyphs && i < font->glyphs.count; i++)
        glyphs = gc_json_plus(glyphs, glyph_json(font, i));
    return gc_json_with(head_json(font), "glyphs", glyphs);
}

bool gc_write_model(FILE *out, const gc_font *font)
{
    gc_json_stream stream = {.out = out};
    gc_json_open(&stream, head_json(font), "glyphs");
    for (uint32_t i = 0; i < font->glyphs.count && !stream.failed && !ferror(out); i++)
        gc_json_item(&stream, glyph_json(font, i));
    return gc_json_close(&stream);
}

uint64_t gc_model_point_count(const gc_font *font, uint64_t enough)
{
    uint64_t count = 0;
    for (uint32_t i = 0; i < font->glyphs.count && count <= enough; i++) {
        const gc_range contours = font->glyphs.items[i].contours;
        for (uint32_t j = 0; j < contours.count; j++)
            count += font->contours.items[contours.first + j].points.count;
    }
    return count;
}
