/* FON spec, the size field and the checksum: where the width table and the bitmap lie. */
#include "fon/crc.h"
#include "fon/decoder.h"

static uint16_t crc_between(const fon_decoder *dec, size_t from, size_t to)
{
    return fon_crc(gc_slice(dec->input, from, to - from));
}

/* What the writer seems to have computed, or NULL. */
static const char *explain_checksum(const fon_decoder *dec, uint32_t bitmap, uint32_t end)
{
    const uint16_t stored = gc_u16le(dec->input, FON_CHECKSUM);
    const gc_bytes covered = gc_slice(dec->input, FON_HEADER_SIZE, end - FON_HEADER_SIZE);
    const struct {
        size_t from, to;
        const char *name;
    } ranges[] = {
        {FON_SIZE, end, "the CRC from offset 8"},
        {FON_SIZE_BASE, end, "the CRC from offset 10"},
        {FON_HEADER_SIZE, bitmap, "the CRC of the width table alone"},
        {bitmap, end, "the CRC of the bitmap alone"},
        {FON_HEADER_SIZE, dec->input.size, "the CRC up to the end of the file, past the bitmap"},
    };

    if (stored == 0)
        return "what a writer leaves when it computes none";
    if (fon_crc(covered) == (uint16_t)(stored << 8 | stored >> 8))
        return "the right value with its bytes swapped";
    for (size_t i = 0; i < GC_COUNT(ranges); i++)
        if (ranges[i].from < ranges[i].to &&
            crc_between(dec, ranges[i].from, ranges[i].to) == stored)
            return ranges[i].name;
    return fon_crc_variant(covered, stored);
}

static void check_checksum(const fon_decoder *dec, uint32_t bitmap, uint32_t end)
{
    const uint32_t stored = fon_field_of(dec, FON_CHECKSUM);
    const uint32_t computed = crc_between(dec, FON_HEADER_SIZE, end);
    if (stored == computed)
        return;

    const char *const cause = explain_checksum(dec, bitmap, end);
    FON_REPORT(dec, RULE_FON_CHECKSUM, fon_word_span(FON_CHECKSUM),
               "the checksum is 0x%04" PRIX32 ", but the width table and bitmap give 0x%04" PRIX32
               "%s%s",
               stored, computed, cause ? "; the stored value is " : "", cause ? cause : "");
}

/* Whether a table of this size leaves a bitmap of the shape that the header describes. */
static bool fits(const fon_decoder *dec, uint32_t table_size, size_t end)
{
    const uint32_t row_size = dec->fast ? FON_FAST_ROW_SIZE : fon_field_of(dec, FON_ROW_BYTES);
    return (uint64_t)FON_HEADER_SIZE + table_size + (uint64_t)row_size * dec->height == end;
}

/* Whether a normal font could be read with a table of this size, offsets 42 to 60 aside. */
static bool is_readable(const fon_decoder *dec, uint32_t table_size, uint32_t end)
{
    const uint32_t bitmap = FON_HEADER_SIZE + table_size;
    const uint16_t last = gc_u16le(dec->input, bitmap - 2);

    if (bitmap > end || (end - bitmap) % dec->height != 0 || (last & FON_MISSING))
        return false;
    for (uint32_t at = FON_HEADER_SIZE + 2; at < bitmap; at += 2)
        if (fon_column(gc_u16le(dec->input, at)) < fon_column(gc_u16le(dec->input, at - 2)))
            return false;
    return fon_column(last) <= (end - bitmap) / dec->height * 8;
}

