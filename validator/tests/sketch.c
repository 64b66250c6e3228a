#include "tests/sketch.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define LAST(list) (&(list).items[(list).count - 1])

/* No limit is near, so the arena is used outside gc_arena_run. */
void sketch_begin(sketch *s, int32_t em)
{
    *s = (sketch){.font = {.format = GTFCHECK_FORMAT_SFD, .em = em, .ascent = em}, .seed = 1};
    gc_arena_init(&s->arena, NULL, NULL);
    gc_renderer_init(&s->renderer, NULL, NULL);
}

void sketch_end(sketch *s)
{
    gc_renderer_free(&s->renderer);
    gc_arena_free(&s->arena);
}

static gc_fixed fixed(double value)
{
    return llround(ldexp(value, 32));
}

uint32_t sketch_glyph(sketch *s, int32_t code, int32_t advance)
{
    *GC_APPEND(&s->arena, s->font.glyphs) = (gc_glyph){
        .code = code,
        .advance = advance,
        .contours.first = s->font.contours.count,
        .references.first = s->font.references.count,
    };
    return s->font.glyphs.count - 1;
}

void sketch_contour(sketch *s)
{
    *GC_APPEND(&s->arena, s->font.contours) = (gc_contour){{s->font.points.count, 0}, true};
    LAST(s->font.glyphs)->contours.count++;
}

void sketch_point(sketch *s, double x, double y, gc_point_kind kind)
{
    *GC_APPEND(&s->arena, s->font.points) = (gc_point){fixed(x), fixed(y), kind};
    LAST(s->font.contours)->points.count++;
}

void sketch_polygon(sketch *s, const double *xy, size_t count)
{
    sketch_contour(s);
    for (size_t i = 0; i < count; i++)
        sketch_point(s, xy[2 * i], xy[2 * i + 1], GC_POINT_ON);
}

void sketch_box(sketch *s, double x0, double y0, double x1, double y1)
{
    SKETCH_POLYGON(s, x0, y0, x1, y0, x1, y1, x0, y1);
}

void sketch_reference(sketch *s, uint32_t glyph, const double matrix[6])
{
    gc_reference *const reference = GC_APPEND(&s->arena, s->font.references);
    reference->glyph = glyph;
    for (size_t i = 0; i < 6; i++)
        reference->matrix[i] = fixed(matrix[i]);
    LAST(s->font.glyphs)->references.count++;
}

void sketch_strike(sketch *s, int32_t ascent, int32_t descent)
{
    *GC_APPEND(&s->arena, s->font.strikes) =
        (gc_strike){ascent + descent, ascent, descent, 1, {s->font.bitmaps.count, 0}};
}

gc_bitmap *sketch_bitmap(sketch *s, uint32_t glyph, int32_t left, int32_t top, const char *rows)
{
    const uint32_t width = (uint32_t)strcspn(rows, " ");
    *GC_APPEND(&s->arena, s->font.bitmaps) = (gc_bitmap){
        .glyph = glyph,
        .advance = (int32_t)width,
        .left = left,
        .top = top,
        .width = width,
        .height = width > 0 ? (uint32_t)(strlen(rows) + 1) / (width + 1) : 0,
        .first_pixel = s->font.pixels.count,
        .references.first = s->font.bitmap_references.count,
    };
    for (; *rows; rows++)
        if (*rows != ' ')
            *GC_APPEND(&s->arena, s->font.pixels) = *rows == '#' ? 255 : 0;
    LAST(s->font.strikes)->bitmaps.count++;
    return LAST(s->font.bitmaps);
}

void sketch_bitmap_reference(sketch *s, uint32_t bitmap, int32_t x, int32_t y)
{
    *GC_APPEND(&s->arena, s->font.bitmap_references) = (gc_bitmap_reference){bitmap, x, y};
    LAST(s->font.bitmaps)->references.count++;
}

int32_t sketch_random(sketch *s, int32_t low, int32_t high)
{
    s->seed = s->seed * 6364136223846793005U + 1442695040888963407U;
    return (int32_t)(low + (int64_t)((s->seed >> 32) % (uint64_t)((int64_t)high - low + 1)));
}

static void add_random_point(sketch *s, int32_t cells, double pitch, gc_point_kind kind)
{
    const int32_t x = sketch_random(s, -cells / 4, cells - cells / 4);
    const int32_t y = sketch_random(s, -cells / 4, cells - cells / 4);
    sketch_point(s, x * pitch, y * pitch, kind);
}

void sketch_random_contour(sketch *s, int32_t pieces, int32_t degree, int32_t cells, double pitch)
{
    sketch_contour(s);
    for (int32_t i = 0; i < pieces; i++) {
        const int32_t own = sketch_random(s, 1, degree);
        /* Without cubics, whose ends must be on the curve, controls may follow one another. */
        if (degree != 2 || own == 1)
            add_random_point(s, cells, pitch, GC_POINT_ON);
        for (int32_t control = 1; control < own; control++)
            add_random_point(s, cells, pitch, own == 2 ? GC_POINT_QUADRATIC : GC_POINT_CUBIC);
    }
}

gc_image sketch_draw(sketch *s, uint32_t size)
{
    gc_image image;
    if (gc_render_glyph(&s->renderer, &s->font, s->font.glyphs.count - 1, size, &image) !=
        GTFCHECK_OK)
        cr_assert_fail("not drawn: %s", gc_limit_table[s->renderer.arena.passed_limit].name);
    return image;
}

int sketch_level(const gc_image *image, int64_t x, int64_t y)
{
    const int64_t column = x - image->left, row = image->top - 1 - y;
    if (column < 0 || row < 0 || column >= image->width || row >= image->height)
        return 0;
    return image->pixels[row * image->width + column];
}

bool sketch_load(gc_job *job, const char *path)
{
    FILE *const file = fopen(path, "rb");
    if (!file)
        return false;
    cr_assert_eq(fseek(file, 0, SEEK_END), 0);
    const size_t size = (size_t)ftell(file);
    uint8_t *const bytes = malloc(size);
    cr_assert_eq(fseek(file, 0, SEEK_SET), 0);
    cr_assert_eq(fread(bytes, 1, size, file), size);
    fclose(file);

    gc_options options = gc_standard_options();
    options.build_model = true;
    cr_assert_eq(gc_check(job, &options, (gc_bytes){bytes, size}, path), GTFCHECK_OK);
    free(bytes);
    return true;
}
