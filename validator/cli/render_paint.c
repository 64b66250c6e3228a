/* Paints the glyphs of a picture, and a sheet's rules and labels. */
#include "cli/render_picture.h"
#include "raster/geometry.h"

enum {
    RULE_LEVEL = 40,
    LABEL_LEVEL = 150,
    LABEL_RISE = 3,
    POINTS_MARGIN = 8 /* in pixels of the canvas: room for the marks on the outermost points */
};

static const char label_characters[] = "0123456789ABCDEF#";

static const char *const label_rows[CLI_LABEL_HEIGHT] = {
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

/* Points belong to the outline, so they are never drawn over a strike that merely shares a size. */
const gc_bitmap *cli_bitmap_for(const cli_picture *picture, uint32_t glyph)
{
    const gc_bitmap *const bitmap = gc_choose_bitmap(picture->font, glyph, picture->size);
    return bitmap && picture->shows_points && !gc_lacks_outline(picture->font, bitmap) ? NULL
                                                                                       : bitmap;
}

gc_image cli_draw_glyph(cli_picture *picture, uint32_t glyph)
{
    picture->drawing = glyph;
    const gc_image image = gc_render_in_job(picture->renderer, picture->font, glyph, picture->size,
                                            cli_bitmap_for(picture, glyph), &picture->tally);
    picture->drawing = UINT32_MAX;
    return image;
}

/* The first byte of the pixel whose top left corner is (x, y). */
static uint8_t *pixel_at(const cli_canvas *canvas, int64_t x, int64_t y)
{
    return canvas->pixels +
           ((canvas->box.top - y) * canvas->width + x - canvas->box.left) * canvas->zoom;
}

static void set_ink(const cli_canvas *canvas, int64_t x, int64_t y, int32_t level)
{
    for (size_t row = 0; row < canvas->zoom; row++)
        memset(pixel_at(canvas, x, y) + row * canvas->width, level, canvas->zoom);
}

/* Adding to what is there leaves no seam where glyphs join. */
static void paint_glyph(cli_picture *picture, const cli_canvas *canvas, const cli_setting *at)
{
    const gc_image image = cli_draw_glyph(picture, at->glyph);
    const int64_t left = at->x + image.left, top = at->y + image.top;
    const uint8_t *level = image.pixels;

    for (int64_t y = top; y > top - image.height; y--)
        for (int64_t x = left; x < left + image.width; x++, level++)
            if (*level > 0)
                set_ink(canvas, x, y, gc_min32(*pixel_at(canvas, x, y) + *level, UINT8_MAX));
}

static void paint_label(const cli_canvas *canvas, const cli_cell *cell)
{
    const int64_t width = (int64_t)strlen(cell->label) * CLI_LABEL_WIDTH;
    const int64_t left = (cell->box.left + cell->box.right - width) / 2 + 1;

    for (int64_t x = 0; x < width; x++) {
        const char *const found = strchr(label_characters, cell->label[x / CLI_LABEL_WIDTH]);
        const int64_t column = (found - label_characters) * CLI_LABEL_WIDTH + x % CLI_LABEL_WIDTH;
        for (int64_t y = 0; y < CLI_LABEL_HEIGHT; y++)
            if (label_rows[y][column] == '#')
                set_ink(canvas, left + x, cell->box.bottom + LABEL_RISE + CLI_LABEL_HEIGHT - y,
                        LABEL_LEVEL);
    }
}

static void paint_rules(const cli_canvas *canvas, cli_box box)
{
    for (int64_t x = box.left; x <= box.right; x++) {
        set_ink(canvas, x, box.top, RULE_LEVEL);
        set_ink(canvas, x, box.bottom, RULE_LEVEL);
    }
    for (int64_t y = box.bottom; y <= box.top; y++) {
        set_ink(canvas, box.left, y, RULE_LEVEL);
        set_ink(canvas, box.right, y, RULE_LEVEL);
    }
}

static cli_canvas make_canvas(const cli_picture *picture)
{
    gc_arena *const arena = &picture->renderer->arena;
    const int64_t zoom = picture->zoom;
    const int64_t margin = picture->shows_points ? (POINTS_MARGIN + zoom - 1) / zoom : 0;
    cli_box box = {picture->box.left - margin, picture->box.right + margin,
                   picture->box.bottom - margin, picture->box.top + margin};

    /* Neither file format has empty images. */
    if (box.left == box.right || box.bottom == box.top)
        box = (cli_box){0, 1, 0, 1};
    const int64_t width = (box.right - box.left) * zoom, height = (box.top - box.bottom) * zoom;
    if (width > GC_REACH_MAX || height > GC_REACH_MAX)
        gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                        "the image would be more than 16777216 pixels wide or high");
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS, (uint64_t)(width * height));
    /* Glyphs without advances can be piled up, and each is painted in full. */
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                      picture->tally.pixels / 2 * picture->zoom * picture->zoom);
    return (cli_canvas){box, picture->zoom, (uint32_t)width, (uint32_t)height,
                        gc_allocate(arena, (uint64_t)(width * height), 1)};
}

cli_canvas cli_paint(cli_picture *picture)
{
    const cli_canvas canvas = make_canvas(picture);

    picture->tally = (gc_tally){0, 0};
    for (uint32_t i = 0; i < picture->settings.count; i++)
        paint_glyph(picture, &canvas, &picture->settings.items[i]);
    for (uint32_t i = 0; i < picture->cells.count; i++) {
        paint_rules(&canvas, picture->cells.items[i].box);
        paint_label(&canvas, &picture->cells.items[i]);
    }
    return canvas;
}
