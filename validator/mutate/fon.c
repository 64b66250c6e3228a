/* Mutates a FON's fields, widths and bitmap, then usually repairs its size and CRC. */
#include <string.h>

#include "edit.h"

enum {
    AT_CRC = 6,
    AT_SIZE = 8,
    AT_LOWEST = 10,
    AT_HIGHEST = 12,
    AT_HEIGHT = 14,
    AT_DESCENT = 16,
    AT_ASCENT = 18,
    AT_DIGIT_WIDTH = 20,
    AT_WIDEST = 22,
    AT_FLAGS = 24,
    AT_NAME = 26,
    AT_TABLE_SIZE = 42,
    AT_HEIGHT_AGAIN = 50,
    AT_ROW_SIZE = 52,
    AT_EIGHT_HEIGHTS = 56,
    HEADER_SIZE = 62,
    SIZE_ORIGIN = 10,
    NAME_SIZE = 16,
    FAST_CODES = 256,
    FAST_WIDTH = 8,
    MOST_CODES = 300,
    MOST_WIDTH = 300,
    MOST_HEIGHT = 300
};

/* All that decides where a font's bytes go. A width of 0 is a missing character. */
typedef struct shape {
    bool fast;
    uint32_t lowest, count, height;
    uint32_t widths[MOST_CODES];
} shape;

static uint32_t field(const fuzz_mutation *m, size_t at)
{
    return fuzz_get(m, at, 2);
}

static void set_field(fuzz_mutation *m, size_t at, uint32_t value)
{
    fuzz_put(m, at, 2, value);
}

static bool is_fast(const fuzz_mutation *m)
{
    return fuzz_get(m, 1, 1) == 'N';
}

static uint32_t table_size(const fuzz_mutation *m)
{
    return is_fast(m) ? FAST_CODES
                      : 2 * ((field(m, AT_HIGHEST) - field(m, AT_LOWEST) + 2) & 0xFFFF);
}

/* CRC-16/XMODEM, a byte at a time, from the width table to the declared end. */
static void repair_crc(fuzz_mutation *m)
{
    const size_t end = SIZE_ORIGIN + field(m, AT_SIZE);
    uint32_t crc = 0;
    for (size_t at = HEADER_SIZE; at < end && at < m->size; at++) {
        uint32_t top = crc >> 8 ^ m->data[at];
        top ^= top >> 4;
        crc = (crc << 8 ^ top << 12 ^ top << 5 ^ top) & 0xFFFF;
    }
    set_field(m, AT_CRC, crc);
}

void fuzz_repair_fon(fuzz_mutation *m)
{
    set_field(m, AT_SIZE, (uint32_t)m->size - SIZE_ORIGIN);
    repair_crc(m);
}

static uint32_t some_value(fuzz_mutation *m, uint32_t old)
{
    const uint32_t other = field(m, 2 * (size_t)fuzz_below(m, HEADER_SIZE / 2));
    const uint32_t flipped = old ^ 1U << fuzz_below(m, 16);
    const uint32_t values[] = {0,       1,       8,       9,       255,     256,
                               0x7FFF,  0x8000,  0xFFFF,  old - 1, old + 1, old - 2,
                               old + 2, old * 2, old / 2, other,   flipped, flipped};
    return FUZZ_PICK(m, values);
}

static void change_field(fuzz_mutation *m)
{
    const uint32_t last = fuzz_one_in(m, 4) ? HEADER_SIZE - 2 : AT_FLAGS;
    const size_t at = AT_LOWEST + 2 * (size_t)fuzz_below(m, (last - AT_LOWEST) / 2 + 1);
    set_field(m, at, some_value(m, field(m, at)));
}

static void shift_codes(fuzz_mutation *m)
{
    const uint32_t span = field(m, AT_HIGHEST) - field(m, AT_LOWEST);
    const uint32_t moved = some_value(m, field(m, AT_LOWEST));
    const uint32_t lowest = fuzz_one_in(m, 2) ? moved : moved - span;
    set_field(m, AT_LOWEST, lowest);
    set_field(m, AT_HIGHEST, lowest + span);
}

static void change_name(fuzz_mutation *m)
{
    const uint32_t any = fuzz_below(m, 256);
    const uint32_t fills[] = {0, ' ', 'A', '"', '%', any};
    const uint32_t fill = FUZZ_PICK(m, fills), from = fuzz_below(m, NAME_SIZE);
    const uint32_t to = fuzz_one_in(m, 2) ? from + 1 : NAME_SIZE;
    for (uint32_t i = from; i < to; i++)
        fuzz_put(m, AT_NAME + i, 1, fill);
}

static void change_width_entry(fuzz_mutation *m)
{
    const size_t width = is_fast(m) ? 1 : 2, entries = table_size(m) / width;
    const size_t index = entries > 0 && fuzz_one_in(m, 4) ? entries - 1 : fuzz_below(m, entries);
    const size_t at = HEADER_SIZE + width * index;
    const uint32_t next = fuzz_get(m, at + width, width);
    const uint32_t changed = some_value(m, fuzz_get(m, at, width));
    const uint32_t values[] = {next, next | 1, changed, changed};
    fuzz_put(m, at, width, FUZZ_PICK(m, values));
}

static void change_pixels(fuzz_mutation *m)
{
    const size_t start = HEADER_SIZE + table_size(m);
    if (start < m->size) {
        const size_t at = start + fuzz_below(m, m->size - start);
        m->data[at] = (uint8_t)fuzz_below(m, 256);
    }
}

