#include "sfd/fixes/negative_slots.h"

#include "sfd/link/index.h"
#include "sfd/text/edits.h"
#include "sfd/text/words.h"

static bool lacks_slot(const sfd_glyph *glyph)
{
    return glyph->slot < 0 && glyph->code >= 0;
}

/* Whether the other glyphs show that a slot is a code point. Past U+FFFF it need not be. */
static bool slots_are_codes(const sfd_face *face)
{
    bool has_example = false;

    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        if (glyph->code < 0 || glyph->code > UINT16_MAX || glyph->slot < 0)
            continue;
        if (glyph->slot != glyph->code)
            return false;
        has_example = true;
    }
    return has_example;
}

/* The faults of one rule were reported in the order of the glyphs. */
static gc_diagnostic *next_fault_at(const gc_diagnostics *list, gc_rule_id rule, gc_span place,
                                    uint32_t *next)
{
    for (; *next < list->kept.count; ++*next) {
        gc_diagnostic *const fault = &list->kept.items[*next];
        const int order = gc_compare_places(fault->location.span, place);
        if (fault->rule == rule && order >= 0)
            return order == 0 ? fault : NULL;
    }
    return NULL;
}

void sfd_fix_negative_slots(const sfd_face *face, gc_diagnostics *list)
{
    sfd_index taken = {0};
    uint32_t first = 0, next[2] = {0};

    while (first < face->glyphs.count && !lacks_slot(&face->glyphs.items[first]))
        first++;
    if (first == face->glyphs.count)
        return;
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (face->glyphs.items[i].slot >= 0)
            sfd_index_add(list->arena, &taken, (uint32_t)face->glyphs.items[i].slot, i);
    sfd_index_sort(list->arena, &taken);

    const bool is_shown = slots_are_codes(face);
    for (uint32_t i = first; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        const gc_bytes slot = sfd_first_word(sfd_text_at(list, glyph->encoded));
        if (!lacks_slot(glyph) || gc_u8(slot, 0) != '-' ||
            sfd_index_find(&taken, (uint32_t)glyph->code) != SFD_NONE)
            continue;
        /* -1 is a lawful "none", which may be meant. */
        const bool is_none = gc_is(slot, "-1");
        const gc_span span = {glyph->encoded.source, glyph->encoded.offset, (uint32_t)slot.size};
        sfd_replace_number(list,
                           next_fault_at(list, is_none ? RULE_SFD_SLOT_CODE : RULE_SFD_VALUE_RANGE,
                                         span, &next[is_none]),
                           is_shown && !is_none && glyph->code <= UINT16_MAX ? GC_FIX_SAFE
                                                                             : GC_FIX_UNSAFE,
                           span, glyph->code);
    }
}
