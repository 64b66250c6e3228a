/* FON spec, header offsets 20 to 41: fields that describe the font, and so can disagree with it. */
#include "fon/advice.h"
#include "fon/mend.h"

typedef struct extremes {
    uint32_t count, narrowest, widest; /* the last two are codes */
    bool has_width;
} extremes;

static uint32_t width_of(const fon_font *font, uint32_t code)
{
    return fon_character_of(font, code).width;
}

/* Of the characters that exist between two codes, and whether one has a given width. */
static extremes find_extremes(const fon_font *font, uint32_t from, uint32_t to, uint32_t width)
{
    extremes found = {0};
    uint32_t least = UINT32_MAX, most = 0;

    for (uint32_t code = from > font->lowest ? from : font->lowest;
         code <= to && code <= font->highest; code++) {
        const fon_character character = fon_character_of(font, code);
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

/* Widths that the checksum does not vouch for may be what is wrong. */
static gc_fix_kind resting_on_widths(const fon_decoder *dec, gc_fix_kind kind)
{
    return fon_is_sealed(dec) ? fon_resting_on(dec, FON_PART_CODES | FON_PART_WIDTHS, kind)
                              : GC_FIX_NONE;
}

static void report_width(const fon_decoder *dec, gc_rule_id rule, fon_field field, uint32_t code,
                         gc_fix_kind kind)
{
    const fon_font *const font = &dec->font;
    const uint32_t stated = fon_word(font, field);
    gc_diagnostic *const diagnostic =
        fon_report(dec, rule, fon_word_span(field), stated,
                   "the header gives %" PRIu32 " for the widest %s, but that is code %" PRIu32
                   ", of width %" PRIu32,
                   stated, field == FON_WIDEST ? "character" : "digit", code, width_of(font, code));

    fon_relate(dec, diagnostic, fon_entry_span(font, code), "its entry in the width table");
    fon_mend_number(dec, diagnostic, resting_on_widths(dec, kind), fon_word_span(field),
                    width_of(font, code));
}

static void report_monospaced(const fon_decoder *dec, uint32_t narrowest, uint32_t widest)
{
    const fon_font *const font = &dec->font;
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_MONOSPACED, fon_word_span(FON_FLAGS), width_of(font, narrowest),
                   "the font is flagged as monospaced, but code %" PRIu32 " has width %" PRIu32
                   " and code %" PRIu32 " has %" PRIu32,
                   narrowest, width_of(font, narrowest), widest, width_of(font, widest));

    gc_add_subject_number(&dec->job->diagnostics, diagnostic, width_of(font, widest));
    fon_relate(dec, diagnostic, fon_entry_span(font, narrowest), "the narrowest");
    fon_relate(dec, diagnostic, fon_entry_span(font, widest), "the widest");
    fon_mend_number(dec, diagnostic, resting_on_widths(dec, GC_FIX_SAFE), fon_word_span(FON_FLAGS),
                    fon_word(font, FON_FLAGS) & ~(uint32_t)FON_FLAG_MONOSPACED);
}

static void check_against_widths(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const extremes digits = find_extremes(font, '0', '9', fon_word(font, FON_DIGIT_WIDTH));
    const extremes all = find_extremes(font, 0, UINT16_MAX, 0);

    if (digits.count > 0 && !digits.has_width && fon_may_check(dec, FON_PART_CODES))
        report_width(dec, RULE_FON_DIGIT_WIDTH, FON_DIGIT_WIDTH, digits.widest,
                     digits.narrowest == digits.widest ? GC_FIX_SAFE : GC_FIX_UNSAFE);
    if (all.count == 0)
        return;
    /* Psion's fonts leave their widest symbols out on purpose, so a lower value may be meant. */
    if (width_of(font, all.widest) != fon_word(font, FON_WIDEST))
        report_width(dec, RULE_FON_WIDEST, FON_WIDEST, all.widest, GC_FIX_UNSAFE);
    if ((fon_word(font, FON_FLAGS) & FON_FLAG_MONOSPACED) && all.narrowest != all.widest)
        report_monospaced(dec, all.narrowest, all.widest);
}

static void check_flags(const fon_decoder *dec)
{
    const uint32_t flags = fon_word(&dec->font, FON_FLAGS);
    if (flags <= FON_FLAGS_DEFINED)
        return;

    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_FLAGS_UNKNOWN, fon_word_span(FON_FLAGS), flags & ~(uint32_t)FON_FLAGS_DEFINED,
        "the flags are 0x%04" PRIX32 ", but only bits 0 to 5 are defined", flags);
    fon_mend_number(dec, diagnostic, GC_FIX_UNSAFE, fon_word_span(FON_FLAGS),
                    flags & FON_FLAGS_DEFINED);
}

static bool is_control(uint8_t byte)
{
    return byte < ' ' || byte == 0x7F;
}

static void check_name(const fon_decoder *dec)
{
    const gc_bytes name = gc_slice(dec->font.bytes, FON_NAME, FON_NAME_SIZE);
    uint32_t first = 0;

    while (first < FON_NAME_SIZE && !is_control(name.data[first]))
        first++;
    if (first == FON_NAME_SIZE)
        return;

    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_NAME, fon_bytes_span(FON_NAME + first, 1), name.data[first],
        "the name holds the byte 0x%02X; expected text, padded with spaces", name.data[first]);
    uint8_t mended[FON_NAME_SIZE];
    bool has_ended = false, is_padding = true;

    for (uint32_t i = first; i < FON_NAME_SIZE; i++) {
        const uint8_t byte = name.data[i];
        has_ended |= byte == '\0';
        is_padding &= byte == '\0' || byte == ' ';
        mended[i] = has_ended || is_control(byte) ? ' ' : byte;
        if (is_control(byte) && i > first && byte != name.data[i - 1])
            gc_add_subject_number(&dec->job->diagnostics, diagnostic, byte);
    }
    fon_mend_bytes(dec, diagnostic, is_padding ? GC_FIX_SAFE : GC_FIX_UNSAFE,
                   fon_bytes_span(FON_NAME + first, FON_NAME_SIZE - first),
                   (gc_bytes){mended + first, FON_NAME_SIZE - first});
}

void fon_advise_on_header(const fon_decoder *dec)
{
    if (fon_has_table(&dec->font) && fon_may_check(dec, FON_PART_WIDTHS))
        check_against_widths(dec);
    check_flags(dec);
    check_name(dec);
}
