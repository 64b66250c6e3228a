#include "description.h"

#include <stdlib.h>

#include "../engine/harness.h"

enum {
    MOST_FACTS = 1 << 20,
    PIXELS_A_FACT = 32
};

static void add_fact(gtfcheck_fuzz_font *font, fuzz_fact_kind kind, double value)
{
    if (font->count == MOST_FACTS) {
        font->is_cut_short = true;
        return;
    }
    if (font->count == font->capacity) {
        font->capacity = font->capacity > 0 ? 2 * font->capacity : 1024;
        fuzz_fact *const grown = realloc(font->facts, font->capacity * sizeof *grown);
        FUZZ_REQUIRE(grown, "the harness is out of memory", "%zu facts", font->count);
        font->facts = grown;
    }
    FUZZ_REQUIRE(font->count > 0 || kind == FUZZ_FACT_CODE, "describes a part before any glyph",
                 "call gtfcheck_fuzz_add_glyph first");
    font->facts[font->count++] = (fuzz_fact){kind, value};
}

void gtfcheck_fuzz_compare(gtfcheck_fuzz_font *font, unsigned parts)
{
    font->parts = parts != 0 ? parts | GTFCHECK_FUZZ_GLYPHS : 0;
}

void gtfcheck_fuzz_add_glyph(gtfcheck_fuzz_font *font, int32_t code, int32_t advance)
{
    add_fact(font, FUZZ_FACT_CODE, code);
    add_fact(font, FUZZ_FACT_ADVANCE, advance);
}

void gtfcheck_fuzz_add_contour(gtfcheck_fuzz_font *font)
{
    add_fact(font, FUZZ_FACT_CONTOUR, 0);
}

void gtfcheck_fuzz_add_point(gtfcheck_fuzz_font *font, double x, double y, gtfcheck_point_type type)
{
    add_fact(font, FUZZ_FACT_POINT_TYPE, type);
    add_fact(font, FUZZ_FACT_X, x);
    add_fact(font, FUZZ_FACT_Y, y);
}

void gtfcheck_fuzz_add_reference(gtfcheck_fuzz_font *font, size_t glyph, const double matrix[6])
{
    add_fact(font, FUZZ_FACT_REFERENCE, (double)glyph);
    for (size_t i = 0; i < 6; i++)
        add_fact(font, FUZZ_FACT_MATRIX, matrix[i]);
}

void gtfcheck_fuzz_add_row(gtfcheck_fuzz_font *font, const uint8_t *pixels, size_t width)
{
    if (width > 0)
        add_fact(font, FUZZ_FACT_ROW, (double)width);
    for (size_t x = 0; x < width; x += PIXELS_A_FACT) {
        uint32_t bits = 0;
        for (size_t i = 0; i < PIXELS_A_FACT && x + i < width; i++)
            bits |= (uint32_t)(pixels[x + i] != 0) << i;
        add_fact(font, FUZZ_FACT_PIXELS, bits);
    }
}

static double real(int64_t fixed)
{
    return (double)fixed / (double)GTFCHECK_ONE;
}

static void describe_outline(gtfcheck_fuzz_font *out, const gtfcheck_font *font, size_t glyph)
{
    gtfcheck_contour contour;
    gtfcheck_point point;

    for (size_t i = 0;
         gtfcheck_get_contour(font, glyph, i, &contour, sizeof contour) == GTFCHECK_OK; i++) {
        gtfcheck_fuzz_add_contour(out);
        for (size_t j = 0;
             gtfcheck_get_point(font, glyph, i, j, &point, sizeof point) == GTFCHECK_OK; j++)
            gtfcheck_fuzz_add_point(out, real(point.x), real(point.y), point.type);
    }
}

static void describe_references(gtfcheck_fuzz_font *out, const gtfcheck_font *font, size_t glyph)
{
    gtfcheck_reference reference;

    for (size_t i = 0;
         gtfcheck_get_reference(font, glyph, i, &reference, sizeof reference) == GTFCHECK_OK; i++) {
        double matrix[6];
        for (size_t j = 0; j < 6; j++)
            matrix[j] = real(reference.matrix[j]);
        gtfcheck_fuzz_add_reference(out, reference.glyph, matrix);
    }
}

static void describe_bitmap(gtfcheck_fuzz_font *out, const gtfcheck_font *font, size_t glyph)
{
    gtfcheck_renderer *renderer = NULL;
    gtfcheck_image image;

    if (gtfcheck_renderer_new(NULL, &renderer) == GTFCHECK_OK &&
        gtfcheck_render(renderer, font, glyph, 1, &image, sizeof image, NULL) == GTFCHECK_OK) {
        for (size_t y = 0; y < image.height && image.width > 0; y++)
            gtfcheck_fuzz_add_row(out, image.pixels + y * image.width, image.width);
    } else {
        out->is_cut_short = true;
    }
    gtfcheck_renderer_free(renderer);
}

void fuzz_describe(gtfcheck_fuzz_font *description, const gtfcheck_font *font, unsigned parts)
{
    gtfcheck_glyph glyph;

    for (size_t i = 0; !description->is_cut_short &&
                       gtfcheck_get_glyph(font, i, &glyph, sizeof glyph) == GTFCHECK_OK;
         i++) {
        gtfcheck_fuzz_add_glyph(description, glyph.code, glyph.advance);
        if (parts & GTFCHECK_FUZZ_OUTLINES)
            describe_outline(description, font, i);
        if (parts & GTFCHECK_FUZZ_REFERENCES)
            describe_references(description, font, i);
        if (parts & GTFCHECK_FUZZ_BITMAPS)
            describe_bitmap(description, font, i);
    }
}
