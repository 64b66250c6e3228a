/* FON spec, the bitmap: rows of an odd length, and ink that belongs to no character. */
#include "fon/advice.h"
#include "fon/crc.h"
#include "fon/mend.h"

static uint32_t stray_bits(const fon_decoder *dec, fon_change change)
{
    return change.value ^ gc_u8(dec->font.bytes, change.offset);
}

/* How many pixels the patch clears: the subject, so that more ink is another fault. */
static uint32_t count_cleared(const fon_decoder *dec, const fon_patch *patch)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < patch->count; i++)
        for (uint32_t bits = stray_bits(dec, patch->items[i]); bits != 0; bits &= bits - 1)
            count++;
    return count;
}

/* The bits of a byte that lie left of a column, if the byte starts at column `start`. */
static uint32_t bits_before(uint32_t column, uint32_t start)
{
    return column <= start ? 0 : column - start >= 8 ? UINT8_MAX : (1U << (column - start)) - 1;
}

static void keep_bits(const fon_decoder *dec, fon_patch *patch, uint32_t offset, uint32_t bits)
{
    fon_patch_byte(dec, patch, offset, gc_u8(dec->font.bytes, offset) & bits);
}

static void check_fast_ink(fon_decoder *dec, uint32_t code)
{
    const fon_font *const font = &dec->font;
    const uint32_t width = fon_entry(font, code);
    fon_patch patch = {0};

    for (uint32_t at = fon_bitmap_offset(font) + code; at < font->end; at += FON_FAST_ROW_SIZE)
        keep_bits(dec, &patch, at, bits_before(width, 0));
    if (patch.count == 0)
        return;

    const uint32_t at = patch.items[0].offset;
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_FAST_INK, fon_bytes_span(at, 1), count_cleared(dec, &patch),
        "row %" PRIu32 " is 0x%02X, which has ink to the right of the width, %" PRIu32,
        (at - fon_bitmap_offset(font)) / FON_FAST_ROW_SIZE, gc_u8(font->bytes, at), width);
    gc_set_glyph_code(&dec->job->diagnostics, diagnostic, code);
    fon_relate(dec, diagnostic, fon_entry_span(font, code), "the width");
    fon_mend_body(dec, diagnostic, fon_resting_on(dec, FON_PART_ROWS, GC_FIX_UNSAFE), &patch);
}

static void check_unused_ink(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint32_t first = fon_column(fon_entry(font, font->lowest)), end = fon_columns(font);
    const uint32_t bitmap = fon_bitmap_offset(font), row_size = fon_row_size(font);
    fon_patch patch = {0};

    for (uint32_t row = bitmap; row < bitmap + font->height * row_size; row += row_size)
        for (uint32_t x = 0; x < row_size; x++)
            if (8 * x < first || 8 * x + 8 > end)
                keep_bits(dec, &patch, row + x,
                          bits_before(end, 8 * x) & ~bits_before(first, 8 * x));
    if (patch.count == 0)
        return;

    const uint32_t at = patch.items[0].offset;
    uint32_t column = (at - bitmap) % row_size * 8;
    for (uint32_t bits = stray_bits(dec, patch.items[0]); bits % 2 == 0; bits /= 2)
        column++;
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_UNUSED_INK, fon_bytes_span(at, 1), count_cleared(dec, &patch),
                   "row %" PRIu32 " has ink in column %" PRIu32 ", which belongs to no character",
                   (at - bitmap) / row_size, column);
    fon_mend_body(dec, diagnostic, fon_resting_on(dec, FON_PART_ROWS, GC_FIX_UNSAFE), &patch);
}

/* Adds a zero byte to each row, and brings the header up to date. */
static void pad_rows(const fon_decoder *dec, gc_diagnostic *diagnostic)
{
    const fon_font *const font = &dec->font;
    const uint32_t table_size = fon_table_size(font), row_size = fon_row_size(font);
    const uint32_t size = table_size + (row_size + 1) * font->height;
    uint8_t *const body = gc_allocate(&dec->job->arena, size, 1);

    memcpy(body, font->bytes.data + FON_HEADER_SIZE, table_size);
    for (uint32_t y = 0; y < font->height; y++)
        memcpy(body + table_size + y * (row_size + 1), fon_row(font, y).data, row_size);
    fon_mend_number(dec, diagnostic, GC_FIX_SAFE, fon_word_span(FON_CHECKSUM),
                    fon_crc((gc_bytes){body, size}));
    fon_mend_number(dec, diagnostic, GC_FIX_SAFE, fon_word_span(FON_SIZE),
                    FON_HEADER_SIZE + size - FON_SIZE_BASE);
    fon_mend_number(dec, diagnostic, GC_FIX_SAFE, fon_word_span(FON_ROW_BYTES), row_size + 1);
    fon_mend_bytes(dec, diagnostic, GC_FIX_SAFE,
                   fon_bytes_span(fon_bitmap_offset(font), fon_bitmap_size(font)),
                   (gc_bytes){body + table_size, size - table_size});
}

static void check_row_size(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint32_t row_size = fon_row_size(font);
    if (row_size % 2 == 0)
        return;

    const gc_span row = fon_bytes_span(fon_bitmap_offset(font), (uint32_t)fon_row(font, 0).size);
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_ROW_ODD, row, row_size,
                   "a row has %" PRIu32 " bytes; some readers expect an even number, %" PRIu32,
                   row_size, row_size + 1);
    /* A member of a collection cannot grow without moving those after it. */
    if (diagnostic && dec->base == 0 && dec->doubts == 0 && fon_is_sealed(dec) &&
        font->end + font->height <= FON_END_MAX)
        pad_rows(dec, diagnostic);
}

void fon_advise_on_bitmap(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    if (!fon_has_table(font) || !fon_may_check(dec, FON_PART_END | FON_PART_ROWS))
        return;

    if (font->fast) {
        for (uint32_t code = 0; code <= FON_CODE_MAX; code++)
            check_fast_ink(dec, code);
        return;
    }
    check_row_size(dec);
    if (fon_may_check(dec, FON_PART_WIDTHS))
        check_unused_ink(dec);
}
