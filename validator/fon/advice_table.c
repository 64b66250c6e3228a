/* FON spec, the width table: entries that are valid, but that readers may take differently. */
#include "fon/advice.h"
#include "fon/mend.h"

static void check_last_word(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint32_t word = fon_entry(font, font->highest + 1);
    if (!(word & FON_MISSING))
        return;

    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_TABLE_END, fon_entry_span(font, font->highest + 1), word,
                   "the table's last word is 0x%04" PRIX32
                   "; the spec has it even, and its bit 0 means nothing",
                   word);
    fon_patch patch = {0};
    fon_patch_byte(dec, &patch, fon_entry_offset(font, font->highest + 1), word - FON_MISSING);
    fon_mend_body(dec, diagnostic, GC_FIX_UNSAFE, &patch);
}

static bool has_width(const fon_font *font, uint32_t code)
{
    return fon_entry(font, code) > 0 && fon_entry(font, code) <= FON_FAST_WIDTH_MAX;
}

/* Reports the widths from `first` on as one fault, and gives the last code that it covers. */
static uint32_t report_outside(fon_decoder *dec, uint32_t first, uint32_t end)
{
    const fon_font *const font = &dec->font;
    gc_diagnostics *const list = &dec->job->diagnostics;
    const bool is_below = first < font->lowest;
    const gc_span bound = fon_word_span(is_below ? FON_LOWEST : FON_HIGHEST);
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_FAST_RANGE, fon_entry_span(font, first), first,
        "code %" PRIu32 " has width %u, but the font's codes are %" PRIu32 " to %" PRIu32, first,
        (unsigned)fon_entry(font, first), font->lowest, font->highest);
    /* One wrong bound can leave many runs of codes outside. */
    const bool spans_gaps = gc_is_unsuppressed(list, RULE_FON_FAST_RANGE);
    uint32_t last = first;

    for (uint32_t code = first + 1; code < end && (spans_gaps || has_width(font, code)); code++)
        if (has_width(font, code)) {
            gc_add_subject_number(list, diagnostic, code);
            last = code;
        }
    gc_set_glyph_code(list, diagnostic, first);
    fon_relate(dec, diagnostic, bound, "the end of the range");
    fon_mend_number(dec, diagnostic, fon_resting_on(dec, FON_PART_CODES, GC_FIX_UNSAFE), bound,
                    is_below ? first : last);
    fon_doubt(dec, RULE_FON_FAST_RANGE, FON_PART_WIDTHS);
    return last;
}

static void check_unused_codes(fon_decoder *dec, uint32_t first, uint32_t end)
{
    for (uint32_t code = first; code < end; code++)
        if (has_width(&dec->font, code))
            code = report_outside(dec, code, end);
}

static bool has_characters(const fon_font *font)
{
    for (uint32_t code = font->lowest; code <= font->highest; code++)
        if (fon_character_of(font, code).exists)
            return true;
    return false;
}

void fon_advise_on_table(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    if (!fon_has_table(font) || !fon_may_check(dec, FON_PART_TABLE))
        return;

    if (font->fast) {
        check_unused_codes(dec, 0, font->lowest);
        check_unused_codes(dec, font->highest + 1, FON_FAST_TABLE_SIZE);
    } else {
        check_last_word(dec);
    }
    if (font->highest > FON_CODE_MAX && fon_may_check(dec, FON_PART_CODES))
        fon_report(dec, RULE_FON_CODE_HIGH, fon_word_span(FON_HIGHEST), font->highest,
                   "the highest code is %" PRIu32 ", but Psion text ends at 255", font->highest);
    if (!has_characters(font) && fon_may_check(dec, FON_PART_CODES | FON_PART_WIDTHS))
        fon_report(dec, RULE_FON_NO_GLYPHS, fon_entry_span(font, font->lowest), font->lowest,
                   "every code from %" PRIu32 " to %" PRIu32 " is missing", font->lowest,
                   font->highest);
}
