/* Ids, slots, names and code points that two glyphs share. */
#include <inttypes.h>
#include <stdio.h>

#include "sfd/crossrefs.h"

/* A claim to a number: a glyph's own, or a further one from DupEnc or AltUni. */
typedef struct claim {
    uint32_t glyph;
    gc_span span;
} claim;

/* Values from the number of glyphs up stand for further claims, in the order of their list. */
static claim claim_of(const sfd_parser *p, gc_rule_id rule, uint32_t value)
{
    const sfd_face *const face = &p->face;

    if (value < face->glyphs.count)
        return (claim){value, face->glyphs.items[value].encoded};
    value -= face->glyphs.count;
    if (rule == RULE_SFD_CODE_DUPLICATE)
        return (claim){face->further_codes.items[value].glyph,
                       face->further_codes.items[value].span};
    const sfd_link *const link = &face->links.items[value];
    return (claim){sfd_index_find(&face->gids, (uint32_t)link->target), link->span};
}

/* A glyph that was pasted twice shares everything with the other, and that is one fault. */
static void report_clash(sfd_parser *p, gc_rule_id rule, claim earlier, claim later,
                         const char *what)
{
    sfd_glyph *const glyph = &p->face.glyphs.items[later.glyph];

    if (earlier.glyph == later.glyph || glyph->clash == earlier.glyph)
        return;
    glyph->clash = earlier.glyph;
    gc_diagnostic *const diagnostic = sfd_report_in(
        p, later.glyph, rule, later.span, "%s is already taken by another glyph, \"%.*s\"", what,
        GC_QUOTE(sfd_glyph_name(p, earlier.glyph)));
    sfd_relate(p, diagnostic, earlier.span, "the other glyph has it here");
}

static void check_index(sfd_parser *p, const sfd_index *index, gc_rule_id rule)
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
        report_clash(p, rule, claim_of(p, rule, sfd_index_value(index, first)),
                     claim_of(p, rule, sfd_index_value(index, i)), what);
    }
}

static void check_names(sfd_parser *p)
{
    for (uint32_t i = 0; i < p->face.glyphs.count; i++) {
        const sfd_glyph *const glyph = &p->face.glyphs.items[i];
        const sfd_symbol *const name = &p->symbols.items[glyph->name];
        if (name->is_declared && name->value != i)
            report_clash(p, RULE_SFD_NAME_DUPLICATE, (claim){name->value, name->declared},
                         (claim){i, glyph->named}, "the name");
    }
}

static void check_codes(sfd_parser *p)
{
    const sfd_face *const face = &p->face;
    sfd_index codes = {0};

    GC_RESERVE(p->arena, codes, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (face->glyphs.items[i].code != GC_NO_CODE)
            sfd_index_add(p, &codes, (uint32_t)face->glyphs.items[i].code, i);
    for (uint32_t i = 0; i < face->further_codes.count; i++)
        sfd_index_add(p, &codes, face->further_codes.items[i].code, face->glyphs.count + i);
    sfd_index_sort(p, &codes);
    check_index(p, &codes, RULE_SFD_CODE_DUPLICATE);
    gc_release(p->arena, codes.items);
}

static void index_glyphs(sfd_parser *p)
{
    sfd_face *const face = &p->face;

    GC_RESERVE(p->arena, face->gids, face->glyphs.count);
    GC_RESERVE(p->arena, face->slots, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        if (glyph->gid >= 0)
            sfd_index_add(p, &face->gids, (uint32_t)glyph->gid, i);
        if (glyph->slot >= 0)
            sfd_index_add(p, &face->slots, (uint32_t)glyph->slot, i);
    }
    sfd_index_sort(p, &face->gids);
    for (uint32_t i = 0; i < face->links.count; i++) {
        const sfd_link *const link = &face->links.items[i];
        if (link->kind == SFD_LINK_FURTHER_SLOT &&
            sfd_index_find(&face->gids, (uint32_t)link->target) != SFD_NONE)
            sfd_index_add(p, &face->slots, (uint32_t)link->detail, face->glyphs.count + i);
    }
    sfd_index_sort(p, &face->slots);
}

void sfd_check_duplicates(sfd_parser *p)
{
    sfd_index *const slots = &p->face.slots;

    /* Errors first, as only the first clash of two glyphs is reported. */
    index_glyphs(p);
    if (!p->has_old_gids)
        check_index(p, &p->face.gids, RULE_SFD_GID_DUPLICATE);
    check_index(p, slots, RULE_SFD_SLOT_DUPLICATE);
    if (p->has_old_gids)
        check_index(p, &p->face.gids, RULE_SFD_GID_DUPLICATE_V1);
    check_names(p);
    check_codes(p);

    /* From here on, a slot leads straight to its glyph. */
    for (uint32_t i = 0; i < slots->count; i++)
        slots->items[i] = (uint64_t)sfd_index_key(slots, i) << 32 |
                          claim_of(p, RULE_SFD_SLOT_DUPLICATE, sfd_index_value(slots, i)).glyph;
}
