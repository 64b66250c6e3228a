/* Times our rasterizer, FreeType and stb_truetype on the outlines of one TrueType font. */
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stb/stb_truetype.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "raster/raster.h"

enum {
    ROUNDS = 9,
    GLYPHS_PER_ROUND = 4000,
    FILE_MAX = 1 << 24,
    IMAGE_MAX = 1 << 22
};

typedef struct bench {
    FT_Face face;
    stbtt_fontinfo stb;
    gc_arena arena;
    gc_font font;
    gc_renderer renderer;
    uint32_t size;
} bench;

/* Draws a glyph, and gives the image if it is one that the bench can read. */
typedef gc_image (*draw_function)(bench *b, uint32_t glyph);

static void require(bool holds, const char *what)
{
    if (holds)
        return;
    fprintf(stderr, "render: cannot %s\n", what);
    exit(2);
}

static void copy_outline(bench *b, const FT_Outline *outline)
{
    gc_font *const font = &b->font;
    *GC_APPEND(&b->arena, font->glyphs) = (gc_glyph){
        .code = GC_NO_CODE, .contours = {font->contours.count, (uint32_t)outline->n_contours}};

    for (int contour = 0, i = 0; contour < outline->n_contours; contour++) {
        const gc_range points = {font->points.count,
                                 (uint32_t)(outline->contours[contour] + 1 - i)};
        *GC_APPEND(&b->arena, font->contours) = (gc_contour){points, true};
        for (; i <= outline->contours[contour]; i++)
            *GC_APPEND(&b->arena, font->points) =
                (gc_point){outline->points[i].x * GC_FIXED_ONE, outline->points[i].y * GC_FIXED_ONE,
                           outline->tags[i] & FT_CURVE_TAG_ON ? GC_POINT_ON : GC_POINT_QUADRATIC};
    }
}

static void copy_font(void *context)
{
    bench *const b = context;
    b->font.em = b->face->units_per_EM;
    for (FT_UInt glyph = 0; glyph < b->face->num_glyphs; glyph++) {
        require(FT_Load_Glyph(b->face, glyph, FT_LOAD_NO_SCALE) == 0, "read an outline");
        copy_outline(b, &b->face->glyph->outline);
    }
}

static gc_image draw_ours(bench *b, uint32_t glyph)
{
    gc_image image;
    require(gc_render_glyph(&b->renderer, &b->font, glyph, b->size, &image) == GTFCHECK_OK,
            "draw with gtfcheck");
    return image;
}

static gc_image load_freetype(bench *b, uint32_t glyph)
{
    require(FT_Load_Glyph(b->face, glyph, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) == 0,
            "load with FreeType");
    return (gc_image){0};
}

static gc_image draw_freetype(bench *b, uint32_t glyph)
{
    FT_GlyphSlot slot = b->face->glyph;
    load_freetype(b, glyph);
    require(FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) == 0, "draw with FreeType");
    return (gc_image){slot->bitmap_left, slot->bitmap_top, (uint32_t)slot->bitmap.pitch,
                      slot->bitmap.rows, slot->bitmap.buffer};
}

static gc_image draw_stb(bench *b, uint32_t glyph)
{
    static uint8_t pixels[IMAGE_MAX];
    const float scale = stbtt_ScaleForMappingEmToPixels(&b->stb, (float)b->size);
    int x0, y0, x1, y1;

    stbtt_GetGlyphBitmapBox(&b->stb, (int)glyph, scale, scale, &x0, &y0, &x1, &y1);
    require((x1 - x0) * (y1 - y0) <= IMAGE_MAX, "hold a glyph");
    stbtt_MakeGlyphBitmap(&b->stb, pixels, x1 - x0, y1 - y0, x1 - x0, scale, scale, (int)glyph);
    return (gc_image){x0, -y0, (uint32_t)(x1 - x0), (uint32_t)(y1 - y0), pixels};
}

