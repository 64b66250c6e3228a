/*
 * All that the kit needs. This "decoder" reads a FON's codes and advances, and is too trusting:
 *
 *     kit.sh --format fon --time 10s kit/example.c
 */
#include <string.h>

#include "gtfcheck_fuzz.h"

static int word(const uint8_t *data, size_t at)
{
    return data[at] | data[at + 1] << 8;
}

gtfcheck_fuzz_verdict gtfcheck_fuzz_decode(gtfcheck_format format, const uint8_t *data, size_t size,
                                           gtfcheck_fuzz_font *font)
{
    if (format != GTFCHECK_FORMAT_FON || (size >= 3 && memcmp(data, "FN1", 3) == 0))
        return GTFCHECK_FUZZ_UNSUPPORTED;
    if (size < 62 || memcmp(data, "FON\xE3\x30\x30", 6) != 0)
        return GTFCHECK_FUZZ_REJECTED;

    gtfcheck_fuzz_compare(font, GTFCHECK_FUZZ_GLYPHS);
    size_t at = 62;
    for (int code = word(data, 10); code <= word(data, 12); code++, at += 2)
        if (word(data, at) % 2 == 0)
            gtfcheck_fuzz_add_glyph(font, code, (word(data, at + 2) - word(data, at)) / 2);
    return GTFCHECK_FUZZ_ACCEPTED;
}
