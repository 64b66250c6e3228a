#include "draw/paint.h"

#include "draw/points.h"
#include "raster/geometry.h"

enum {
    CHANNELS = 3,
    RULE_LEVEL = 40,
    LABEL_LEVEL = 150,
    LABEL_RISE = 3,
    POINTS_MARGIN = 8 /* in pixels of the canvas: room for the marks on the outermost points */
};

typedef struct tint {
    uint8_t paper[CHANNELS], ink[CHANNELS];
} tint;

static const char label_characters[] = "0123456789ABCDEF#";

static const char *const label_rows[GC_LABEL_HEIGHT] = {
    ".###. ..#.. .###. ####. #..#. ##### .###. ##### .###. .###. .###. ####. .#### ####. ##### "
    "##### "
    ".#.#. ",
    "#...# .##.. #...# ....# #..#. #.... #.... ....# #...# #...# #...# #...# #.... #...# #.... "
    "#.... "
    ".#.#. ",
    "#...# ..#.. ....# ....# #..#. #.... #.... ...#. #...# #...# #...# #...# #.... #...# #.... "
    "#.... "
    "##### ",
    "#...# ..#.. ..##. .###. ##### ####. ####. ...#. .###. .#### ##### ####. #.... #...# ####. "
    "####. "
    ".#.#. ",
    "#...# ..#.. .#... ....# ...#. ....# #...# ..#.. #...# ....# #...# #...# #.... #...# #.... "
    "#.... "
    "##### ",
    "#...# ..#.. #.... ....# ...#. ....# #...# ..#.. #...# ....# #...# #...# #.... #...# #.... "
    "#.... "
    ".#.#. ",
    ".###. .###. ##### ####. ...#. ####. .###. ..#.. .###. .###. #...# ####. .#### ####. ##### "
    "#.... "
    ".#.#. ",
};

/* The first byte of the pixel whose top left corner is (x, y). */
static uint8_t *pixel_at(const gc_canvas *canvas, int64_t x, int64_t y)
{
    return canvas->pixels +
           ((canvas->box.top - y) * canvas->width + x - canvas->box.left) * canvas->zoom;
}

static void set_ink(const gc_canvas *canvas, int64_t x, int64_t y, int32_t level)
{
    for (size_t row = 0; row < canvas->zoom; row++)
        memset(pixel_at(canvas, x, y) + row * canvas->width, level, canvas->zoom);
}

/* Adding to what is there leaves no seam where glyphs join. */
static void paint_glyph(gc_picture *picture, const gc_canvas *canvas, const gc_placed_glyph *at)
{
    const gc_image image = gc_draw_glyph(picture, at->glyph);
    const int64_t left = at->x + image.left, top = at->y + image.top;
    const uint8_t *level = image.pixels;

    for (int64_t y = top; y > top - image.height; y--)
        for (int64_t x = left; x < left + image.width; x++, level++)
            if (*level > 0)
                set_ink(canvas, x, y, gc_min32(*pixel_at(canvas, x, y) + *level, UINT8_MAX));
}

/* For the glyph just drawn. The flags, one for each glyph, are made when first needed. */
static void note_unpainted(gc_picture *picture, uint32_t glyph, bool **is_noted)
{
    const uint32_t unpainted = gc_last_unpainted(picture->renderer);

    if (unpainted == 0)
        return;
    if (!*is_noted)
        *is_noted =
            gc_allocate(&picture->renderer->arena, picture->font->glyphs.count, sizeof(bool));
    for (size_t kind = 0; kind < GC_UNPAINTED_COUNT && !(*is_noted)[glyph]; kind++)
        if (unpainted >> kind & 1 && picture->unpainted[kind].count++ == 0)
            picture->unpainted[kind].first = glyph;
    (*is_noted)[glyph] = true;
}

static void paint_label(const gc_canvas *canvas, const gc_cell *cell)
{
    const int64_t width = (int64_t)strlen(cell->label) * GC_LABEL_WIDTH;
    const int64_t left = (cell->box.left + cell->box.right - width) / 2 + 1;

    for (int64_t x = 0; x < width; x++) {
        const char *const found = strchr(label_characters, cell->label[x / GC_LABEL_WIDTH]);
        const int64_t column = (found - label_characters) * GC_LABEL_WIDTH + x % GC_LABEL_WIDTH;
        for (int64_t y = 0; y < GC_LABEL_HEIGHT; y++)
            if (label_rows[y][column] == '#')
                set_ink(canvas, left + x, cell->box.bottom + LABEL_RISE + GC_LABEL_HEIGHT - y,
                        LABEL_LEVEL);
    }
}

