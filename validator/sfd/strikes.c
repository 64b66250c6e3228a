/* Bitmap strikes. Spec: "Bitmap Fonts". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/fonts.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

enum {
    /* Of a BDFChar line: slot, width and box, before which may come the id and after it vwidth. */
    BITMAP_NUMBERS_LEAST = 6,
    BITMAP_NUMBERS_MOST = 8,
    MISFITS_MAX = 3,
    PROPERTY_IS_NUMBER = 2,
    PROPERTY_IS_REAL = 16
};

void sfd_begin_strike(sfd_parser *p)
{
    gc_strike strike = {.depth = 1};

    strike.size = (int32_t)sfd_integer(p, 1, INT16_MAX);
    const gc_span size_span = p->token;
    sfd_integer(p, 0, INT32_MAX);
    strike.ascent = sfd_short(p);
    strike.descent = sfd_short(p);
    if (sfd_next_is_number(p)) {
        strike.depth = sfd_int32(p);
        if (strike.depth != 1 && strike.depth != 2 && strike.depth != 4 && strike.depth != 8)
            sfd_fail(p, RULE_SFD_VALUE_RANGE, p->token,
                     "a depth of %" PRId32 " bits is out of range; expected 1, 2, 4 or 8",
                     strike.depth);
    }
    sfd_text(p);
    p->token = size_span;
    sfd_require_once(p, (uint32_t)strike.size << 4 | (uint32_t)strike.depth);

    p->strikes.depth = p->failed ? 0 : strike.depth;
    p->strikes.count++;
    p->strikes.misfits = 0;
    if (p->failed)
        strike.depth = 1;
    if (p->model)
        *GC_APPEND(p->arena, p->model->strikes) = strike;
}

void sfd_read_strike(sfd_parser *p)
{
    sfd_begin_strike(p);
    sfd_read_block(p, (sfd_block){.scope = IN_STRIKE, .end = "EndBitmapFont"});
}

/* A name, a type, and a number or quoted text, in which a quote is not escaped. */
static void read_property(sfd_parser *p)
{
    sfd_word(p);
    const int64_t type = sfd_integer(p, 0, PROPERTY_IS_REAL + 3);

    if ((type & ~(int64_t)PROPERTY_IS_REAL) > 3)
        sfd_fail(p, RULE_SFD_VALUE_RANGE, p->token,
                 "%" PRId64 " is no type of property; expected 0 to 3, or 16 to 19", type);
    if (type & PROPERTY_IS_NUMBER) {
        sfd_integer(p, INT32_MIN, UINT32_MAX);
        return;
    }
    if (sfd_peek(p) != '"')
        sfd_expected(p, "a string in double quotes");
    const gc_bytes text = sfd_text(p);
    if (text.size < 2 || text.data[text.size - 1] != '"')
        sfd_fail(p, RULE_SFD_STRING_UNCLOSED, p->token, "this string is never closed");
}

void sfd_read_strike_properties(sfd_parser *p)
{
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_block block = {.scope = IN_PROPERTIES, .end = "BDFEndProperties"};
    int64_t found = 0;
    bool all_counted = true;

    sfd_open_block(p, &block);
    for (; sfd_block_line(p); found++) {
        read_property(p);
        all_counted &= sfd_end_line(p);
        if (sfd_gives_up(p))
            return;
    }
    if (all_counted)
        sfd_check_count(p, count, found, "properties");
}

typedef struct pixel_reader {
    int32_t depth;
    uint32_t width, column;
    uint8_t greatest;
} pixel_reader;

/* At depth 1 a byte has eight pixels, high bit first, and rows are padded; otherwise it has one. */
static void take_pixels(sfd_parser *p, void *context, uint8_t byte)
{
    pixel_reader *const reader = context;

    if (reader->depth > 1) {
        const uint32_t full = (1U << reader->depth) - 1;
        reader->greatest = byte > reader->greatest ? byte : reader->greatest;
        if (p->model)
            *GC_APPEND(p->arena, p->model->pixels) =
                (uint8_t)(byte < full ? byte * 255U / full : 255);
        return;
    }
    for (uint32_t bit = 0x80; bit != 0 && reader->column < reader->width;
         bit >>= 1, reader->column++)
        *GC_APPEND(p->arena, p->model->pixels) = byte & bit ? 255 : 0;
    reader->column %= reader->width;
}

