#include "sfd/lint/linter.h"

#include "sfd/text/utf7.h"

gc_diagnostic *sfd_warn(const sfd_linter *b, gc_rule_id rule, uint32_t glyph, gc_span span,
                        const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    gc_diagnostic *const diagnostic =
        gc_vreport_caused(b->list, (gc_cause){GC_MANY_FAULTS, 0}, rule, span, format, arguments);
    va_end(arguments);
    gc_set_glyph_name(b->list, diagnostic, sfd_glyph_name(b->face, glyph));
    return diagnostic;
}

gc_diagnostic *sfd_about_setting(const sfd_linter *b, gc_diagnostic *diagnostic,
                                 const char *keyword)
{
    gc_add_subject_name(b->list, diagnostic,
                        gc_slice(gc_bytes_of(keyword), 0, strlen(keyword) - 1));
    return diagnostic;
}

gc_bytes sfd_text_of_name(const sfd_linter *b, const sfd_name_record *record)
{
    const gc_bytes quoted = sfd_text_at(b->list, record->span);

    return sfd_decode_utf7(b->arena, gc_slice(quoted, 1, quoted.size - 2)).text;
}

bool sfd_sets_own_metrics(const sfd_header *header)
{
    static const char *const keywords[] = {
        "TTFWeight:", "PfmWeight:", "TTFWidth:", "PfmFamily:", "LineGap:", "VLineGap:"};

    for (size_t i = 0; i < GC_COUNT(keywords); i++)
        if (sfd_find_setting(header, keywords[i]))
            return true;
    return false;
}

uint32_t sfd_meet(const sfd_linter *b, sfd_met *met, const void *key, size_t size, uint32_t number)
{
    const uint32_t earlier = sfd_recall(met, key, size);

    if (earlier != SFD_NONE)
        return earlier;
    if (!met->keys.arena)
        sfd_init_symbols(&met->keys, b->arena, b->face->glyphs.count);
    const gc_bytes copy = {(const uint8_t *)gc_copy_text(b->arena, (gc_bytes){key, size}), size};
    sfd_declare(&met->keys, sfd_symbol_for(&met->keys, 0, copy), (gc_span){0}, number);
    return SFD_NONE;
}

uint32_t sfd_recall(const sfd_met *met, const void *key, size_t size)
{
    if (!met->keys.arena)
        return SFD_NONE;
    return sfd_meaning_of(&met->keys, sfd_find_symbol(&met->keys, 0, (gc_bytes){key, size}));
}

uint32_t *sfd_allocate_nones(const sfd_linter *b, uint64_t count)
{
    uint32_t *const numbers = gc_allocate(b->arena, count, sizeof *numbers);

    for (uint64_t i = 0; i < count; i++)
        numbers[i] = SFD_NONE;
    return numbers;
}
