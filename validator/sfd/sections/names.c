#include "sfd/sections/names.h"

#include "sfd/sections/losses.h"
#include "sfd/text/spacing.h"

static inline uint32_t use_name(const sfd_reader *r, sfd_space space, gc_bytes name, gc_span span)
{
    sfd_symbols *const names = &r->at->face->names;
    const uint32_t symbol = sfd_symbol_for(names, space, name);

    if (names->list.items[symbol].is_declared)
        return symbol;
    const sfd_block *const block = r->syntax->block;
    const gc_span list =
        block->scope & (IN_CONTEXT | IN_MACHINE) ? block->opened : r->syntax->keyword_span;
    sfd_note_dangling(names, symbol, (sfd_use){span, r->at->glyph, list.offset});
    if (space != SFD_GLYPH_NAME)
        *SFD_NOTE(r, early_uses) = (sfd_mention){symbol, span};
    return symbol;
}

uint32_t sfd_use_name(const sfd_reader *r, sfd_space space, gc_bytes name)
{
    sfd_mark_name(r, space);
    return sfd_takes_notes(r) ? use_name(r, space, name, r->in->token) : 0;
}

void sfd_mention_glyph(const sfd_reader *r, gc_bytes name, gc_span span)
{
    const uint32_t symbol = use_name(r, SFD_GLYPH_NAME, name, span);

    *SFD_NOTE(r, mentions) = (sfd_mention){symbol, span};
}

/* Names that were decoded are not on the line, and all get the place of their string. */
static gc_range mention(const sfd_reader *r, gc_bytes names, bool on_line)
{
    const uint8_t *const end = names.data + names.size;
    gc_range mentions = {r->at->face->mentions.count, 0};

    if (!sfd_takes_notes(r))
        return mentions;
    for (const uint8_t *at = names.data; at < end; at += at < end) {
        const uint8_t *const start = at;
        if (on_line && end == r->in->cursor.end)
            at = sfd_find_blank(r->in, at);
        while (at < end && !sfd_is_blank(*at))
            at++;
        if (at < end && *at == '\t' && on_line)
            sfd_check_gap(r->in, at + 1);
        if (at == start)
            continue;
        sfd_mention_glyph(r, (gc_bytes){start, (size_t)(at - start)},
                          on_line ? sfd_span(r->in, start, at) : r->in->token);
        mentions.count++;
    }
    return mentions;
}

gc_range sfd_mention_glyphs(const sfd_reader *r, gc_bytes names)
{
    return mention(r, names, true);
}

gc_range sfd_read_glyph_name(const sfd_reader *r)
{
    if (!sfd_more(r->in))
        sfd_expected(r->in, "a glyph's name");
    const gc_bytes name = sfd_word(r->in);
    sfd_mark_name(r, SFD_GLYPH_NAME);
    sfd_check_bare_name(r, name);
    return mention(r, name, true);
}

void sfd_read_glyph_names(const sfd_reader *r)
{
    const gc_bytes names = sfd_text(r->in);

    sfd_retype(r->in, SFD_NODE_GLYPH_NAMES);
    sfd_check_list_size(r, names);
    mention(r, names, true);
}

gc_range sfd_read_quoted_glyph_names(const sfd_reader *r)
{
    const gc_bytes names = sfd_name(r->in);

    sfd_retype(r->in, SFD_NODE_GLYPH_NAMES);
    return mention(r, names, false);
}

void sfd_note_class(const sfd_reader *r, gc_range mentions)
{
    *SFD_NOTE(r, classes) = (sfd_class){.line = sfd_line_span(r->in), .mentions = mentions};
}

gc_range sfd_read_class(const sfd_reader *r)
{
    sfd_class added = {.line = sfd_line_span(r->in)};
    const gc_bytes text = sfd_counted_line(r->in, &added.length);

    added.mentions = mention(r, sfd_is_class_label(text) ? gc_slice(text, 0, 0) : text, true);
    *SFD_NOTE(r, classes) = added;
    return added.mentions;
}
