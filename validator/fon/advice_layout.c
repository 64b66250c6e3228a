/* FON spec, header offsets 14 to 18 and 42 to 60: fields that repeat the font's measures. */
#include "fon/advice.h"
#include "fon/mend.h"

static gc_diagnostic *check_field(const fon_decoder *dec, gc_rule_id rule, fon_field field,
                                  uint32_t expected, const char *meaning)
{
    const uint32_t found = fon_word(&dec->font, field);
    if (found == expected)
        return NULL;
    return fon_report(dec, rule, fon_word_span(field), found,
                      "offset %d holds %" PRIu32 "; expected %" PRIu32 ", %s", (int)field, found,
                      expected, meaning);
}

static void check_copy(const fon_decoder *dec, gc_rule_id rule, fon_field field, uint32_t parts,
                       uint32_t expected, const char *meaning)
{
    if (fon_may_check(dec, parts))
        fon_mend_number(dec, check_field(dec, rule, field, expected, meaning),
                        fon_resting_on(dec, parts, GC_FIX_SAFE), fon_word_span(field), expected);
}

static void check_height_sum(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint32_t ascent = fon_word(font, FON_ASCENT);
    const uint32_t descent = fon_word(font, FON_DESCENT);
    if (ascent + descent == font->height || !fon_may_check(dec, FON_PART_HEIGHT))
        return;

    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_HEIGHT_SUM, fon_word_span(FON_HEIGHT), ascent + descent,
        "the height is %" PRIu32 ", but ascent %" PRIu32 " and descent %" PRIu32 " make %" PRIu32,
        font->height, ascent, descent, ascent + descent);
    const gc_fix_kind kind = fon_resting_on(dec, FON_PART_HEIGHT, GC_FIX_UNSAFE);
    fon_font other = *font;

    fon_relate(dec, diagnostic, fon_word_span(FON_DESCENT), "the descent");
    fon_relate(dec, diagnostic, fon_word_span(FON_ASCENT), "the ascent");
    other.height = ascent + descent;
    if (fon_word(font, FON_HEIGHT_AGAIN) == other.height && fon_has_sound_bitmap(&other)) {
        /* All that repeats the height agrees on another. */
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_HEIGHT), other.height);
        fon_doubt(dec, RULE_FON_HEIGHT_SUM, FON_PART_HEIGHT | FON_PART_ROWS);
    } else if (ascent > font->height && descent <= font->height) {
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_ASCENT), font->height - descent);
    } else if (ascent <= font->height) {
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_DESCENT), font->height - ascent);
    }
}

static uint32_t widest_of(const fon_font *font)
{
    uint32_t widest = 0;
    for (uint32_t code = font->lowest; fon_has_table(font) && code <= font->highest; code++) {
        const fon_character character = fon_character_of(font, code);
        if (character.exists && character.width > widest)
            widest = character.width;
    }
    return widest;
}

/* Either word may be the stale one. The widest character shows what offset 58 should be. */
static void check_cell_size(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint16_t expected = fon_cell_size(font->height, fon_word(font, FON_CELL_WIDTH));
    gc_diagnostic *const diagnostic =
        check_field(dec, RULE_FON_HEIGHT_8_FIELD, FON_CELL_SIZE, expected,
                    "4 times the height times the word at offset 58");
    if (!diagnostic)
        return;

    const gc_fix_kind kind = fon_resting_on(dec, FON_PART_HEIGHT, GC_FIX_SAFE);
    const uint32_t usual = fon_usual_cell_width(widest_of(font));
    fon_relate(dec, diagnostic, fon_word_span(FON_CELL_WIDTH), "offset 58");
    if (fon_word(font, FON_CELL_SIZE) == fon_cell_size(font->height, usual))
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_CELL_WIDTH), usual);
    else
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_CELL_SIZE), expected);
}

/* Whether offsets 42, 50 and 52 together describe the same bytes in another way. */
static bool has_rival_layout(const fon_font *font)
{
    return !font->fast && fon_repeated_end(font) == font->end &&
           fon_word(font, FON_ROW_BYTES) != fon_row_size(font) &&
           fon_word(font, FON_HEIGHT_AGAIN) > 0;
}

void fon_advise_on_layout(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;

    check_height_sum(dec);
    /* They may be the right ones, so no fix is to write over them. */
    if (has_rival_layout(font))
        dec->doubts |= FON_PART_TABLE | FON_PART_WIDTHS | FON_PART_HEIGHT;
    if (fon_has_table(font))
        check_copy(dec, RULE_FON_TABLE_SIZE_FIELD, FON_TABLE_BYTES, FON_PART_TABLE,
                   fon_table_size(font), "the size of the width table");
    check_copy(dec, RULE_FON_HEIGHT_FIELD, FON_HEIGHT_AGAIN, FON_PART_HEIGHT, font->height,
               "the height");
    if (fon_has_table(font) && font->height > 0)
        check_copy(dec, RULE_FON_ROW_SIZE_FIELD, FON_ROW_BYTES,
                   FON_PART_END | FON_PART_HEIGHT | FON_PART_ROWS, fon_row_size(font),
                   "the bytes in a row of the bitmap");
    if (fon_may_check(dec, FON_PART_HEIGHT))
        check_cell_size(dec);
}

void fon_advise_on_trailing_data(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    if (font->end >= font->bytes.size || fon_ends_file(font, font->end) ||
        !fon_may_check(dec, FON_PART_END))
        return;

    const gc_span rest = fon_bytes_span(font->end, (uint32_t)font->bytes.size - font->end);
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_TRAILING_DATA, rest, rest.length,
                   "the font ends after %" PRIu32 " bytes, but the file has %zu",
                   dec->base + font->end, dec->base + font->bytes.size);
    fon_relate(dec, diagnostic, fon_word_span(FON_SIZE), "the size field");
    if (fon_is_sealed(dec))
        fon_mend_bytes(dec, diagnostic, GC_FIX_UNSAFE, rest, gc_bytes_of(""));
}
