/* The number of slots that BeginChars declares, against the encoding and the glyphs. */
#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"
#include "sfd/text/words.h"

static void report_beyond(sfd_linker *l, uint32_t index, sfd_count slots, int64_t needed)
{
    const sfd_glyph *const glyph = &l->face->glyphs.items[index];
    gc_span span = glyph->encoded;

    span.length = (uint32_t)sfd_first_word(sfd_text_at(l->list, span)).size;
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, index, RULE_SFD_SLOT_BEYOND_COUNT, span,
                      "the glyph is in slot %" PRId32 ", but BeginChars declares only %" PRId64
                      " slots, numbered from 0",
                      glyph->slot, slots.value);
    gc_add_subject_number(l->list, diagnostic, glyph->slot);
    sfd_relate(l->list, diagnostic, slots.span, "the number of slots is given here");
    if (needed <= INT32_MAX)
        sfd_replace_number(l->list, diagnostic, GC_FIX_SAFE, slots.span, needed);
}

void sfd_check_slots(sfd_linker *l)
{
    const sfd_face *const face = l->face;

    if (face->headers.count == 0 || face->headers.items[0]->slots.span.length == 0)
        return;
    const sfd_count slots = face->headers.items[0]->slots;
    const sfd_count least = face->headers.items[0]->least_slots;
    int64_t needed = least.value;
    uint32_t first_beyond = SFD_NONE;
    for (uint32_t i = face->glyphs.count; i-- > 0;) {
        const int32_t slot = face->glyphs.items[i].slot;
        if (slot < slots.value || face->glyphs.items[i].header != 0)
            continue;
        first_beyond = i;
        needed = slot >= needed ? (int64_t)slot + 1 : needed;
    }

    if (slots.value < least.value && !l->font->is_autosave) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(l, SFD_NONE, RULE_SFD_SLOT_COUNT, slots.span,
                          "there are %" PRId64 " slots, but the encoding needs at least %" PRId64,
                          slots.value, least.value);
        gc_add_subject_number(l->list, diagnostic, slots.value);
        sfd_relate(l->list, diagnostic, least.span, "the encoding is named here");
        sfd_replace_number(l->list, diagnostic, GC_FIX_SAFE, slots.span,
                           needed <= INT32_MAX ? needed : least.value);
    } else if (first_beyond != SFD_NONE) {
        report_beyond(l, first_beyond, slots, needed);
    }
}
