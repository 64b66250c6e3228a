/* FON spec, "The header is followed, at offset 62, by the width table". */
#include "fon/decoder.h"

static uint16_t word_of(const fon_decoder *dec, uint32_t code)
{
    return gc_u16le(dec->table, 2 * (size_t)(code - dec->lowest));
}

gc_span fon_width_span(const fon_decoder *dec, uint32_t code)
{
    if (dec->fast)
        return (gc_span){0, FON_HEADER_SIZE + code, 1};
    return fon_word_span(FON_HEADER_SIZE + 2 * (code - dec->lowest));
}

/* The code must be in the font's range. */
fon_character fon_character_of(const fon_decoder *dec, uint32_t code)
{
    if (dec->fast) {
        const uint32_t width = gc_u8(dec->table, code);
        return (fon_character){width > 0, 8 * code,
                               width < FON_FAST_WIDTH_MAX ? width : FON_FAST_WIDTH_MAX};
    }
    const uint32_t column = fon_column(word_of(dec, code));
    const uint32_t next = fon_column(word_of(dec, code + 1));
    return (fon_character){!(word_of(dec, code) & FON_MISSING), column,
                           next > column ? next - column : 0};
}

static void blame(fon_decoder *dec, gc_diagnostic *diagnostic, uint32_t code)
{
    if (dec->fast || code <= dec->highest)
        gc_set_glyph_code(&dec->job->diagnostics, diagnostic, code);
    dec->widths_known = false;
}

static bool is_missing(const fon_decoder *dec, uint32_t code)
{
    return code <= dec->highest && (word_of(dec, code) & FON_MISSING);
}

/* The first code from this one on that exists, or the one past the highest. */
static uint32_t next_present(const fon_decoder *dec, uint32_t code)
{
    while (is_missing(dec, code))
        code++;
    return code;
}

/* Each word of a run is held to the word after the run, so one bad word is one fault. */
static bool check_missing_run(fon_decoder *dec, uint32_t first, uint32_t end)
{
    const unsigned expected = word_of(dec, end) | FON_MISSING;
    bool sound = true;

    for (uint32_t code = first; code < end; code++) {
        const unsigned word = word_of(dec, code);
        if (word == expected || (code + 1 < end && word == word_of(dec, code + 1)))
            continue;
        gc_diagnostic *const diagnostic =
            FON_REPORT(dec, RULE_FON_MISSING_WORD, fon_width_span(dec, code),
                       "the word of this missing character is 0x%04X; expected 0x%04X, the next "
                       "position with bit 0 set",
                       word, expected);
        fon_relate(dec, diagnostic, fon_width_span(dec, end), "the next position");
        blame(dec, diagnostic, code);
        sound = false;
    }
    return sound;
}

static void report_fall(fon_decoder *dec, uint32_t before, uint32_t code)
{
    const uint32_t from = fon_column(word_of(dec, before));
    const uint32_t to = fon_column(word_of(dec, code));
    /* If the position after is lower too, it is the earlier word that sticks out. */
    const bool spike = code <= dec->highest && fon_column(word_of(dec, code + 1)) < from &&
                       (before == dec->lowest || fon_column(word_of(dec, before - 1)) <= to);

    gc_diagnostic *const diagnostic =
        FON_REPORT(dec, RULE_FON_POSITION_ORDER, fon_width_span(dec, spike ? before : code),
                   "the position falls from column %" PRIu32 " to %" PRIu32
                   ", which gives code %" PRIu32 " a negative width",
                   from, to, before);
    fon_relate(dec, diagnostic, fon_width_span(dec, spike ? code : before),
               spike ? "the position after" : "the position before");
    blame(dec, diagnostic, spike || code > dec->highest ? before : code);
}

static void check_normal(fon_decoder *dec)
{
    const uint32_t last = dec->highest + 1;
    uint32_t before = 0;
    bool comparable = false;

    for (uint32_t first = dec->lowest; first <= last;) {
        const uint32_t code = next_present(dec, first);
        const bool sound = check_missing_run(dec, first, code);
        if (sound && comparable &&
            fon_column(word_of(dec, code)) < fon_column(word_of(dec, before)))
            report_fall(dec, before, code);
        comparable = sound;
        before = code;
        first = code + 1;
    }
    if (word_of(dec, last) & FON_MISSING)
        FON_REPORT(dec, RULE_FON_TABLE_END, fon_width_span(dec, last),
                   "the table's last word is 0x%04X; as twice the bitmap's width it must be even",
                   word_of(dec, last));
    if (dec->highest > FON_CODE_MAX)
        FON_REPORT(dec, RULE_FON_CODE_HIGH, fon_word_span(FON_HIGHEST),
                   "the highest code is %" PRIu32 ", but Psion text ends at 255", dec->highest);
}

static bool is_out_of_range(const fon_decoder *dec, uint32_t code)
{
    const uint32_t width = gc_u8(dec->table, code);
    return width > 0 && width <= FON_FAST_WIDTH_MAX && dec->range_known &&
           (code < dec->lowest || code > dec->highest);
}

static void check_fast(fon_decoder *dec)
{
    for (uint32_t code = 0; code < FON_FAST_TABLE_SIZE; code++) {
        const unsigned width = gc_u8(dec->table, code);
        const gc_span span = fon_width_span(dec, code);
        if (width > FON_FAST_WIDTH_MAX) {
            blame(dec,
                  FON_REPORT(dec, RULE_FON_FAST_WIDTH, span,
                             "the width is %u, but a fast font allows at most 8", width),
                  code);
        } else if (is_out_of_range(dec, code) && (code == 0 || !is_out_of_range(dec, code - 1))) {
            gc_diagnostic *const diagnostic = FON_REPORT(
                dec, RULE_FON_FAST_RANGE, span,
                "code %" PRIu32 " has width %u, but the font's codes are %" PRIu32 " to %" PRIu32,
                code, width, dec->lowest, dec->highest);
            fon_relate(dec, diagnostic,
                       fon_word_span(code < dec->lowest ? FON_LOWEST : FON_HIGHEST),
                       "the end of the range");
            blame(dec, diagnostic, code);
        }
    }
}

void fon_check_widths(fon_decoder *dec)
{
    if (dec->table.size == 0)
        return;
    dec->widths_known = dec->range_known;
    if (dec->fast)
        check_fast(dec);
    else
        check_normal(dec);

    for (uint32_t code = dec->lowest; dec->range_known && code <= dec->highest; code++)
        dec->job->glyph_count += fon_character_of(dec, code).exists;
    gc_require_within(&dec->job->arena, GTFCHECK_LIMIT_GLYPHS, dec->job->glyph_count);
    if (dec->widths_known && dec->job->glyph_count == 0)
        FON_REPORT(dec, RULE_FON_NO_GLYPHS, fon_width_span(dec, dec->lowest),
                   "every code from %" PRIu32 " to %" PRIu32 " is missing", dec->lowest,
                   dec->highest);
}
