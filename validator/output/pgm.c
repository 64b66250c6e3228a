#include "output/pgm.h"

#include <inttypes.h>

bool gc_write_pgm(FILE *stream, const gc_image *image)
{
    static const uint8_t no_ink = 0;
    static const gc_image blank = {.left = 0, .top = 1, .width = 1, .height = 1, .pixels = &no_ink};

    if (image->width == 0 || image->height == 0)
        image = &blank;
    return fprintf(stream, "P5\n# left %" PRId32 " top %" PRId32 "\n%" PRIu32 " %" PRIu32 "\n255\n",
                   image->left, image->top, image->width, image->height) > 0 &&
           fwrite(image->pixels, image->width, image->height, stream) == image->height;
}
