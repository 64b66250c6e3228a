#include <inttypes.h>
#include <stdlib.h>

#include "draw/layout.h"
#include "fuzz/checks/rendering.h"
#include "raster/raster.h"

enum {
    GLYPHS_DRAWN = 3,
    GLYPHS_KERNED = 12,
    GLYPHS_DRAWN_THOROUGHLY = 64,
    /* Two drawings of one shape are each within 2/255 of the true area, from 8 pixels up. */
    AGREEMENT = 4,
    ACCURATE_FROM = 8
};

static uint32_t choose_size(const gc_font *font, uint32_t choice)
{
    static const uint32_t sizes[] = {1, 8, 8, 11, 16, 16, 37, 128};
    if (font->strikes.count > 0 && choice % 3 == 0) {
        const int32_t size = font->strikes.items[choice / 3 % font->strikes.count].size;
        return size > 0 ? (uint32_t)size : 1;
    }
    return sizes[choice % GC_COUNT(sizes)];
}

static bool draw(gc_renderer *renderer, const gc_font *font, uint32_t glyph, uint32_t size,
                 gc_image *image)
{
    const gtfcheck_status status = gc_render_glyph(renderer, font, glyph, size, image);
    FUZZ_REQUIRE(status == GTFCHECK_OK || status == GTFCHECK_OVER_LIMIT,
                 "a glyph neither renders nor meets a limit", "glyph %" PRIu32 ": status %d", glyph,
                 (int)status);
    return status == GTFCHECK_OK;
}

static void require_covered(const gc_image *a, const gc_image *b, uint32_t glyph, uint32_t size)
{
    for (int64_t y = (int64_t)a->top - a->height; y < a->top; y++)
        for (int64_t x = a->left; x < (int64_t)a->left + a->width; x++)
            FUZZ_REQUIRE(abs(gc_ink_at(a, x, y) - gc_ink_at(b, x, y)) <= AGREEMENT,
                         "a glyph drawn backwards looks different",
                         "glyph %" PRIu32 " at %" PRIu32 " px: %d against %d at %" PRId64
                         ", %" PRId64,
                         glyph, size, gc_ink_at(a, x, y), gc_ink_at(b, x, y), x, y);
}

/* The non-zero rule gives the same area when every contour runs the other way. Free the points. */
static gc_font reversed(const gc_font *font)
{
    gc_font copy = *font;
    copy.points.items = calloc((size_t)font->points.count + 1, sizeof(gc_point));
    FUZZ_REQUIRE(copy.points.items, "the harness is out of memory", "no points");

    for (uint32_t i = 0; i < font->contours.count; i++) {
        const gc_range range = font->contours.items[i].points;
        for (uint32_t j = 0; j < range.count; j++)
            copy.points.items[range.first + j] =
                font->points.items[range.first + range.count - 1 - j];
    }
    return copy;
}

static void check_against_reversed(const gc_font *font, uint32_t glyph, uint32_t size,
                                   const gc_image *image, const gc_limits *limits)
{
    const gc_font backwards = reversed(font);
    gc_renderer renderer;
    gc_image other;

    gc_renderer_init(&renderer, NULL, limits);
    if (draw(&renderer, &backwards, glyph, size, &other)) {
        require_covered(image, &other, glyph, size);
        require_covered(&other, image, glyph, size);
    }
    gc_renderer_free(&renderer);
    free(backwards.points.items);
}

/* Dashes count from a contour's start, so they move when it is reversed. */
static bool has_dashes(const gc_font *font)
{
    for (uint32_t i = 0; i < font->layers.count; i++)
        if (font->layers.items[i].pen.dash_count > 0)
            return true;
    return false;
}

typedef struct kerned_text {
    gc_picture picture;
    uint32_t choice;
} kerned_text;

static void lay_out_kerned(void *context)
{
    kerned_text *const work = context;
    int32_t text[GLYPHS_KERNED];

    for (uint32_t i = 0; i < GLYPHS_KERNED; i++)
        text[i] = (int32_t)((work->choice >> 2 * i) % work->picture.font->glyphs.count);
    work->picture.kerns = true;
    gc_lay_out_text(&work->picture, text, GLYPHS_KERNED);
}

static void check_kerning(gc_renderer *renderer, const gc_font *font, uint32_t choice)
{
    kerned_text work = {gc_start_picture(renderer, font, 1), choice};
    const gtfcheck_status status = gc_arena_run(&renderer->arena, lay_out_kerned, &work);

    FUZZ_REQUIRE(status == GTFCHECK_OK || status == GTFCHECK_OVER_LIMIT,
                 "a text is neither kerned nor meets a limit", "status %d", (int)status);
}

void fuzz_check_rendering(const gc_font *font, uint32_t choice)
{
    const gc_limits limits = fuzz_options().limits;
    const uint32_t most = fuzz_thorough ? GLYPHS_DRAWN_THOROUGHLY : GLYPHS_DRAWN;
    gc_renderer renderer;

    gc_renderer_init(&renderer, NULL, &limits);
    for (uint32_t i = 0; i < most && i < font->glyphs.count; i++) {
        const uint32_t glyph = (choice / 32 + i) % font->glyphs.count;
        const uint32_t size = choose_size(font, choice + i);
        gc_image image;
        if (draw(&renderer, font, glyph, size, &image) && size >= ACCURATE_FROM &&
            (i == 0 || fuzz_thorough) && !has_dashes(font))
            check_against_reversed(font, glyph, size, &image, &limits);
    }
    if (font->kerning && font->glyphs.count > 0)
        check_kerning(&renderer, font, choice);
    gc_renderer_free(&renderer);
}
