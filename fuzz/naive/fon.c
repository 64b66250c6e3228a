#include <stdlib.h>
#include <string.h>

#include "naive.h"

enum {
    HEADER_SIZE = 62,
    MOST_CODES = 256,
    MOST_ROWS = 128
};

typedef struct reader {
    const uint8_t *data;
    bool fast;
    uint32_t lowest, highest, height, row_size;
    const uint8_t **rows;
    gtfcheck_fuzz_font *font;
} reader;

static uint32_t word(const uint8_t *data, size_t at)
{
    return data[at] | (uint32_t)data[at + 1] << 8;
}

static uint32_t crc_of(const uint8_t *data, size_t size)
{
    uint32_t crc = 0;
    for (size_t i = 0; i < size; i++) {
        crc ^= (uint32_t)data[i] << 8;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc << 1 ^ (crc >> 15) * 0x1021) & 0xFFFF;
    }
    return crc;
}

static void describe(const reader *r, uint32_t code, uint32_t left, uint32_t width)
{
    uint8_t *const pixels = malloc((size_t)width + 1);

    gtfcheck_fuzz_add_glyph(r->font, (int32_t)code, (int32_t)width);
    for (uint32_t y = 0; pixels && y < r->height; y++) {
        for (uint32_t x = 0; x < width; x++)
            pixels[x] = r->rows[y][(left + x) / 8] >> (left + x) % 8 & 1;
        gtfcheck_fuzz_add_row(r->font, pixels, width);
    }
    free(pixels);
}

static bool read_fast_glyphs(const reader *r)
{
    if (r->row_size != MOST_CODES || r->highest >= MOST_CODES)
        return false;
    for (uint32_t code = 0; code < MOST_CODES; code++) {
        const uint32_t width = r->data[HEADER_SIZE + code];
        if (width > (planted(BUG_FON_FAST_WIDTH) ? 9 : 8))
            return false;
        if (width > 0 && code >= r->lowest && code <= r->highest)
            describe(r, code, 8 * code, width > 8 ? 8 : width);
    }
    return true;
}

static bool read_normal_glyphs(const reader *r)
{
    const uint8_t *const table = r->data + HEADER_SIZE;
    const uint32_t last = word(table, 2 * (size_t)(r->highest - r->lowest + 1));
    uint16_t widths[MOST_CODES];

    if (last / 2 > 8 * r->row_size && !planted(BUG_FON_SHORT_ROWS))
        return false;
    for (uint32_t code = r->lowest; code <= r->highest; code++) {
        const uint32_t entry = word(table, 2 * (size_t)(code - r->lowest));
        const uint32_t next = word(table, 2 * (size_t)(code - r->lowest + 1));
        if (next > (last | 1) || (next / 2 < entry / 2 && !planted(BUG_FON_FALLING)))
            return false;
        if (entry % 2 != 0 && entry / 2 < next / 2 && !planted(BUG_FON_MISSING))
            return false;
        widths[code] = (uint16_t)((next / 2 - entry / 2) & (planted(BUG_FON_WIDE) ? 0x7F : 0xFFFF));
        if (entry % 2 == 0)
            describe(r, code, entry / 2, widths[code]);
    }
    return true;
}

static gtfcheck_fuzz_verdict read_body(reader r, size_t end)
{
    const size_t bitmap =
        HEADER_SIZE + (r.fast ? MOST_CODES : 2 * (size_t)(r.highest - r.lowest + 2));
    const uint8_t *rows[MOST_ROWS];

    if (bitmap > end || (r.height == 0 && !planted(BUG_FON_HEIGHT)))
        return GTFCHECK_FUZZ_REJECTED;
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): planted */
    if ((end - bitmap) % r.height != 0)
        return GTFCHECK_FUZZ_REJECTED;
    if ((r.highest >= MOST_CODES && !r.fast && !planted(BUG_FON_CODES)) ||
        (r.height > MOST_ROWS && !planted(BUG_FON_TALL)))
        return GTFCHECK_FUZZ_UNSUPPORTED;

    r.row_size = (uint32_t)(end - bitmap) / r.height;
    r.rows = rows;
    for (size_t y = 0; y < r.height; y++)
        rows[y] = r.data + bitmap + y * r.row_size;
    gtfcheck_fuzz_compare(r.font, GTFCHECK_FUZZ_BITMAPS);
    return (r.fast ? read_fast_glyphs(&r) : read_normal_glyphs(&r)) ? GTFCHECK_FUZZ_ACCEPTED
                                                                    : GTFCHECK_FUZZ_REJECTED;
}

gtfcheck_fuzz_verdict naive_read_fon(const uint8_t *data, size_t size, gtfcheck_fuzz_font *font)
{
    if (size < HEADER_SIZE)
        return GTFCHECK_FUZZ_REJECTED;
    const reader r = {.data = data,
                      .fast = memcmp(data, "FN1\xC5\x10\x10", 6) == 0,
                      .lowest = word(data, 10),
                      .highest = word(data, 12),
                      .height = word(data, 14),
                      .font = font};
    const size_t end = 10 + (size_t)word(data, 8);

    if ((!r.fast && memcmp(data, "FON\xE3\x30\x30", 6) != 0) || end < HEADER_SIZE || end > size ||
        r.lowest > r.highest || crc_of(data + HEADER_SIZE, end - HEADER_SIZE) != word(data, 6))
        return GTFCHECK_FUZZ_REJECTED;
    return read_body(r, end);
}
