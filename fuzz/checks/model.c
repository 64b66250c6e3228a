/* The promises of core/font.h, which the rasterizer, the encoders and dump rely on. */
#include <inttypes.h>

#include "fuzz/checks/model.h"

static void require_range(gc_range range, uint32_t total, const char *what)
{
    FUZZ_REQUIRE((uint64_t)range.first + range.count <= total, "a model's range is out of bounds",
                 "%s: %" PRIu32 " from %" PRIu32 ", of %" PRIu32, what, range.count, range.first,
                 total);
}

static void require_index(uint32_t index, uint32_t total, const char *what)
{
    require_range((gc_range){index, 1}, total, what);
}

static void check_contour(const gc_font *font, gc_contour contour)
{
    const uint32_t count = contour.points.count;

    require_range(contour.points, font->points.count, "points");
    for (uint32_t i = 0; i < count; i++) {
        const gc_point *const points = &font->points.items[contour.points.first];
        if (points[i].kind != GC_POINT_CUBIC)
            continue;
        const gc_point_kind before = points[(i + count - 1) % count].kind;
        const gc_point_kind after = points[(i + 1) % count].kind;
        FUZZ_REQUIRE((before == GC_POINT_ON && after == GC_POINT_CUBIC) ||
                         (before == GC_POINT_CUBIC && after == GC_POINT_ON),
                     "a cubic control is not one of a pair", "point %" PRIu32 " of %" PRIu32, i,
                     count);
    }
}

static void check_bitmap(const gc_font *font, const gc_bitmap *bitmap)
{
    require_index(bitmap->glyph, font->glyphs.count, "a bitmap's glyph");
    require_range(bitmap->references, font->bitmap_references.count, "bitmap references");
    FUZZ_REQUIRE(bitmap->first_pixel + (uint64_t)bitmap->width * bitmap->height <=
                     font->pixels.count,
                 "a model's range is out of bounds", "pixels");
}

static void check_strike(const gc_font *font, gc_range bitmaps)
{
    require_range(bitmaps, font->bitmaps.count, "bitmaps");
    for (uint32_t i = bitmaps.first + 1; i < bitmaps.first + bitmaps.count; i++)
        FUZZ_REQUIRE(font->bitmaps.items[i - 1].glyph <= font->bitmaps.items[i].glyph,
                     "a strike's bitmaps are out of order", "bitmap %" PRIu32, i);
}

void fuzz_check_model(const gc_font *font)
{
    for (uint32_t i = 0; i < font->glyphs.count; i++) {
        require_range(font->glyphs.items[i].contours, font->contours.count, "contours");
        require_range(font->glyphs.items[i].references, font->references.count, "references");
        require_range(font->glyphs.items[i].layers, font->layers.count, "layers");
    }
    for (uint32_t i = 0; i < font->layers.count; i++) {
        require_range(font->layers.items[i].contours, font->contours.count, "a layer's contours");
        require_range(font->layers.items[i].references, font->references.count,
                      "a layer's references");
    }
    for (uint32_t i = 0; i < font->contours.count; i++)
        check_contour(font, font->contours.items[i]);
    for (uint32_t i = 0; i < font->references.count; i++)
        require_index(font->references.items[i].glyph, font->glyphs.count, "a reference's glyph");
    for (uint32_t i = 0; i < font->strikes.count; i++)
        check_strike(font, font->strikes.items[i].bitmaps);
    for (uint32_t i = 0; i < font->bitmaps.count; i++)
        check_bitmap(font, &font->bitmaps.items[i]);
    for (uint32_t i = 0; i < font->bitmap_references.count; i++)
        require_index(font->bitmap_references.items[i].bitmap, font->bitmaps.count,
                      "a reference's bitmap");
    for (uint32_t i = 0; i < font->mappings.count; i++)
        require_index(font->mappings.items[i].glyph, font->glyphs.count, "a code's glyph");
}

static bool same_contour(const gc_font *a, gc_range in_a, const gc_font *b, gc_range in_b)
{
    if (in_a.count != in_b.count)
        return false;
    for (uint32_t i = 0; i < in_a.count; i++) {
        const gc_point p = a->points.items[in_a.first + i], q = b->points.items[in_b.first + i];
        if (p.x != q.x || p.y != q.y || p.kind != q.kind)
            return false;
    }
    return true;
}

static bool same_outline(const gc_font *a, const gc_glyph *p, const gc_font *b, const gc_glyph *q)
{
    if (p->origin_x != q->origin_x || p->origin_y != q->origin_y ||
        p->contours.count != q->contours.count)
        return false;
    for (uint32_t i = 0; i < p->contours.count; i++)
        if (!same_contour(a, a->contours.items[p->contours.first + i].points, b,
                          b->contours.items[q->contours.first + i].points))
            return false;
    return true;
}

static bool same_bitmap(const gc_font *a, const gc_bitmap *p, const gc_font *b, const gc_bitmap *q)
{
    if (p->width != q->width || p->height != q->height)
        return false;
    for (uint32_t i = 0; i < p->width * p->height; i++)
        if (a->pixels.items[p->first_pixel + i] >> 7 != b->pixels.items[q->first_pixel + i] >> 7)
            return false;
    return true;
}

void fuzz_check_same_glyphs(const gc_font *a, const gc_font *b, const char *cause)
{
    FUZZ_REQUIRE(a->em == b->em && a->mappings.count == b->mappings.count, cause,
                 "em %" PRId32 " and %" PRIu32 " codes, against %" PRId32 " and %" PRIu32, a->em,
                 a->mappings.count, b->em, b->mappings.count);
    for (uint32_t i = 0; i < a->mappings.count; i++) {
        const gc_mapping in_a = a->mappings.items[i], in_b = b->mappings.items[i];
        const gc_glyph *const p = &a->glyphs.items[in_a.glyph];
        const gc_glyph *const q = &b->glyphs.items[in_b.glyph];

        FUZZ_REQUIRE(in_a.code == in_b.code && p->advance == q->advance, cause,
                     "the code or advance of %" PRIu32, in_a.code);
        FUZZ_REQUIRE(
            b->format == GTFCHECK_FORMAT_FON
                ? same_bitmap(a, &a->bitmaps.items[in_a.glyph], b, &b->bitmaps.items[in_b.glyph])
                : same_outline(a, p, b, q),
            cause, "the shape of %" PRIu32, in_a.code);
    }
}
