/* The number of slots that BeginChars declares, against the encoding and the glyphs' slots. */
#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"
#include "sfd/text/numbers.h"
#include "sfd/text/words.h"

static gc_span slot_span(const sfd_linker *l, const sfd_glyph *glyph)
{
    gc_span span = glyph->encoded;

    span.length = (uint32_t)sfd_first_word(sfd_text_at(l->list, span)).size;
    return span;
}

static void report_beyond(sfd_linker *l, uint32_t index, sfd_count slots, int64_t needed)
{
    const sfd_glyph *const glyph = &l->face->glyphs.items[index];
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, index, RULE_SFD_SLOT_BEYOND_COUNT, slot_span(l, glyph),
                      "the glyph is in slot %" PRId32 ", but BeginChars declares only %" PRId64
                      ", numbered from 0, and loading reads outside them",
                      glyph->slot, slots.value);
    gc_add_subject_number(l->list, diagnostic, glyph->slot);
    sfd_relate(l->list, diagnostic, slots.span, "the number of slots is given here");
    if (needed <= INT32_MAX)
        sfd_replace_number(l->list, diagnostic, GC_FIX_SAFE, slots.span, needed);
}

/* In a CID font the facts give a glyph its id for a slot. This is the number in the file. */
static int32_t stated_slot(const sfd_linker *l, const sfd_glyph *glyph)
{
    gc_bytes text = sfd_text_at(l->list, glyph->encoded);

    return (int32_t)(sfd_take_real(&text) / GC_FIXED_ONE);
}

/* A CID font goes by ids, so the id is always a right slot. */
static void report_cid_slot(sfd_linker *l, uint32_t index, gc_rule_id rule, const char *fault)
{
    const sfd_glyph *const glyph = &l->face->glyphs.items[index];
    const gc_span span = slot_span(l, glyph);

    l->cause = (gc_cause){.grouping = GC_MANY_FAULTS};
    gc_diagnostic *const diagnostic = sfd_report_in(l, index, rule, span, "the slot %" PRId32 " %s",
                                                    stated_slot(l, glyph), fault);
    gc_add_subject_number(l->list, diagnostic, stated_slot(l, glyph));
    gc_set_remedy(diagnostic, gc_rules[RULE_SFD_SLOT_NEGATIVE].remedy);
    sfd_replace_number(l->list, diagnostic, GC_FIX_SAFE, span, glyph->gid);
}

/* The newest FontForge takes the slot for an id, and unencodes that glyph if it has read it. */
static bool takes_slot_of_earlier(const sfd_linker *l, uint32_t index, int32_t slot)
{
    const sfd_glyph *const glyphs = l->face->glyphs.items;
    const uint32_t other = sfd_index_find(&l->gids, (uint32_t)slot);

    return other < index && glyphs[other].header == glyphs[index].header &&
           glyphs[other].code != GC_NO_CODE;
}

void sfd_check_cid_slots(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    int64_t count = face->next_gid;

    for (uint32_t i = 1; i < face->headers.count; i++)
        if (face->headers.items[i]->slots.value > count)
            count = face->headers.items[i]->slots.value;
    for (uint32_t i = 0; face->headers.count > 1 && i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        const int32_t slot = stated_slot(l, glyph);
        if (glyph->encoded.length == 0 || glyph->header == 0 || glyph->is_damaged ||
            glyph->gid < 0 || slot == glyph->gid)
            continue;
        if (slot < -1)
            report_cid_slot(l, i, RULE_SFD_SLOT_NEGATIVE, "lies before the font's table of slots");
        else if (slot >= count && sfd_is_whole(l))
            report_cid_slot(l, i, RULE_SFD_SLOT_BEYOND_COUNT,
                            "lies beyond the font's table of slots");
        else if (takes_slot_of_earlier(l, i, slot))
            report_cid_slot(l, i, RULE_SFD_SLOT_TAKEN,
                            "is the id of an earlier glyph, which loses its code point");
    }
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
