#include "sfd/link/linker.h"

#include "sfd/text/edits.h"
#include "sfd/text/lines.h"

gc_diagnostic *sfd_report_in(sfd_linker *l, uint32_t glyph, gc_rule_id rule, gc_span span,
                             const char *format, ...)
{
    sfd_log log = {.list = l->list,
                   .glyph = sfd_glyph_name(l->face, glyph),
                   .cause = l->cause,
                   .is_linking = true};
    va_list arguments;

    l->cause = (gc_cause){0};
    va_start(arguments, format);
    gc_diagnostic *const diagnostic = sfd_vreport(&log, rule, span, format, arguments);
    va_end(arguments);
    if (glyph != SFD_NONE && log.unsuppressed_errors > 0)
        l->face->glyphs.items[glyph].is_damaged = true;
    return diagnostic;
}

void sfd_add_user(const sfd_linker *l, gc_diagnostic *diagnostic, uint32_t glyph)
{
    if (!diagnostic)
        return;
    const gc_bytes name = sfd_glyph_name(l->face, glyph);
    const uint32_t count = diagnostic->glyph_count;
    if (count == 0 ||
        !(gc_is(name, diagnostic->glyphs[0]) || gc_is(name, diagnostic->glyphs[count - 1])))
        gc_add_glyph(l->list, diagnostic, name);
}

static SFD_RARE void note_missing(sfd_linker *l, const sfd_target *target, sfd_naming naming,
                                  gc_rule_id rule, uint32_t user)
{
    sfd_symbols *const numbers = &l->numbers;
    const uint32_t space = naming == SFD_BY_GID ? SFD_MISSING_GID : SFD_MISSING_SLOT;
    const uint32_t number = (uint32_t)target->number;

    /* One symbol decides whether a glyph that was lost excuses the number, under every rule. */
    const uint32_t verdict = sfd_symbol_for_numbers(numbers, space, number, GC_RULE_COUNT);
    if (sfd_declare(numbers, verdict, target->span, 0))
        numbers->list.items[verdict].value = sfd_excuse(&l->excuses.glyphs);
    if (numbers->list.items[verdict].value)
        return;

    const uint32_t symbol = sfd_symbol_for_numbers(numbers, space, number, rule);
    numbers->list.items[symbol].value = rule;
    sfd_note_dangling(numbers, symbol, (sfd_use){target->span, user, 0});
}

void sfd_resolve(sfd_linker *l, sfd_target *target, sfd_naming naming, gc_rule_id rule,
                 uint32_t user)
{
    target->glyph =
        sfd_index_find(naming == SFD_BY_GID ? &l->gids : &l->slots, (uint32_t)target->number);
    if (target->glyph == SFD_NONE)
        note_missing(l, target, naming, rule, user);
}

bool sfd_is_shared_id(const sfd_linker *l, int32_t gid)
{
    return sfd_find_numbers(&l->numbers, SFD_SHARED_GID, (uint32_t)gid, 0) != 0 &&
           gc_is_unsuppressed(l->list, RULE_SFD_GID_DUPLICATE);
}

/* A pair goes with the space before it, or with its line if it has that to itself. */
void sfd_drop_kern(sfd_linker *l, gc_diagnostic *diagnostic, const sfd_kern *kern)
{
    if (!diagnostic)
        return;
    const gc_span pair = {kern->to.span.source, kern->to.span.offset, kern->length};
    const gc_bytes text = l->list->sources.items[pair.source].bytes;
    const bool has_space = sfd_is_blank(text.data[pair.offset - 1]);
    size_t end = (size_t)pair.offset + pair.length;

    while (sfd_is_blank(gc_u8(text, end)))
        end++;
    if (text.data[pair.offset - 1 - has_space] == ':' && gc_is_line_end(gc_u8(text, end)))
        sfd_delete_lines(l->list, diagnostic, GC_FIX_UNSAFE, pair);
    else
        sfd_delete_span(l->list, diagnostic, GC_FIX_UNSAFE,
                        (gc_span){pair.source, pair.offset - has_space, pair.length + has_space});
}