/* Makes every row a little longer or shorter, so that the bitmap still divides by the height. */
static void resize_rows(fuzz_mutation *m)
{
    const size_t change = (size_t)field(m, AT_HEIGHT) * fuzz_amount(m, 3), end = m->size;
    if (fuzz_one_in(m, 2) && change < end)
        m->size -= change;
    else if (fuzz_resize(m, end, 0, change))
        memset(m->data + end, 0, change);
}

static shape some_shape(fuzz_mutation *m)
{
    shape font = {.fast = fuzz_one_in(m, 4)};
    const bool monospaced = fuzz_one_in(m, 4);

    font.count = fuzz_amount(m, font.fast ? FAST_CODES : MOST_CODES);
    font.height = fuzz_amount(m, font.fast ? 12 : MOST_HEIGHT);
    if (font.count < FAST_CODES)
        font.lowest = fuzz_one_in(m, 4) ? '0' % (FAST_CODES + 1 - font.count)
                                        : fuzz_below(m, FAST_CODES + 1 - font.count);
    const uint32_t usual = fuzz_amount(m, font.fast ? FAST_WIDTH : MOST_WIDTH);
    for (uint32_t i = 0; i < font.count; i++)
        if (!fuzz_one_in(m, 6))
            font.widths[i] = monospaced ? usual : 1 + fuzz_below(m, usual);
    return font;
}

static void write_header(fuzz_mutation *m, const shape *font, uint32_t row_size)
{
    static const uint8_t signatures[2][6] = {{'F', 'O', 'N', 227, 48, 48},
                                             {'F', 'N', '1', 197, 16, 16}};
    uint32_t widest = 0;
    for (uint32_t i = 0; i < font->count; i++) {
        widest = font->widths[i] > widest ? font->widths[i] : widest;
        if (font->lowest + i == '0')
            set_field(m, AT_DIGIT_WIDTH, font->widths[i]);
    }
    memcpy(m->data, signatures[font->fast], sizeof signatures[0]);
    memset(m->data + AT_NAME, ' ', NAME_SIZE);
    m->data[AT_NAME] = 'F';
    set_field(m, AT_LOWEST, font->lowest);
    set_field(m, AT_HIGHEST, font->lowest + font->count - 1);
    set_field(m, AT_HEIGHT, font->height);
    set_field(m, AT_DESCENT, font->height / 4);
    set_field(m, AT_ASCENT, font->height - font->height / 4);
    set_field(m, AT_WIDEST, widest);
    set_field(m, AT_TABLE_SIZE, table_size(m));
    set_field(m, AT_HEIGHT_AGAIN, font->height);
    set_field(m, AT_ROW_SIZE, row_size);
    set_field(m, AT_EIGHT_HEIGHTS, 8 * font->height);
}

static void write_fast_body(fuzz_mutation *m, const shape *font)
{
    for (uint32_t i = 0; i < font->count; i++) {
        uint8_t *const column = m->data + HEADER_SIZE + font->lowest + i;
        column[0] = (uint8_t)font->widths[i];
        for (size_t row = 1; row <= font->height; row++)
            column[row * FAST_CODES] = (uint8_t)fuzz_below(m, (size_t)1 << font->widths[i]);
    }
}

static void write_normal_body(fuzz_mutation *m, const shape *font)
{
    uint32_t position = 0;
    for (uint32_t i = 0; i < font->count; i++) {
        set_field(m, HEADER_SIZE + 2 * i, 2 * position + (font->widths[i] == 0));
        position += font->widths[i];
    }
    set_field(m, HEADER_SIZE + 2 * font->count, 2 * position);
    for (size_t at = HEADER_SIZE + table_size(m); at < m->size; at++)
        m->data[at] = (uint8_t)fuzz_below(m, 256);
}

/* A change of range, height or width moves nearly every byte, so the font is written anew. */
static void reshape(fuzz_mutation *m)
{
    const shape font = some_shape(m);
    uint32_t pixels = 0;
    for (uint32_t i = 0; i < font.count; i++)
        pixels += font.widths[i];
    const uint32_t row_size = font.fast ? FAST_CODES : (pixels + 15) / 16 * 2;
    const uint32_t table = font.fast ? FAST_CODES : 2 * (font.count + 1);

    if (!fuzz_resize(m, 0, m->size, HEADER_SIZE + table + row_size * font.height))
        return;
    memset(m->data, 0, m->size);
    write_header(m, &font, row_size);
    (font.fast ? write_fast_body : write_normal_body)(m, &font);
}

void fuzz_reshape_fon(fuzz_mutation *m)
{
    reshape(m);
    fuzz_repair_fon(m);
}

static void repair_mostly(fuzz_mutation *m)
{
    switch (fuzz_below(m, 32)) {
    case 0:
        break;
    case 1:
        set_field(m, AT_SIZE, some_value(m, field(m, AT_SIZE)));
        repair_crc(m);
        break;
    case 2:
        repair_crc(m);
        break;
    case 3:
        fuzz_repair_fon(m);
        set_field(m, AT_CRC, field(m, AT_CRC) << 8 | field(m, AT_CRC) >> 8);
        break;
    default:
        fuzz_repair_fon(m);
    }
}

void fuzz_mutate_fon(fuzz_mutation *m)
{
    static fuzz_step *const steps[] = {
        change_field,       change_field,       change_field,  shift_codes, change_name,
        change_width_entry, change_pixels,      resize_rows,   reshape,     fuzz_truncate,
        fuzz_scramble,      change_width_entry, fuzz_scramble,
    };
    FUZZ_PICK(m, steps)(m);
    repair_mostly(m);
}
