#include "output/png.h"

#include <png.h>

enum {
    CHANNELS_OF_COLOUR = 3
};

/* libpng would print its own message. */
static void give_up(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static void write_rows(png_structp png, png_infop info, const gc_image *image, bool colour)
{
    const size_t row_size = (size_t)image->width * (colour ? CHANNELS_OF_COLOUR : 1);

    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_IHDR(png, info, image->width, image->height, 8,
                 colour ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_GRAY, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    /* Mostly flat colour: filters would cost time and save nothing. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
    png_write_info(png, info);
    if (!colour)
        png_set_invert_mono(png);
    for (uint32_t y = 0; y < image->height; y++)
        png_write_row(png, image->pixels + y * row_size);
    png_write_end(png, NULL);
}

static bool try_writing(png_structp png, png_infop info, const gc_image *image, bool colour)
{
    if (setjmp(png_jmpbuf(png)) != 0)
        return false;
    write_rows(png, info, image, colour);
    return true;
}

static bool write_png(FILE *stream, const gc_image *image, bool colour)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    png_infop info = png_create_info_struct(png);

    png_init_io(png, stream);
    const bool written = info && try_writing(png, info, image, colour);
    png_destroy_write_struct(&png, &info);
    return written;
}

bool gc_write_png(FILE *stream, const gc_image *image)
{
    return write_png(stream, image, false);
}

bool gc_write_colour_png(FILE *stream, const gc_image *image)
{
    return write_png(stream, image, true);
}
