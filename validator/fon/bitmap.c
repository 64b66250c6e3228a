/* FON spec, "The bitmap immediately follows the width table". */
#include "fon/decoder.h"

static uint32_t bitmap_offset(const fon_decoder *dec)
{
    return FON_HEADER_SIZE + (uint32_t)dec->table.size;
}

/* Either field may be the wrong one; the header's second copy of the height tells which. */
static void report_size(fon_decoder *dec, gc_rule_id rule)
{
    const bool height_agrees = fon_field_of(dec, FON_HEIGHT_AGAIN) == dec->height;
    const gc_span span = fon_word_span(height_agrees ? FON_SIZE : FON_HEIGHT);

    gc_diagnostic *const diagnostic = FON_REPORT(
        dec, rule, span, "the bitmap has %zu bytes, which is not %s the height, %" PRIu32,
        dec->bitmap.size, dec->fast ? "256 times" : "a multiple of", dec->height);
    fon_relate(dec, diagnostic, fon_word_span(height_agrees ? FON_HEIGHT : FON_SIZE),
               height_agrees ? "the height" : "the size field");
    dec->row_size_known = false;
    dec->height_known = height_agrees;
}

static void check_fast_ink(const fon_decoder *dec, uint32_t code)
{
    const unsigned width = gc_u8(dec->table, code);

    for (uint32_t row = 0; width < FON_FAST_WIDTH_MAX && row < dec->height; row++) {
        const uint32_t at = row * FON_FAST_ROW_SIZE + code;
        if (gc_u8(dec->bitmap, at) >> width == 0)
            continue;
        gc_diagnostic *const diagnostic =
            FON_REPORT(dec, RULE_FON_FAST_INK, ((gc_span){0, bitmap_offset(dec) + at, 1}),
                       "row %" PRIu32 " is 0x%02X, which has ink to the right of the width, %u",
                       row, gc_u8(dec->bitmap, at), width);
        gc_set_glyph_code(&dec->job->diagnostics, diagnostic, code);
        fon_relate(dec, diagnostic, fon_width_span(dec, code), "the width");
        return;
    }
}

static bool report_ink_between(const fon_decoder *dec, uint32_t row, uint32_t from, uint32_t to)
{
    const gc_bytes pixels = gc_slice(dec->bitmap, (size_t)row * dec->row_size, dec->row_size);

    for (uint32_t column = from; column < to; column++) {
        if (!fon_pixel(pixels, column))
            continue;
        const uint32_t at = bitmap_offset(dec) + row * dec->row_size + column / 8;
        FON_REPORT(dec, RULE_FON_UNUSED_INK, ((gc_span){0, at, 1}),
                   "row %" PRIu32 " has ink in column %" PRIu32 ", which belongs to no character",
                   row, column);
        return true;
    }
    return false;
}

static void check_normal_rows(fon_decoder *dec)
{
    const uint32_t first = fon_column(gc_u16le(dec->table, 0));
    const uint32_t width = fon_column(gc_u16le(dec->table, dec->table.size - 2));
    const bool height_agrees = fon_field_of(dec, FON_HEIGHT_AGAIN) == dec->height;

    if (width > 8 * dec->row_size) {
        gc_diagnostic *const diagnostic =
            FON_REPORT(dec, RULE_FON_ROW_SHORT, fon_width_span(dec, dec->highest + 1),
                       "the width table needs %" PRIu32 " columns, but %zu bytes in %" PRIu32
                       " rows give %" PRIu32,
                       width, dec->bitmap.size, dec->height, 8 * dec->row_size);
        fon_relate(dec, diagnostic, fon_word_span(FON_HEIGHT), "the height");
        fon_relate(dec, diagnostic, fon_word_span(FON_SIZE), "the size field");
        dec->row_size_known = dec->widths_known = false;
        dec->height_known = height_agrees;
        return;
    }
    if (dec->row_size % 2 != 0)
        FON_REPORT(dec, RULE_FON_ROW_ODD, ((gc_span){0, bitmap_offset(dec), dec->row_size}),
                   "a row has %" PRIu32 " bytes; some readers expect an even number, %" PRIu32,
                   dec->row_size, dec->row_size + 1);
    for (uint32_t row = 0; dec->widths_known && height_agrees && row < dec->height; row++)
        if (report_ink_between(dec, row, 0, first) ||
            report_ink_between(dec, row, width, 8 * dec->row_size))
            return;
}

void fon_check_bitmap(fon_decoder *dec)
{
    if (!dec->row_size_known)
        return;
    dec->row_size = (uint32_t)(dec->bitmap.size / dec->height);

    if (dec->fast && dec->bitmap.size != (size_t)FON_FAST_ROW_SIZE * dec->height)
        report_size(dec, RULE_FON_FAST_BITMAP);
    else if (dec->bitmap.size % dec->height != 0)
        report_size(dec, RULE_FON_BITMAP_SIZE);
    else if (!dec->fast)
        check_normal_rows(dec);
    else
        for (uint32_t code = 0; code < FON_FAST_TABLE_SIZE; code++)
            check_fast_ink(dec, code);
}
