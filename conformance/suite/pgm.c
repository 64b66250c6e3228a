#include "conformance/suite/pgm.h"

#include "conformance/suite/scan.h"

typedef struct header {
    gc_bytes rest;
    gc_image *image;
    uint32_t places; /* how many comments gave one */
} header;

static void read_comment(header *pgm, gc_bytes text)
{
    int32_t left, top;

    if (cf_take_word(&text, "left") && cf_take_number(&text, CF_PGM_NUMBER_MAX, &left) &&
        cf_take_word(&text, "top") && cf_take_number(&text, CF_PGM_NUMBER_MAX, &top) &&
        cf_is_blank(text)) {
        pgm->image->left = left;
        pgm->image->top = top;
        pgm->places++;
    }
}

static bool take_field(header *pgm, uint32_t *field)
{
    int32_t number;

    while (cf_take_word(&pgm->rest, "#"))
        read_comment(pgm, cf_take_line(&pgm->rest));
    if (!cf_take_number(&pgm->rest, CF_PGM_NUMBER_MAX, &number) || number < 0)
        return false;
    *field = (uint32_t)number;
    return true;
}

static const char *take_pixels(gc_bytes rest, gc_image *image)
{
    const uint64_t size = (uint64_t)image->width * image->height;

    if (!cf_is_space(gc_u8(rest, 0)))
        return "the 255 in its header is not followed by a line feed";
    if (rest.size - 1 < size)
        return "it has fewer pixels than its width and height call for";
    if (rest.size - 1 > size)
        return gc_starts_with(rest, "\r\n")
                   ? "its line feeds became CRLF: write standard output in binary mode"
                   : "more bytes follow its last pixel";
    image->pixels = rest.data + 1;
    return NULL;
}

const char *cf_parse_pgm(gc_bytes bytes, gc_image *image)
{
    header pgm = {.rest = gc_slice(bytes, 2, SIZE_MAX), .image = image};
    uint32_t full_ink;

    *image = (gc_image){0};
    if (bytes.size == 0)
        return "it is empty";
    if (!gc_starts_with(bytes, "P5"))
        return "it does not begin with P5, the mark of a binary PGM";
    if (!take_field(&pgm, &image->width) || !take_field(&pgm, &image->height))
        return "its width and height are not two numbers from 0 to 1000000";
    if (!take_field(&pgm, &full_ink) || full_ink != 255)
        return "its greatest value is not 255";
    if (pgm.places != 1)
        return "its header needs exactly one comment line \"# left L top T\", with whole numbers";
    return take_pixels(pgm.rest, image);
}