/* A wrong code moves the bitmap's start, and would show as many faults in table and bitmap. */
static bool check_code_count(const fon_decoder *dec, uint32_t table_size, uint32_t end)
{
    const uint32_t stated = fon_field_of(dec, FON_TABLE_BYTES);
    if (!dec->height_known || stated == table_size || stated < 4 || stated % 2 != 0 ||
        !fits(dec, stated, end) || is_readable(dec, table_size, end))
        return true;

    gc_diagnostic *const diagnostic =
        FON_REPORT(dec, RULE_FON_CODE_COUNT, fon_word_span(FON_HIGHEST),
                   "codes %" PRIu32 " to %" PRIu32 " need a width table of %" PRIu32
                   " bytes, but the font is laid out for one of %" PRIu32,
                   dec->lowest, dec->highest, table_size, stated);
    fon_relate(dec, diagnostic, fon_word_span(FON_LOWEST), "the lowest code");
    fon_relate(dec, diagnostic, fon_word_span(FON_TABLE_BYTES), "the table's size");
    return false;
}

static void report_truncated(const fon_decoder *dec, uint32_t end)
{
    const size_t size = dec->input.size;
    const bool whole = crc_between(dec, FON_HEADER_SIZE, size) == fon_field_of(dec, FON_CHECKSUM);

    FON_REPORT(dec, RULE_FON_TRUNCATED, fon_word_span(FON_SIZE),
               "the size field, %" PRIu32 ", calls for a file of %" PRIu32
               " bytes, but this one has %zu%s",
               end - FON_SIZE_BASE, end, size,
               whole ? "; the checksum fits what is there, so the field is at fault" : "");
}

/* Where the bitmap ends, or 0 if that is not known. */
static uint32_t check_size(const fon_decoder *dec, uint32_t table_size, uint32_t end)
{
    const size_t size = dec->input.size;
    const uint32_t stored = fon_field_of(dec, FON_CHECKSUM);

    if (end > size) {
        report_truncated(dec, end);
        return 0;
    }
    if (end < FON_HEADER_SIZE + table_size) {
        FON_REPORT(dec, RULE_FON_SIZE, fon_word_span(FON_SIZE),
                   "the size field is %" PRIu32
                   ", but the header and width table alone need %" PRIu32,
                   end - FON_SIZE_BASE, FON_HEADER_SIZE + table_size - FON_SIZE_BASE);
        return 0;
    }
    if (end == size)
        return end;
    if (fits(dec, table_size, size) && crc_between(dec, FON_HEADER_SIZE, size) == stored) {
        FON_REPORT(dec, RULE_FON_SIZE, fon_word_span(FON_SIZE),
                   "the size field is %" PRIu32
                   ", but the checksum and the bitmap's shape show that it should be %zu",
                   end - FON_SIZE_BASE, size - FON_SIZE_BASE);
        return 0;
    }
    gc_diagnostic *const diagnostic =
        FON_REPORT(dec, RULE_FON_TRAILING_DATA, ((gc_span){0, end, (uint32_t)(size - end)}),
                   "the font ends after %" PRIu32 " bytes, but the file has %zu", end, size);
    fon_relate(dec, diagnostic, fon_word_span(FON_SIZE), "the size field");
    return end;
}

void fon_read_layout(fon_decoder *dec)
{
    const uint32_t declared_end = FON_SIZE_BASE + fon_field_of(dec, FON_SIZE);
    uint32_t table_size = FON_FAST_TABLE_SIZE;

    if (!dec->fast) {
        table_size = dec->range_known ? fon_normal_table_size(dec->lowest, dec->highest) : 0;
        if (dec->range_known && declared_end <= dec->input.size &&
            !check_code_count(dec, table_size, declared_end)) {
            dec->range_known = false;
            table_size = 0;
        }
    }
    const uint32_t bitmap = FON_HEADER_SIZE + table_size;
    const uint32_t end = check_size(dec, table_size, declared_end);

    if (gc_has(dec->input, FON_HEADER_SIZE, table_size) &&
        (bitmap <= declared_end || fits(dec, table_size, dec->input.size)))
        dec->table = gc_slice(dec->input, FON_HEADER_SIZE, table_size);
    if (end == 0)
        return;
    check_checksum(dec, bitmap, end);
    if (table_size > 0) {
        dec->bitmap = gc_slice(dec->input, bitmap, end - bitmap);
        dec->row_size_known = dec->height_known;
    }
}