static bool read_pixels(sfd_parser *p, const gc_bitmap *bitmap)
{
    const int32_t depth = p->strikes.depth;
    const int64_t row = depth == 1 ? (bitmap->width + 7) / 8 : bitmap->width;
    const gc_span line = sfd_line_span(p);
    pixel_reader reader = {.depth = depth, .width = bitmap->width};
    const sfd_sink sink = {take_pixels, &reader};

    if (!sfd_ascii85(p, (sfd_count){row * bitmap->height, line},
                     p->model || depth > 1 ? &sink : NULL))
        return false;
    if (reader.greatest >> depth != 0)
        sfd_report(p, RULE_SFD_VALUE_RANGE, line,
                   "a pixel has the value %d, but a depth of %" PRId32 " allows at most %d",
                   reader.greatest, depth, (1 << depth) - 1);
    return true;
}

static size_t count_words(sfd_parser *p)
{
    const uint8_t *const start = p->cursor.at;
    size_t count = 0;

    while (count <= BITMAP_NUMBERS_MOST && sfd_word(p).size > 0)
        count++;
    p->cursor.at = start;
    return count;
}

static void read_box(sfd_parser *p, gc_bitmap *bitmap)
{
    const int64_t left = sfd_integer(p, INT16_MIN, INT16_MAX);
    const int64_t right = sfd_integer(p, left, INT16_MAX);
    const int64_t bottom = sfd_integer(p, INT16_MIN, INT16_MAX);
    const int64_t top = sfd_integer(p, bottom, INT16_MAX);

    bitmap->left = (int32_t)left;
    bitmap->top = (int32_t)top + 1;
    bitmap->width = (uint32_t)(right - left + 1);
    bitmap->height = (uint32_t)(top - bottom + 1);
}

void sfd_read_bitmap(sfd_parser *p)
{
    const size_t numbers = count_words(p);
    const bool has_gid = numbers > BITMAP_NUMBERS_LEAST;
    sfd_bitmap bitmap = {.strike = p->strikes.count - 1,
                         .naming = has_gid ? SFD_BY_GID : SFD_BY_SLOT};

    if (numbers < BITMAP_NUMBERS_LEAST)
        sfd_fail(p, RULE_SFD_SYNTAX, sfd_line_span(p),
                 "expected an id, a slot, a width and four sides, but found only %zu values",
                 numbers);
    bitmap.target = sfd_int32(p);
    bitmap.span = p->token;
    if (has_gid)
        sfd_integer(p, -1, INT32_MAX);
    bitmap.model.advance = sfd_short(p);
    read_box(p, &bitmap.model);
    if (sfd_more(p))
        sfd_short(p);

    if (!sfd_end_line(p) || p->strikes.depth == 0) {
        p->strikes.lost_bitmaps++;
        p->skipping = true;
        return;
    }
    bitmap.model.first_pixel = p->model ? p->model->pixels.count : 0;
    if (read_pixels(p, &bitmap.model)) {
        p->strikes.misfits = 0;
    } else {
        bitmap.model.width = bitmap.model.height = 0;
        /* When one bitmap after another has the wrong size, it is the depth that is wrong. */
        if (++p->strikes.misfits == MISFITS_MAX)
            p->strikes.depth = 0;
    }
    *GC_APPEND(p->arena, p->strikes.bitmaps) = bitmap;
}

void sfd_read_bitmap_reference(sfd_parser *p)
{
    sfd_bitmap_link link = {.strike = p->strikes.count - 1};

    for (size_t i = 0; i < 2; i++) {
        link.gids[i] = sfd_int32(p);
        link.spans[i] = p->token;
    }
    link.x = (int32_t)sfd_integer(p, INT16_MIN, INT16_MAX);
    link.y = (int32_t)sfd_integer(p, INT16_MIN, INT16_MAX);
    sfd_choice(p, "N S");
    if (sfd_end_line(p))
        *GC_APPEND(p->arena, p->strikes.links) = link;
}
