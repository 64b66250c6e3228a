/* FON spec, "The bitmap immediately follows the width table": why it has no possible shape. */
#include "fon/explain.h"
#include "fon/mend.h"

/* A height that the header repeats, and that gives the rows the length it states; or 0. */
static uint32_t guess_height(const fon_font *font, gc_fix_kind *kind)
{
    const uint32_t heights[] = {fon_word(font, FON_HEIGHT_AGAIN),
                                (uint32_t)fon_word(font, FON_ASCENT) + fon_word(font, FON_DESCENT)};
    fon_font guess = *font;

    *kind = heights[0] == heights[1] ? GC_FIX_SAFE : GC_FIX_UNSAFE;
    for (size_t i = 0; i < GC_COUNT(heights); i++) {
        guess.height = heights[i];
        if (guess.height <= UINT16_MAX && fon_has_table(&guess) && fon_has_sound_bitmap(&guess) &&
            (guess.fast || fon_row_size(&guess) == fon_word(font, FON_ROW_BYTES)))
            return guess.height;
    }
    return 0;
}

/* Either field may be the wrong one; the header's second copy of the height tells which. */
static gc_diagnostic *report_size(const fon_decoder *dec, gc_rule_id rule)
{
    const fon_font *const font = &dec->font;
    const bool height_agrees = fon_word(font, FON_HEIGHT_AGAIN) == font->height;
    gc_diagnostic *const diagnostic =
        fon_report(dec, rule, fon_word_span(height_agrees ? FON_SIZE : FON_HEIGHT), font->height,
                   "the bitmap has %" PRIu32 " bytes, which is not %s the height, %" PRIu32,
                   fon_bitmap_size(font), font->fast ? "256 times" : "a multiple of", font->height);

    gc_add_subject_number(&dec->job->diagnostics, diagnostic, fon_bitmap_size(font));
    fon_relate(dec, diagnostic, fon_word_span(height_agrees ? FON_HEIGHT : FON_SIZE),
               height_agrees ? "the height" : "the size field");
    return diagnostic;
}

static gc_diagnostic *report_short_rows(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_ROW_SHORT, fon_entry_span(font, font->highest + 1), fon_columns(font),
        "the width table needs %" PRIu32 " columns, but %" PRIu32 " bytes in %" PRIu32
        " rows give %" PRIu32,
        fon_columns(font), fon_bitmap_size(font), font->height, 8 * fon_row_size(font));

    fon_relate(dec, diagnostic, fon_word_span(FON_HEIGHT), "the height");
    fon_relate(dec, diagnostic, fon_word_span(FON_SIZE), "the size field");
    return diagnostic;
}

/* Goes on with another height if one fits, and gives whether it did. */
static bool correct_height(fon_decoder *dec, gc_diagnostic *diagnostic, gc_rule_id rule)
{
    gc_fix_kind kind = GC_FIX_NONE;
    const uint32_t height = dec->doubts & FON_PART_ROWS ? 0 : guess_height(&dec->font, &kind);

    if (height == 0) {
        const bool height_agrees =
            dec->font.height > 0 && fon_word(&dec->font, FON_HEIGHT_AGAIN) == dec->font.height;
        fon_doubt(dec, rule, FON_PART_ROWS | (height_agrees ? 0 : FON_PART_HEIGHT));
        return false;
    }
    fon_mend_number(dec, diagnostic, fon_resting_on(dec, FON_PART_END, kind),
                    fon_word_span(FON_HEIGHT), height);
    if (kind != GC_FIX_SAFE)
        dec->doubts |= FON_PART_HEIGHT;
    dec->font.height = height;
    return true;
}

static bool may_check_rows(const fon_decoder *dec)
{
    return dec->font.height > 0 && fon_has_table(&dec->font) && fon_may_check(dec, FON_PART_ROWS);
}

void fon_explain_bitmap(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const gc_rule_id size_rule = font->fast ? RULE_FON_FAST_BITMAP : RULE_FON_BITMAP_SIZE;

    if (font->height == 0)
        (void)correct_height(dec,
                             fon_report(dec, RULE_FON_HEIGHT_ZERO, fon_word_span(FON_HEIGHT), 0,
                                        "the height is 0; it must be at least 1"),
                             RULE_FON_HEIGHT_ZERO);
    if (may_check_rows(dec) &&
        (font->fast ? !fon_has_sound_bitmap(font) : fon_bitmap_size(font) % font->height != 0))
        (void)correct_height(dec, report_size(dec, size_rule), size_rule);
    if (may_check_rows(dec) && !font->fast && fon_columns(font) > 8 * fon_row_size(font) &&
        !correct_height(dec, report_short_rows(dec), RULE_FON_ROW_SHORT))
        fon_doubt(dec, RULE_FON_ROW_SHORT, FON_PART_WIDTHS);
}
