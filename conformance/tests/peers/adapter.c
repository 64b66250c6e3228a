/*
 * Draws the suite's outlines with FreeType or stb_truetype, rightly or with one mistake, to show
 * where the tolerances lie. The decoding, and bitmaps, are ours.
 *
 * Usage: peer-adapter [mono-|rounded-]RENDERER render FILE CODE SIZE
 */
#include <ft2build.h>
#include FT_OUTLINE_H
#include <math.h>
#include <stb/stb_truetype.h>
#include <stdlib.h>

#include "host/load.h"
#include "output/pgm.h"
#include "raster/outline.h"
#include "raster/segments.h"

typedef struct renderer {
    const char *name;
    double shift_x, shift_y;
    int flags; /* of an FT_Outline */
    bool uses_stb;
    bool is_straight; /* joins the ends of each curve with a line */
} renderer;

static const renderer renderers[] = {
    {.name = "freetype"},
    {.name = "no-dropout", .flags = FT_OUTLINE_IGNORE_DROPOUTS},
    {.name = "stb", .uses_stb = true},
    {.name = "even-odd", .flags = FT_OUTLINE_EVEN_ODD_FILL},
    {.name = "half-right", .shift_x = 0.5},
    {.name = "half-left", .shift_x = -0.5},
    {.name = "half-up", .shift_y = 0.5},
    {.name = "half-down", .shift_y = -0.5},
    {.name = "straight", .is_straight = true},
    {.name = "one-right", .shift_x = 1},
};

enum {
    UNITS = 64, /* to a pixel, as in FreeType */
    POINTS_MAX = 30000
};

typedef struct drawing {
    const renderer *style;
    bool is_mono;    /* by FreeType's one-bit rasterizer, which samples the middle of each pixel */
    bool is_rounded; /* each grey pixel to blank or solid */
    const gc_font *font;
    uint32_t glyph, size;
    gc_arena *arena;
    gc_image image;
    FT_Vector points[POINTS_MAX];
    char tags[POINTS_MAX];
    short ends[POINTS_MAX];
    FT_Outline outline;
} drawing;

static void add_point(drawing *work, gc_position at, char tag)
{
    const double scale = (double)work->size / work->font->em / GC_FIXED_ONE;
    const int index = work->outline.n_points++;

    if (index >= POINTS_MAX)
        abort();
    work->points[index].x = lround(((double)at.x * scale + work->style->shift_x) * (double)UNITS);
    work->points[index].y = lround(((double)at.y * scale + work->style->shift_y) * (double)UNITS);
    work->tags[index] = tag;
}

/* Each contour ends with its first point again. */
static void trace(drawing *work)
{
    gc_outline source = {0};

    gc_resolve_outline(work->arena, &source, work->font, work->glyph);
    for (uint32_t i = 0; i < source.contours.count; i++) {
        const gc_range range = source.contours.items[i];
        gc_segment_reader reader = gc_read_segments(source.points.items + range.first, range.count);
        add_point(work, reader.pen, FT_CURVE_TAG_ON);
        for (gc_segment segment; gc_next_segment(&reader, &segment);) {
            for (uint32_t j = 1; j < segment.degree && !work->style->is_straight; j++)
                add_point(work, segment.at[j],
                          segment.degree == 2 ? FT_CURVE_TAG_CONIC : FT_CURVE_TAG_CUBIC);
            add_point(work, segment.at[segment.degree], FT_CURVE_TAG_ON);
        }
        work->ends[work->outline.n_contours++] = (short)(work->outline.n_points - 1);
    }
}

static void fill_with_freetype(drawing *work, uint8_t *pixels)
{
    FT_Bitmap bitmap = {.rows = work->image.height,
                        .width = work->image.width,
                        .pitch = (int)work->image.width,
                        .num_grays = 256,
                        .pixel_mode = work->is_mono ? FT_PIXEL_MODE_MONO : FT_PIXEL_MODE_GRAY};
    FT_Library library;

    bitmap.buffer = pixels;
    if (FT_Init_FreeType(&library) || FT_Outline_Get_Bitmap(library, &work->outline, &bitmap))
        abort();
    FT_Done_FreeType(library);
    /* From the right, since each row's bits lie in its first bytes. */
    for (uint32_t y = 0; work->is_mono && y < bitmap.rows; y++) {
        uint8_t *row = pixels + (size_t)y * bitmap.width;
        for (uint32_t x = bitmap.width; x-- > 0;)
            row[x] = row[x / 8] & 0x80 >> x % 8 ? UINT8_MAX : 0;
    }
}

