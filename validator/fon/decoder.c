#include "fon/decoder.h"

gc_diagnostic *fon_report(const fon_decoder *dec, gc_rule_id rule, gc_span span, int64_t subject,
                          const char *format, ...)
{
    gc_diagnostics *const list = &dec->job->diagnostics;
    va_list arguments;

    span.offset += dec->base;
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = gc_vreport(list, rule, span, format, arguments);
    va_end(arguments);
    gc_add_subject_number(list, diagnostic, subject);
    return diagnostic;
}

void fon_relate(const fon_decoder *dec, gc_diagnostic *diagnostic, gc_span span, const char *label)
{
    span.offset += dec->base;
    gc_add_related(&dec->job->diagnostics, diagnostic, span, label);
}

/* Any FON rule may rest on a part in doubt, and a warning may hide none that was made an error. */
static bool is_outranked(const gc_diagnostics *list, gc_rule_id cause)
{
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (list->severity[rule] > gc_rules[rule].severity &&
            !gc_may_hide(list, cause, (gc_rule_id)rule) &&
            gc_starts_with(gc_bytes_of(gc_rules[rule].id), "fon-"))
            return true;
    return false;
}

void fon_doubt(fon_decoder *dec, gc_rule_id rule, uint32_t parts)
{
    dec->doubts |= parts;
    dec->shows_echoes |= !gc_is_unsuppressed(&dec->job->diagnostics, rule) ||
                         is_outranked(&dec->job->diagnostics, rule);
    if (!dec->shows_echoes)
        dec->held |= parts;
}

bool fon_is_sealed(const fon_decoder *dec)
{
    return !(dec->doubts & FON_PART_END) &&
           dec->computed_checksum == fon_word(&dec->font, FON_CHECKSUM);
}

uint64_t fon_repeated_end(const fon_font *font)
{
    const uint64_t table = font->fast ? FON_FAST_TABLE_SIZE : fon_word(font, FON_TABLE_BYTES);
    const uint64_t row = font->fast ? FON_FAST_ROW_SIZE : fon_word(font, FON_ROW_BYTES);
    return FON_HEADER_SIZE + table + row * fon_word(font, FON_HEIGHT_AGAIN);
}

bool fon_ends_file(const fon_font *font, uint64_t offset)
{
    static const uint8_t zeros[FON_PADDING_MAX];

    if (offset > font->bytes.size)
        return false;
    const gc_bytes rest = gc_slice(font->bytes, (size_t)offset, SIZE_MAX);
    return rest.size <= sizeof zeros && gc_equal(rest, (gc_bytes){zeros, rest.size});
}