static void paint_rules(const gc_canvas *canvas, gc_box box, int32_t level)
{
    for (int64_t x = box.left; x <= box.right; x++) {
        set_ink(canvas, x, box.top, level);
        set_ink(canvas, x, box.bottom, level);
    }
    for (int64_t y = box.bottom; y <= box.top; y++) {
        set_ink(canvas, box.left, y, level);
        set_ink(canvas, box.right, y, level);
    }
}

static gc_canvas make_canvas(const gc_picture *picture)
{
    gc_arena *const arena = &picture->renderer->arena;
    const int64_t zoom = picture->zoom;
    const int64_t margin = picture->shows_points ? (POINTS_MARGIN + zoom - 1) / zoom : 0;
    gc_box box = {picture->box.left - margin, picture->box.right + margin,
                  picture->box.bottom - margin, picture->box.top + margin};

    /* Neither file format has empty images. */
    if (box.left == box.right || box.bottom == box.top)
        box = (gc_box){0, 1, 0, 1};
    const int64_t width = (box.right - box.left) * zoom, height = (box.top - box.bottom) * zoom;
    if (width > GC_REACH_MAX || height > GC_REACH_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                        "the image would be more than 16777216 pixels wide or high");
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, (uint64_t)(width * height));
    /* Glyphs without advances can be piled up, and each is painted in full. */
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                      picture->tally.pixels / 2 * picture->zoom * picture->zoom);
    return (gc_canvas){box, picture->zoom, (uint32_t)width, (uint32_t)height,
                       gc_allocate(arena, (uint64_t)(width * height), 1)};
}

static void paint_cell(const gc_canvas *canvas, const gc_cell *cell)
{
    const gc_box box = cell->box;

    paint_rules(canvas, box, RULE_LEVEL);
    if (cell->is_marked)
        paint_rules(canvas, (gc_box){box.left + 1, box.right - 1, box.bottom + 1, box.top - 1},
                    UINT8_MAX);
    paint_label(canvas, cell);
}

static void colour_box(const gc_canvas *canvas, gc_box box, const tint *colours, uint8_t *pixels)
{
    const size_t width = (size_t)(box.right - box.left) * canvas->zoom;
    const size_t corner = (size_t)(pixel_at(canvas, box.left, box.top) - canvas->pixels);

    for (size_t y = 0; y < (size_t)(box.top - box.bottom) * canvas->zoom; y++) {
        for (size_t i = 0; i < width * CHANNELS; i++) {
            const size_t row = corner + y * canvas->width;
            const int paper = colours->paper[i % CHANNELS], ink = colours->ink[i % CHANNELS];
            pixels[row * CHANNELS + i] =
                (uint8_t)(paper + (ink - paper) * canvas->pixels[row + i / CHANNELS] / UINT8_MAX);
        }
    }
}

static const uint8_t *in_colour(const gc_picture *picture, const gc_canvas *canvas)
{
    static const tint plain = {{255, 255, 255}, {0, 0, 0}},
                      marked = {{255, 228, 225}, {180, 20, 20}};
    uint8_t *const pixels =
        gc_allocate(&picture->renderer->arena, (uint64_t)canvas->width * canvas->height, CHANNELS);

    colour_box(canvas, canvas->box, &plain, pixels);
    for (uint32_t i = 0; i < picture->cells.count; i++)
        if (picture->cells.items[i].is_marked)
            colour_box(canvas, picture->cells.items[i].box, &marked, pixels);
    return pixels;
}

gc_image gc_paint(gc_picture *picture, bool colour)
{
    const gc_canvas canvas = make_canvas(picture);
    gc_image image = {(int32_t)(canvas.box.left * canvas.zoom),
                      (int32_t)(canvas.box.top * canvas.zoom), canvas.width, canvas.height,
                      canvas.pixels};
    bool *is_noted = NULL;

    picture->tally = (gc_tally){0, 0};
    for (uint32_t i = 0; i < picture->settings.count; i++) {
        paint_glyph(picture, &canvas, &picture->settings.items[i]);
        note_unpainted(picture, picture->settings.items[i].glyph, &is_noted);
    }
    for (uint32_t i = 0; i < picture->cells.count; i++)
        paint_cell(&canvas, &picture->cells.items[i]);
    if (picture->shows_points)
        image.pixels = gc_show_points(picture, &canvas, colour);
    else if (colour)
        image.pixels = in_colour(picture, &canvas);
    return image;
}