static void fill_with_stb(drawing *work, uint8_t *pixels)
{
    static const uint8_t kinds[] = {STBTT_vline, STBTT_vcurve, STBTT_vcubic};
    const int width = (int)work->image.width, height = (int)work->image.height;
    stbtt__bitmap bitmap = {width, height, width, NULL};
    stbtt_vertex *vertices = gc_allocate(work->arena, POINTS_MAX, sizeof *vertices);
    int count = 0, at = 0;

    bitmap.pixels = pixels;
    for (int contour = 0; contour < work->outline.n_contours; contour++)
        for (const int first = at; at <= work->ends[contour]; at++) {
            const FT_Vector *controls = &work->points[at];
            int control_count = 0;
            for (; work->tags[at] != FT_CURVE_TAG_ON; at++)
                control_count++;
            vertices[count++] =
                (stbtt_vertex){.x = (short)work->points[at].x,
                               .y = (short)work->points[at].y,
                               .cx = (short)controls[0].x,
                               .cy = (short)controls[0].y,
                               .cx1 = (short)controls[control_count / 2].x,
                               .cy1 = (short)controls[control_count / 2].y,
                               .type = at == first ? STBTT_vmove : kinds[control_count]};
        }
    /* The flatness is the one that stb_truetype's own functions ask for. */
    stbtt_Rasterize(&bitmap, 0.35F, vertices, count, 1.0F / (float)UNITS, 1.0F / (float)UNITS, 0, 0,
                    0, -height, 1, NULL);
}

static void draw(void *context)
{
    drawing *work = context;
    FT_BBox box;

    work->outline = (FT_Outline){.points = work->points,
                                 .tags = work->tags,
                                 .contours = work->ends,
                                 .flags = work->style->flags};
    trace(work);
    FT_Outline_Get_CBox(&work->outline, &box);
    const int32_t left = (int32_t)(box.xMin >> 6), bottom = (int32_t)(box.yMin >> 6);
    const int32_t right = (int32_t)(box.xMax >> 6) + 1, top = (int32_t)(box.yMax >> 6) + 1;
    FT_Outline_Translate(&work->outline, -left * UNITS, -bottom * UNITS);

    uint8_t *pixels = gc_allocate(work->arena, (uint64_t)(right - left), (size_t)(top - bottom));
    work->image = (gc_image){left, top, (uint32_t)(right - left), (uint32_t)(top - bottom), pixels};
    (work->style->uses_stb ? fill_with_stb : fill_with_freetype)(work, pixels);
    for (size_t i = 0; work->is_rounded && i < (size_t)work->image.width * work->image.height; i++)
        pixels[i] = pixels[i] > UINT8_MAX / 2 ? UINT8_MAX : 0;
}

static bool render(drawing *work, uint32_t code)
{
    const gc_glyph *glyph = gc_find_glyph(work->font, code);
    gc_renderer ours;

    if (!glyph)
        return false;
    gc_renderer_init(&ours, NULL, NULL);
    work->arena = &ours.arena;
    work->glyph = (uint32_t)(glyph - work->font->glyphs.items);
    const gtfcheck_status status =
        gc_choose_bitmap(work->font, work->glyph, work->size)
            ? gc_render_glyph(&ours, work->font, work->glyph, work->size, &work->image)
            : gc_arena_run(work->arena, draw, work);
    const bool is_done = status == GTFCHECK_OK && gc_write_pgm(stdout, &work->image);
    gc_renderer_free(&ours);
    return is_done;
}

int main(int argc, char **argv)
{
    static drawing work;
    const gc_options options = gc_standard_options();
    gc_problem problem;
    gc_job job;

    if (argc != 6)
        return 3;
    work.is_mono = gc_starts_with(gc_bytes_of(argv[1]), "mono-");
    work.is_rounded = gc_starts_with(gc_bytes_of(argv[1]), "rounded-");
    const char *name = work.is_mono || work.is_rounded ? strchr(argv[1], '-') + 1 : argv[1];
    for (size_t i = 0; i < GC_COUNT(renderers); i++)
        if (strcmp(name, renderers[i].name) == 0)
            work.style = &renderers[i];
    if (!work.style)
        return 3;

    bool is_done = gc_load_font(&job, &options, argv[3], &problem) == GC_EXIT_OK;
    work.font = job.font;
    work.size = (uint32_t)strtoul(argv[5], NULL, 10);
    is_done = is_done && render(&work, (uint32_t)strtoul(argv[4], NULL, 10));
    gc_job_free(&job);
    return is_done ? 0 : 2;
}
