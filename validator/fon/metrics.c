/* FON spec, header offsets 16 to 60: fields that describe the font, and so can disagree with it. */
#include "fon/decoder.h"

static void check_field(const fon_decoder *dec, gc_rule_id rule, fon_field field, uint32_t expected,
                        const char *meaning)
{
    if (fon_field_of(dec, field) != expected)
        FON_REPORT(dec, rule, fon_word_span(field),
                   "offset %d holds %" PRIu32 "; expected %" PRIu32 ", %s", (int)field,
                   fon_field_of(dec, field), expected, meaning);
}

/* False if the height itself is in doubt, as all the fields that repeat it agree on another. */
static bool check_height(const fon_decoder *dec)
{
    const uint32_t ascent = fon_field_of(dec, FON_ASCENT);
    const uint32_t descent = fon_field_of(dec, FON_DESCENT);

    if (ascent + descent != dec->height) {
        gc_diagnostic *const diagnostic =
            FON_REPORT(dec, RULE_FON_HEIGHT_SUM, fon_word_span(FON_HEIGHT),
                       "the height is %" PRIu32 ", but ascent %" PRIu32 " and descent %" PRIu32
                       " make %" PRIu32,
                       dec->height, ascent, descent, ascent + descent);
        fon_relate(dec, diagnostic, fon_word_span(FON_DESCENT), "the descent");
        fon_relate(dec, diagnostic, fon_word_span(FON_ASCENT), "the ascent");
        if (fon_field_of(dec, FON_HEIGHT_AGAIN) == ascent + descent)
            return false;
    }
    check_field(dec, RULE_FON_HEIGHT_FIELD, FON_HEIGHT_AGAIN, dec->height, "the height");
    check_field(dec, RULE_FON_HEIGHT_8_FIELD, FON_HEIGHT_TIMES_8, 8 * dec->height & 0xFFFF,
                "8 times the height");
    return true;
}

typedef struct extremes {
    uint32_t count, narrowest, widest; /* the last two are codes */
    bool has_width;
} extremes;

static uint32_t width_of(const fon_decoder *dec, uint32_t code)
{
    return fon_character_of(dec, code).width;
}

/* Of the characters that exist between two codes, and whether one has a given width. */
static extremes find_extremes(const fon_decoder *dec, uint32_t from, uint32_t to, uint32_t width)
{
    extremes found = {0};
    uint32_t least = UINT32_MAX, most = 0;

    for (uint32_t code = from > dec->lowest ? from : dec->lowest;
         code <= to && code <= dec->highest; code++) {
        const fon_character character = fon_character_of(dec, code);
        if (!character.exists)
            continue;
        if (character.width < least) {
            least = character.width;
            found.narrowest = code;
        }
        if (found.count++ == 0 || character.width > most) {
            most = character.width;
            found.widest = code;
        }
        found.has_width |= character.width == width;
    }
    return found;
}

static void report_width(const fon_decoder *dec, gc_rule_id rule, fon_field field, uint32_t code)
{
    gc_diagnostic *const diagnostic =
        FON_REPORT(dec, rule, fon_word_span(field),
                   "the header gives %" PRIu32 " for the widest %s, but that is code %" PRIu32
                   ", of width %" PRIu32,
                   fon_field_of(dec, field), field == FON_WIDEST ? "character" : "digit", code,
                   width_of(dec, code));
    fon_relate(dec, diagnostic, fon_width_span(dec, code), "its entry in the width table");
}

static void check_against_widths(const fon_decoder *dec)
{
    const extremes digits = find_extremes(dec, '0', '9', fon_field_of(dec, FON_DIGIT_WIDTH));
    const extremes all = find_extremes(dec, 0, UINT16_MAX, 0);

    if (digits.count > 0 && !digits.has_width)
        report_width(dec, RULE_FON_DIGIT_WIDTH, FON_DIGIT_WIDTH, digits.widest);
    if (all.count == 0)
        return;
    if (width_of(dec, all.widest) != fon_field_of(dec, FON_WIDEST))
        report_width(dec, RULE_FON_WIDEST, FON_WIDEST, all.widest);
    if ((fon_field_of(dec, FON_FLAGS) & FON_FLAG_MONOSPACED) && all.narrowest != all.widest) {
        gc_diagnostic *const diagnostic = FON_REPORT(
            dec, RULE_FON_MONOSPACED, fon_word_span(FON_FLAGS),
            "the font is flagged as monospaced, but code %" PRIu32 " has width %" PRIu32
            " and code %" PRIu32 " has %" PRIu32,
            all.narrowest, width_of(dec, all.narrowest), all.widest, width_of(dec, all.widest));
        fon_relate(dec, diagnostic, fon_width_span(dec, all.narrowest), "the narrowest");
        fon_relate(dec, diagnostic, fon_width_span(dec, all.widest), "the widest");
    }
}

static void check_name(const fon_decoder *dec)
{
    for (uint32_t at = FON_NAME; at < FON_NAME + FON_NAME_SIZE; at++) {
        const unsigned byte = gc_u8(dec->input, at);
        if (byte < ' ' || byte == 0x7F) {
            FON_REPORT(dec, RULE_FON_NAME, ((gc_span){0, at, 1}),
                       "the name holds the byte 0x%02X; expected text, padded with spaces", byte);
            return;
        }
    }
}

void fon_check_metrics(const fon_decoder *dec)
{
    const uint32_t flags = fon_field_of(dec, FON_FLAGS);
    const bool height_holds = dec->height_known && check_height(dec);

    if (dec->widths_known)
        check_against_widths(dec);
    if (flags > FON_FLAGS_DEFINED)
        FON_REPORT(dec, RULE_FON_FLAGS_UNKNOWN, fon_word_span(FON_FLAGS),
                   "the flags are 0x%04" PRIX32 ", but only bits 0 to 5 are defined", flags);
    check_name(dec);
    if (dec->table.size > 0)
        check_field(dec, RULE_FON_TABLE_SIZE_FIELD, FON_TABLE_BYTES, (uint32_t)dec->table.size,
                    "the size of the width table");
    if (height_holds && dec->row_size_known)
        check_field(dec, RULE_FON_ROW_SIZE_FIELD, FON_ROW_BYTES, dec->row_size,
                    "the bytes in a row of the bitmap");
}
