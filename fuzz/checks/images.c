#include "fuzz/checks/images.h"

#include <png.h>
#include <stdlib.h>

#include "conformance/suite/pgm.h"
#include "draw/layout.h"
#include "draw/paint.h"
#include "fuzz/checks/capture.h"
#include "fuzz/checks/subject.h"
#include "output/pgm.h"
#include "output/png.h"

enum {
    SIZE = 12
};

typedef struct drawing {
    gc_picture picture;
    uint32_t glyph;
    bool is_sheet;
    gc_image image;
} drawing;

static void check_pgm(const gc_image *image)
{
    const size_t size = (size_t)image->width * image->height;
    fuzz_capture out;
    gc_image read;

    fuzz_start_capture(&out);
    fuzz_end_capture(&out, gc_write_pgm(out.stream, image));
    const char *const fault = cf_parse_pgm(fuzz_captured(&out), &read);
    /* The protocol's reader takes no image that lies very far from the pen. */
    if (abs(image->left) <= CF_PGM_NUMBER_MAX && abs(image->top) <= CF_PGM_NUMBER_MAX)
        FUZZ_REQUIRE(!fault && read.left == image->left && read.top == image->top &&
                         read.width == image->width && read.height == image->height &&
                         memcmp(read.pixels, image->pixels, size) == 0,
                     "a PGM changes when it is read back", "%s", fault ? fault : "its pixels");
    free(out.text);
}

static void check_png(const gc_image *image, bool is_colour)
{
    png_image read = {.version = PNG_IMAGE_VERSION};
    fuzz_capture out;

    fuzz_start_capture(&out);
    fuzz_end_capture(&out, (is_colour ? gc_write_colour_png : gc_write_png)(out.stream, image));
    FUZZ_REQUIRE(png_image_begin_read_from_memory(&read, out.text, out.size) &&
                     read.width == image->width && read.height == image->height &&
                     read.format == (is_colour ? PNG_FORMAT_RGB : PNG_FORMAT_GRAY),
                 "an output is not the PNG that was meant", "%s", read.message);
    const size_t size = (size_t)image->width * image->height * (is_colour ? 3 : 1);
    uint8_t *const pixels = malloc(size);
    FUZZ_REQUIRE(pixels && png_image_finish_read(&read, NULL, pixels, 0, NULL),
                 "an output is not the PNG that was meant", "%s", read.message);
    for (size_t i = 0; i < size; i++)
        FUZZ_REQUIRE(pixels[i] == (is_colour ? image->pixels[i] : UINT8_MAX - image->pixels[i]),
                     "a PNG changes when it is read back", "at byte %zu", i);
    free(pixels);
    free(out.text);
}

static void draw(void *context)
{
    drawing *const work = context;

    if (work->is_sheet)
        gc_lay_out_sheet(&work->picture, NULL);
    else
        gc_lay_out_glyph(&work->picture, work->glyph);
    work->image = gc_paint(&work->picture, work->picture.shows_points);
}

void fuzz_check_images(const gc_font *font, uint32_t choice)
{
    const gc_limits limits = fuzz_options().limits;
    const bool is_colour = choice & 1;
    gc_renderer renderer;

    if (font->glyphs.count == 0)
        return;
    gc_renderer_init(&renderer, NULL, &limits);
    drawing work = {gc_start_picture(&renderer, font, SIZE), choice / 4 % font->glyphs.count,
                    .is_sheet = choice % 4 == 2};
    work.picture.shows_points = is_colour;
    if (gc_arena_run(&renderer.arena, draw, &work) == GTFCHECK_OK) {
        check_png(&work.image, is_colour);
        if (!is_colour)
            check_pgm(&work.image);
    }
    gc_renderer_free(&renderer);
}
