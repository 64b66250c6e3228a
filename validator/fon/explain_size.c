/* FON spec, header offset 8. The checksum and offsets 42, 50 and 52 can each show the true end. */
#include "fon/explain.h"
#include "fon/mend.h"

static fon_font ending_at(const fon_font *font, uint64_t end)
{
    fon_font guess = *font;
    guess.end = end <= FON_END_MAX ? (uint32_t)end : 0;
    return guess;
}

static gc_diagnostic *report_truncated(const fon_decoder *dec, const char *evidence)
{
    const fon_font *const font = &dec->font;
    gc_diagnostic *const diagnostic = fon_report(
        dec, RULE_FON_TRUNCATED, fon_word_span(FON_SIZE), font->end - FON_SIZE_BASE,
        "the size field, %" PRIu32 ", calls for a %s of %" PRIu32 " bytes, but this one has %zu%s",
        font->end - FON_SIZE_BASE, dec->base > 0 ? "font" : "file", font->end, font->bytes.size,
        evidence);
    gc_add_subject_number(&dec->job->diagnostics, diagnostic, (int64_t)font->bytes.size);
    return diagnostic;
}

/* Reports the field as wrong, and goes on with the end that the witnesses give. */
static void correct_size(fon_decoder *dec, uint32_t end, bool by_checksum, bool by_shape)
{
    const uint32_t stated = dec->font.end - FON_SIZE_BASE;
    const bool is_past_file = dec->font.end > dec->font.bytes.size;
    gc_diagnostic *const diagnostic =
        is_past_file
            ? report_truncated(
                  dec, by_checksum ? "; the checksum fits what is there, so the field is at fault"
                                   : "; the bitmap's shape fits what is there")
            : fon_report(dec, RULE_FON_SIZE, fon_word_span(FON_SIZE), stated,
                         "the size field is %" PRIu32 ", but %s that it should be %" PRIu32, stated,
                         !by_shape     ? "the checksum shows"
                         : by_checksum ? "the checksum and the bitmap's shape show"
                                       : "the bitmap's shape shows",
                         end - FON_SIZE_BASE);

    /* On one witness alone, a file that seems cut may be so, and must not be made to look whole. */
    if ((by_checksum && by_shape) || !is_past_file)
        fon_mend_number(dec, diagnostic, by_checksum && by_shape ? GC_FIX_SAFE : GC_FIX_UNSAFE,
                        fon_word_span(FON_SIZE), end - FON_SIZE_BASE);
    dec->font.end = end;
}

static bool find_other_end(fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const fon_font shaped = ending_at(font, fon_repeated_end(font));
    const fon_font whole = ending_at(font, font->bytes.size);

    if (shaped.end == font->end || fon_has_sound_checksum(font))
        return false;
    if (fon_has_sound_checksum(&shaped))
        correct_size(dec, shaped.end, true, true);
    else if (fon_is_sound(&whole))
        correct_size(dec, whole.end, true, false);
    else if (fon_has_table(&shaped) && fon_ends_file(font, shaped.end) &&
             !fon_ends_file(font, font->end))
        correct_size(dec, shaped.end, false, true);
    else
        return false;
    return true;
}

void fon_explain_size(fon_decoder *dec)
{
    if (!find_other_end(dec) && dec->font.end > dec->font.bytes.size) {
        (void)report_truncated(dec, "");
        fon_doubt(dec, RULE_FON_TRUNCATED, FON_PART_END);
    }
}
