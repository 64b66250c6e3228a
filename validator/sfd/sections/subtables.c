#include "sfd/sections/subtables.h"

#include "sfd/sections/names.h"
#include "sfd/text/spacing.h"

/* A subtable can have thousands of uses alike, and the first speaks for them all. */
uint32_t sfd_use_subtable(const sfd_reader *r, gc_bytes name, uint32_t types)
{
    sfd_face *const face = r->at->face;
    const uint32_t symbol = sfd_use_name(r, SFD_SUBTABLE, name);
    const uint32_t index = sfd_meaning_of(&face->names, symbol);

    if (index != SFD_NONE && (types & ~face->subtables.items[index].asked_types)) {
        if (gc_is_unsuppressed(r->list, RULE_SFD_SUBTABLE_TYPE) &&
            gc_is_unsuppressed(r->list, RULE_SFD_SUBTABLE_TYPE_MIXED))
            face->subtables.items[index].asked_types |= types;
        *SFD_NOTE(r, subtable_uses) =
            (sfd_subtable_use){r->in->token, index, r->at->glyph, types, {0}};
    }
    return symbol;
}

uint32_t sfd_read_subtable(const sfd_reader *r, sfd_lookup_type type)
{
    return sfd_use_subtable(r, sfd_name(r->in), sfd_types_between(type, type));
}

sfd_filling sfd_begin_filling(const sfd_reader *r, sfd_lookup_type type, sfd_lookup_type also)
{
    sfd_face *const face = r->at->face;
    const uint32_t types = sfd_types_between(type, type) | sfd_types_between(also, also);
    const uint32_t symbol = sfd_use_name(r, SFD_SUBTABLE, sfd_name(r->in));
    const uint32_t index = sfd_meaning_of(&face->names, symbol);

    r->log->part = sfd_name_of(&face->names, symbol);
    if (index == SFD_NONE)
        return (sfd_filling){symbol, SFD_NONE};
    *SFD_NOTE(r, subtable_uses) =
        (sfd_subtable_use){r->in->token, index, SFD_NONE, types, sfd_line_span(r->in)};
    return (sfd_filling){symbol, face->subtable_uses.count - 1};
}

void sfd_end_filling(const sfd_reader *r, sfd_filling filling)
{
    if (filling.use == SFD_NONE || r->in->cursor.held)
        return;
    gc_span *const block = &r->at->face->subtable_uses.items[filling.use].block;
    if (sfd_is_cut(r))
        *block = (gc_span){0};
    else
        *block = sfd_span_through(*block, sfd_line_span(r->in));
}

void sfd_read_call(const sfd_reader *r, sfd_lookup_type caller, uint32_t position)
{
    const uint32_t lookup = sfd_use_name(r, SFD_LOOKUP, sfd_name(r->in));

    if (lookup != 0)
        *SFD_NOTE(r, calls) = (sfd_call){lookup, r->in->token, caller, position};
}

uint32_t sfd_read_tag(const sfd_reader *r)
{
    const gc_bytes tag = sfd_tag(r->in);
    return SFD_TAG(gc_u8(tag, 0), gc_u8(tag, 1), gc_u8(tag, 2), gc_u8(tag, 3));
}

sfd_feature sfd_read_feature(const sfd_reader *r)
{
    sfd_feature feature = {.is_apple = sfd_accept(r->in, '<')};

    if (feature.is_apple) {
        SFD_FIELDS(r->in, "apple_type", "apple_setting");
        feature.tag = (uint32_t)sfd_int32(r->in) << 16;
        feature.span = r->in->token;
        sfd_forbid_gap(r->in);
        sfd_expect(r->in, ',');
        feature.tag |= (uint32_t)sfd_int32(r->in) & UINT16_MAX;
        sfd_forbid_gap(r->in);
        sfd_expect(r->in, '>');
    } else {
        SFD_FIELDS(r->in, "tag");
        feature.tag = sfd_read_tag(r);
        feature.span = r->in->token;
    }
    return feature;
}
