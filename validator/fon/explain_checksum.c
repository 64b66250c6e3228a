/* FON spec, "The checksum is the X^16+X^12+X^5+1 polynomial": what a wrong one seems to be. */
#include "fon/crc.h"
#include "fon/explain.h"
#include "fon/mend.h"

static gc_bytes between(const fon_font *font, size_t from, size_t to)
{
    return gc_slice(gc_slice(font->bytes, 0, to), from, SIZE_MAX);
}

/* What the writer seems to have computed, or NULL. */
static const char *guess_cause(const fon_decoder *dec, uint16_t stored)
{
    const fon_font *const font = &dec->font;
    const struct {
        gc_bytes bytes;
        const char *name;
    } ranges[] = {
        {between(font, FON_SIZE, font->end), "the CRC from offset 8"},
        {between(font, FON_SIZE_BASE, font->end), "the CRC from offset 10"},
        {between(font, FON_HEADER_SIZE, fon_bitmap_offset(font)),
         "the CRC of the width table alone"},
        {between(font, fon_bitmap_offset(font), font->end), "the CRC of the bitmap alone"},
        {between(font, FON_HEADER_SIZE, SIZE_MAX),
         "the CRC up to the end of the file, past the bitmap"},
    };

    if (stored == 0)
        return "what a writer leaves when it computes none";
    if (dec->computed_checksum == (uint16_t)(stored << 8 | stored >> 8))
        return "the right value with its bytes swapped";
    for (size_t i = 0; i < GC_COUNT(ranges); i++)
        if (fon_crc(ranges[i].bytes) == stored)
            return ranges[i].name;
    return fon_crc_variant(between(font, FON_HEADER_SIZE, font->end), stored);
}

void fon_explain_checksum(const fon_decoder *dec)
{
    const fon_font *const font = &dec->font;
    const uint16_t stored = fon_word(font, FON_CHECKSUM);
    if (stored == dec->computed_checksum || !fon_may_check(dec, FON_PART_END))
        return;

    const char *const cause = guess_cause(dec, stored);
    gc_diagnostic *const diagnostic =
        fon_report(dec, RULE_FON_CHECKSUM, fon_word_span(FON_CHECKSUM), stored,
                   "the checksum is 0x%04X, but the width table and bitmap give 0x%04X%s%s",
                   (unsigned)stored, (unsigned)dec->computed_checksum,
                   cause ? "; the stored value is " : "", cause ? cause : "");
    gc_add_subject_number(&dec->job->diagnostics, diagnostic, dec->computed_checksum);

    /* While other damage shows, the stored value is the only witness of what was there. */
    if (fon_may_check(dec, FON_PART_CODES | FON_PART_WIDTHS | FON_PART_ROWS))
        fon_mend_number(dec, diagnostic, fon_resting_on(dec, FON_PART_END, GC_FIX_UNSAFE),
                        fon_word_span(FON_CHECKSUM), dec->computed_checksum);
}
