/* Ids, slots, names and code points that two glyphs share. */
#include <inttypes.h>
#include <stdio.h>

#include "sfd/link/checks.h"

/* A claim to a number: a glyph's own, or a further one from DupEnc or AltUni. */
typedef struct claim {
    uint32_t glyph;
    gc_span span;
} claim;

/* Values from the number of glyphs up stand for further claims, in the order of their list. */
static claim claim_of(const sfd_linker *l, gc_rule_id rule, uint32_t value)
{
    const sfd_face *const face = l->face;

    if (value < face->glyphs.count)
        return (claim){value, face->glyphs.items[value].encoded};
    value -= face->glyphs.count;
    if (rule == RULE_SFD_CODE_DUPLICATE)
        return (claim){face->further_codes.items[value].glyph,
                       face->further_codes.items[value].span};
    const sfd_target *const to = &face->further_slots.items[value].to;
    return (claim){to->glyph, to->span};
}

/* A glyph that was pasted twice shares everything with the other, and that is one fault. */
static void report_clash(sfd_linker *l, gc_rule_id rule, claim earlier, claim later,
                         const char *what)
{
    const uint32_t pair =
        sfd_symbol_for_numbers(&l->numbers, SFD_CLASH, earlier.glyph, later.glyph);

    if (earlier.glyph == later.glyph || !sfd_declare(&l->numbers, pair, later.span, 0))
        return;
    gc_diagnostic *const diagnostic = sfd_report_in(
        l, later.glyph, rule, later.span, "%s is already taken by another glyph, \"%.*s\"", what,
        GC_QUOTE(sfd_glyph_name(l->face, earlier.glyph)));
    sfd_relate(l->list, diagnostic, earlier.span, "the other glyph has it here");
}

static void check_index(sfd_linker *l, const sfd_index *index, gc_rule_id rule)
{
    for (uint32_t first = 0, i = 1; i < index->count; i++) {
        const uint32_t key = sfd_index_key(index, i);
        if (key != sfd_index_key(index, first)) {
            first = i;
            continue;
        }
        /* Old fonts give one stale id to dozens of glyphs, and one warning says all there is to
         * say. */
        if (rule == RULE_SFD_GID_DUPLICATE_V1 && i > first + 1)
            continue;
        char what[sizeof "the code point U+FFFFFFFF"];
        if (rule == RULE_SFD_CODE_DUPLICATE)
            (void)snprintf(what, sizeof what, "the code point U+%04" PRIX32, key);
        else
            (void)snprintf(what, sizeof what, "the %s %" PRIu32,
                           rule == RULE_SFD_SLOT_DUPLICATE ? "slot" : "id", key);
        report_clash(l, rule, claim_of(l, rule, sfd_index_value(index, first)),
                     claim_of(l, rule, sfd_index_value(index, i)), what);
    }
}

static void check_names(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &l->face->glyphs.items[i];
        const sfd_symbol *const name = &l->face->names.list.items[glyph->name];
        if (name->is_declared && name->value != i)
            report_clash(l, RULE_SFD_NAME_DUPLICATE, (claim){name->value, name->declared},
                         (claim){i, glyph->named}, "the name");
    }
}

static void check_codes(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    sfd_index codes = {0};

    GC_RESERVE(l->arena, codes, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (face->glyphs.items[i].code != GC_NO_CODE)
            sfd_index_add(l->arena, &codes, (uint32_t)face->glyphs.items[i].code, i);
    for (uint32_t i = 0; i < face->further_codes.count; i++)
        if (face->further_codes.items[i].selector == SFD_NONE)
            sfd_index_add(l->arena, &codes, face->further_codes.items[i].code,
                          face->glyphs.count + i);
    sfd_index_sort(l->arena, &codes);
    check_index(l, &codes, RULE_SFD_CODE_DUPLICATE);
    gc_release(l->arena, codes.items);
}

static void index_glyphs(sfd_linker *l)
{
    sfd_face *const face = l->face;

    GC_RESERVE(l->arena, l->gids, face->glyphs.count);
    GC_RESERVE(l->arena, l->slots, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        if (glyph->gid >= 0)
            sfd_index_add(l->arena, &l->gids, (uint32_t)glyph->gid, i);
        if (glyph->slot >= 0)
            sfd_index_add(l->arena, &l->slots, (uint32_t)glyph->slot, i);
    }
    sfd_index_sort(l->arena, &l->gids);
    for (uint32_t i = 0; i < face->further_slots.count; i++) {
        sfd_further_slot *const further = &face->further_slots.items[i];
        sfd_resolve(l, &further->to, SFD_BY_GID, RULE_SFD_DUPENC_TARGET, SFD_NONE);
        if (further->to.glyph != SFD_NONE)
            sfd_index_add(l->arena, &l->slots, (uint32_t)further->slot, face->glyphs.count + i);
    }
    sfd_index_sort(l->arena, &l->slots);
}

void sfd_check_duplicates(sfd_linker *l)
{
    sfd_index *const slots = &l->slots;

    /* Errors first, as only the first clash of two glyphs is reported. */
    index_glyphs(l);
    if (!l->font->has_old_gids)
        check_index(l, &l->gids, RULE_SFD_GID_DUPLICATE);
    check_index(l, slots, RULE_SFD_SLOT_DUPLICATE);
    if (l->font->has_old_gids)
        check_index(l, &l->gids, RULE_SFD_GID_DUPLICATE_V1);
    check_names(l);
    check_codes(l);

    /* From here on, a slot leads straight to its glyph. */
    for (uint32_t i = 0; i < slots->count; i++)
        slots->items[i] = (uint64_t)sfd_index_key(slots, i) << 32 |
                          claim_of(l, RULE_SFD_SLOT_DUPLICATE, sfd_index_value(slots, i)).glyph;
}
