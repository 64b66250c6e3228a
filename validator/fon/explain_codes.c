/* FON spec, header offsets 10 and 12. In a normal font, a wrong code moves the whole bitmap. */
#include "fon/explain.h"
#include "fon/mend.h"

typedef struct guess {
    fon_font font;
    gc_fix_kind kind; /* GC_FIX_NONE if there is no guess */
} guess;

static fon_font with_codes(const fon_font *font, uint32_t lowest, uint32_t highest)
{
    fon_font changed = *font;
    changed.lowest = lowest;
    changed.highest = highest;
    return changed;
}

static bool is_readable(const fon_font *font)
{
    return fon_has_sound_table(font) && fon_has_sound_bitmap(font);
}

/* A fast font's table shows which codes the range must take in. */
static guess guess_fast_codes(const fon_font *font)
{
    uint32_t first = 0, last = FON_CODE_MAX;

    while (first < FON_CODE_MAX && fon_entry(font, first) == 0)
        first++;
    while (last > first && fon_entry(font, last) == 0)
        last--;
    if (font->highest <= first && last <= font->lowest && font->lowest <= FON_CODE_MAX)
        return (guess){with_codes(font, font->highest, font->lowest), GC_FIX_SAFE};
    if (font->highest > FON_CODE_MAX && font->lowest <= first)
        return (guess){with_codes(font, font->lowest, FON_CODE_MAX), GC_FIX_SAFE};
    return (guess){
        with_codes(font, font->lowest < first ? font->lowest : first,
                   font->highest > last && font->highest <= FON_CODE_MAX ? font->highest : last),
        GC_FIX_UNSAFE};
}

/* Offset 42 shows how many codes a normal font has, but not which end of the range is wrong. */
static guess guess_normal_codes(const fon_font *font)
{
    const uint32_t stated = fon_word(font, FON_TABLE_BYTES);
    const fon_font swapped = with_codes(font, font->highest, font->lowest);

    if (font->lowest > font->highest && fon_table_size(&swapped) == stated && is_readable(&swapped))
        return (guess){swapped, GC_FIX_SAFE};
    if (stated < fon_normal_table_size(0, 0) || stated % 2 != 0 || stated == fon_table_size(font) ||
        fon_repeated_end(font) != font->end)
        return (guess){swapped, is_readable(&swapped) ? GC_FIX_UNSAFE : GC_FIX_NONE};

    const uint32_t span = stated / 2 - 2;
    if (font->lowest + span > FON_CODE_MAX && font->highest >= span &&
        (font->highest <= FON_CODE_MAX || font->lowest + span > UINT16_MAX))
        return (guess){with_codes(font, font->highest - span, font->highest), GC_FIX_UNSAFE};
    if (font->lowest + span > UINT16_MAX)
        return (guess){with_codes(font, 0, span), GC_FIX_UNSAFE};
    return (guess){with_codes(font, font->lowest, font->lowest + span), GC_FIX_UNSAFE};
}

static guess guess_codes(const fon_font *font)
{
    return font->fast ? guess_fast_codes(font) : guess_normal_codes(font);
}

static void adopt(fon_decoder *dec, gc_diagnostic *diagnostic, gc_rule_id rule, const guess *codes)
{
    const gc_fix_kind kind = fon_resting_on(dec, FON_PART_END, codes->kind);

    if (codes->font.lowest != dec->font.lowest)
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_LOWEST), codes->font.lowest);
    if (codes->font.highest != dec->font.highest)
        fon_mend_number(dec, diagnostic, kind, fon_word_span(FON_HIGHEST), codes->font.highest);
    if (codes->kind != GC_FIX_SAFE)
        fon_doubt(dec, rule, FON_PART_CODES);
    if (codes->kind != GC_FIX_NONE)
        dec->font = codes->font;
}

static void explain_order(fon_decoder *dec)
{
    const fon_font font = dec->font;
    const guess codes = guess_codes(&font);
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_CODE_ORDER, fon_word_span(FON_LOWEST), font.lowest,
        "the lowest code, %" PRIu32 ", is above the highest, %" PRIu32, font.lowest, font.highest);

    gc_add_subject_number(&dec->job->diagnostics, diagnostic, font.highest);
    fon_relate(dec, diagnostic, fon_word_span(FON_HIGHEST), "the highest code");
    adopt(dec, diagnostic, RULE_FON_CODE_ORDER, &codes);
}

static void explain_fast_high(fon_decoder *dec, uint32_t highest)
{
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_FAST_CODE_HIGH, fon_word_span(FON_HIGHEST), highest,
                   "the highest code is %" PRIu32 ", but a fast font ends at 255", highest);

    if (dec->font.highest == highest) {
        const guess codes = guess_codes(&dec->font);
        adopt(dec, diagnostic, RULE_FON_FAST_CODE_HIGH, &codes);
    }
}

static void explain_count(fon_decoder *dec)
{
    const fon_font font = dec->font;
    const guess codes = guess_codes(&font);
    if (codes.kind == GC_FIX_NONE || fon_table_size(&codes.font) == fon_table_size(&font))
        return;

    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_CODE_COUNT, fon_word_span(FON_HIGHEST), font.lowest,
                   "codes %" PRIu32 " to %" PRIu32 " need a width table of %" PRIu32
                   " bytes, but the font is laid out for one of %" PRIu32,
                   font.lowest, font.highest, fon_table_size(&font), fon_table_size(&codes.font));
    gc_add_subject_number(&dec->job->diagnostics, diagnostic, font.highest);
    fon_relate(dec, diagnostic, fon_word_span(FON_LOWEST), "the lowest code");
    fon_relate(dec, diagnostic, fon_word_span(FON_TABLE_BYTES), "the table's size");
    adopt(dec, diagnostic, RULE_FON_CODE_COUNT, &codes);
}

/* The codes are as right as can be told, so it is the size that leaves their table no room. */
static void explain_no_room(fon_decoder *dec)
{
    fon_font *const font = &dec->font;
    const uint32_t stated = font->end - FON_SIZE_BASE;

    fon_report(dec, RULE_FON_SIZE, fon_word_span(FON_SIZE), stated,
               "the size field is %" PRIu32 ", but the header and width table alone need %" PRIu32,
               stated, fon_bitmap_offset(font) - FON_SIZE_BASE);
    fon_doubt(dec, RULE_FON_SIZE, FON_PART_END | FON_PART_TABLE | FON_PART_WIDTHS | FON_PART_ROWS);
    font->end = font->bytes.size < FON_END_MAX ? (uint32_t)font->bytes.size : FON_END_MAX;
}

void fon_explain_codes(fon_decoder *dec)
{
    const fon_font stated = dec->font;

    if (stated.lowest > stated.highest)
        explain_order(dec);
    else if (!stated.fast && !is_readable(&stated))
        explain_count(dec);
    if (stated.fast && stated.highest > FON_CODE_MAX)
        explain_fast_high(dec, stated.highest);
    if (fon_bitmap_offset(&dec->font) > dec->font.end)
        explain_no_room(dec);
}