static double cpu_microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static double time_glyphs(bench *b, draw_function draw, gc_range glyphs)
{
    const double start = cpu_microseconds();
    uint32_t drawn = 0;
    for (; drawn < GLYPHS_PER_ROUND; drawn += glyphs.count)
        for (uint32_t i = 0; i < glyphs.count; i++)
            draw(b, glyphs.first + i);
    return (cpu_microseconds() - start) / drawn;
}

static double total_ink(bench *b, draw_function draw, gc_range glyphs)
{
    uint64_t ink = 0;
    for (uint32_t i = 0; i < glyphs.count; i++) {
        const gc_image image = draw(b, glyphs.first + i);
        for (size_t j = 0; j < (size_t)image.width * image.height; j++)
            ink += image.pixels[j];
    }
    return (double)ink;
}

/* The rounds take turns, so that a busy spell slows all alike, and the best of each counts. */
static void measure(bench *b, const char *name, gc_range glyphs, uint32_t size)
{
    enum {
        OURS,
        FREETYPE,
        FREETYPE_LOAD,
        STB
    };
    static const draw_function draws[] = {draw_ours, draw_freetype, load_freetype, draw_stb};
    double best[GC_COUNT(draws)] = {0};

    b->size = size;
    require(FT_Set_Pixel_Sizes(b->face, 0, size) == 0, "set the size");
    const double ink = total_ink(b, draw_ours, glyphs) / total_ink(b, draw_freetype, glyphs);
    require(ink > 0.98 && ink < 1.02, "compare: the two did not draw the same shapes");
    for (int round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < GC_COUNT(draws); i++) {
            const double time = time_glyphs(b, draws[i], glyphs);
            best[i] = round == 0 || time < best[i] ? time : best[i];
        }
    printf("| %-6s | %4u | %8.2f | %8.2f | %9.2f | %7.2f | %12.2f | %7.2f |\n", name, size,
           best[OURS], best[FREETYPE], best[FREETYPE_LOAD], best[STB], best[OURS] / best[FREETYPE],
           best[OURS] / best[STB]);
}

static void open_font(bench *b, FT_Library library, const char *path)
{
    static uint8_t bytes[FILE_MAX];
    FILE *const file = fopen(path, "rb");
    require(file != NULL, "open the font");
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);

    require(FT_New_Memory_Face(library, bytes, (FT_Long)size, 0, &b->face) == 0, "read the font");
    require(stbtt_InitFont(&b->stb, bytes, 0) != 0, "read the font with stb_truetype");
    gc_arena_init(&b->arena, NULL, NULL);
    gc_renderer_init(&b->renderer, NULL, NULL);
    require(gc_arena_run(&b->arena, copy_font, b) == GTFCHECK_OK, "hold the font");
}

int main(int argc, char **argv)
{
    static bench b;
    FT_Library library;

    require(argc == 2, "start: give the path of a TrueType font");
    require(FT_Init_FreeType(&library) == 0, "start FreeType");
    open_font(&b, library, argv[1]);

    const gc_range all = {0, b.font.glyphs.count};
    const gc_range ascii = {FT_Get_Char_Index(b.face, '!'), '~' - ' '};
    require(FT_Get_Char_Index(b.face, '~') == ascii.first + ascii.count - 1, "find ASCII in order");
    printf(
        "Rendering %s (%u glyphs): microseconds of CPU time a glyph, best of %d rounds\n\n"
        "| Glyphs | Size | gtfcheck | FreeType | (loading) |     stb | vs. FreeType | vs. stb |\n"
        "|--------|-----:|---------:|---------:|----------:|--------:|-------------:|--------:|\n",
        b.face->family_name, all.count, ROUNDS);
    for (uint32_t size = 16; size <= 256; size *= 4) {
        measure(&b, "ASCII", ascii, size);
        measure(&b, "all", all, size);
    }
    gc_renderer_free(&b.renderer);
    gc_arena_free(&b.arena);
    FT_Done_FreeType(library);
    return 0;
}
