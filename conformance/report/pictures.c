#include "conformance/report/pictures.h"

#include <inttypes.h>
#include <nettle/base64.h>
#include <stdlib.h>

#include "output/png.h"
#include "raster/geometry.h"

enum {
    SHOWN_SIDE = 168, /* CSS pixels, at most, unless the image itself is larger */
    ZOOM_MAX = 16
};

typedef struct colour {
    uint8_t red, green, blue;
} colour;

typedef struct scene {
    const cf_reference *reference;
    const gc_image *actual;
    cf_tolerance tolerance;
    gc_image frame; /* without pixels */
} scene;

typedef colour painter(const scene *view, int64_t x, int64_t y);

static colour grey(uint32_t ink)
{
    const uint8_t light = (uint8_t)(255 - ink);

    return (colour){light, light, light};
}

static colour paint_expected(const scene *view, int64_t x, int64_t y)
{
    return grey(gc_ink_at(&view->reference->image, x, y));
}

static colour paint_actual(const scene *view, int64_t x, int64_t y)
{
    return grey(gc_ink_at(view->actual, x, y));
}

/* Over a faint copy of the glyph. A pixel outside the tolerance has the full colour. */
static colour paint_difference(const scene *view, int64_t x, int64_t y)
{
    const int expected = gc_ink_at(&view->reference->image, x, y);
    const uint8_t actual = gc_ink_at(view->actual, x, y);
    const int excess = actual - expected;

    if (cf_is_wrong_pixel(view->reference, view->tolerance, x, y, actual))
        return excess > 0 ? (colour){213, 38, 0} : (colour){0, 84, 214};
    if (abs(excess) <= CF_EXACT_PIXEL_ERROR)
        return grey((uint32_t)expected / 10);
    const uint8_t pale = (uint8_t)(230 - gc_min32(abs(excess), 70));
    return excess > 0 ? (colour){255, pale, pale} : (colour){pale, pale, 255};
}

static void write_base64(FILE *out, const uint8_t *data, size_t size)
{
    char group[4];

    for (size_t at = 0; at < size; at += 3) {
        base64_encode_raw(group, size - at < 3 ? size - at : 3, data + at);
        fwrite(group, sizeof group, 1, out);
    }
}

static bool write_png_text(FILE *out, const gc_image *image)
{
    char *png = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&png, &size);

    if (!memory)
        return false;
    bool is_made = gc_write_colour_png(memory, image);
    is_made &= fclose(memory) == 0;
    if (is_made)
        write_base64(out, (const uint8_t *)png, size);
    free(png);
    return is_made;
}

static bool write_picture(FILE *out, const scene *view, painter *paint, const char *caption)
{
    gc_image image = view->frame;
    const int64_t fit = SHOWN_SIDE / gc_max64(image.width, image.height);
    const uint32_t zoom = (uint32_t)gc_max64(1, gc_min64(fit, ZOOM_MAX));
    colour *pixels = calloc((size_t)image.width * image.height, sizeof *pixels);

    _Static_assert(sizeof(colour) == 3, "a colour is three bytes of a PNG");
    if (!pixels)
        return false;
    for (uint32_t row = 0; row < image.height; row++)
        for (uint32_t column = 0; column < image.width; column++)
            pixels[(size_t)row * image.width + column] =
                paint(view, (int64_t)image.left + column, (int64_t)image.top - 1 - row);
    image.pixels = (const uint8_t *)pixels;

    fprintf(out, "<figure><img alt=\"%s\" width=\"%" PRIu32 "\" src=\"data:image/png;base64,",
            caption, image.width * zoom);
    const bool is_written = write_png_text(out, &image);
    fprintf(out, "\"/><figcaption>%s</figcaption></figure>\n", caption);
    free(pixels);
    return is_written;
}

/* The box round both, with a margin of one pixel, so that it is never empty. */
static gc_image frame_round(const gc_image *a, const gc_image *b)
{
    if (b->width == 0 || b->height == 0)
        b = a;
    const int32_t left = gc_min32(a->left, b->left) - 1, top = gc_max32(a->top, b->top) + 1;
    const int32_t right = gc_max32(a->left + (int32_t)a->width, b->left + (int32_t)b->width) + 1;
    const int32_t bottom = gc_min32(a->top - (int32_t)a->height, b->top - (int32_t)b->height) - 1;

    return (gc_image){left, top, (uint32_t)(right - left), (uint32_t)(top - bottom), NULL};
}

bool cf_write_pictures(FILE *out, const cf_reference *reference, const gc_image *actual,
                       cf_tolerance tolerance)
{
    const scene view = {reference, actual, tolerance, frame_round(&reference->image, actual)};

    fputs("<div class=\"pictures\">\n", out);
    const bool is_written = write_picture(out, &view, paint_expected, "expected") &&
                            write_picture(out, &view, paint_actual, "actual") &&
                            write_picture(out, &view, paint_difference, "difference");
    fputs("</div>\n", out);
    return is_written;
}
