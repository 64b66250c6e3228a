/* Bitmaps and bitmap references that FontForge does not load. */

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"

/* Every glyph is a subject, so that a baseline excuses no new one. */
static gc_diagnostic *report_loss(sfd_linker *l, gc_rule_id rule, uint32_t glyph, gc_span span,
                                  const char *what)
{
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, rule, span, "FontForge drops a %s", what);

    gc_add_subject_name(l->list, diagnostic, sfd_glyph_name(l->face, glyph));
    gc_add_glyph(l->list, diagnostic, sfd_glyph_name(l->face, glyph));
    return diagnostic;
}

static void check_slots(sfd_linker *l, const sfd_strike *strike)
{
    for (uint32_t i = 0; i < strike->bitmaps.count; i++) {
        const sfd_bitmap *const bitmap = &l->face->bitmaps.items[strike->bitmaps.first + i];
        if (bitmap->missing_slot.length == 0 || bitmap->of.glyph == SFD_NONE)
            continue;
        l->cause = gc_cause_at(GC_ALL_LOSSES, strike->line);
        gc_diagnostic *const diagnostic =
            report_loss(l, RULE_SFD_BITMAP_DROPPED, bitmap->of.glyph, bitmap->missing_slot,
                        "bitmap whose slot is -1");

        /* Beside an id, FontForge uses the slot for nothing else. */
        const sfd_glyph *const glyph = &l->face->glyphs.items[bitmap->of.glyph];
        sfd_replace_number(l->list, diagnostic, GC_FIX_SAFE, bitmap->missing_slot,
                           glyph->slot >= 0 ? glyph->slot : glyph->gid);
    }
}

typedef enum loss {
    IN_BITMAP_FILE,
    OF_GLYPH_ZERO,
    BEFORE_BITMAP,
    NO_LOSS
} loss;

static const struct {
    gc_rule_id rule;
    const char *what, *remedy;
} losses[NO_LOSS] = {
    [IN_BITMAP_FILE] = {RULE_SFD_VALUE_LOST, "bitmap's reference in an .sfdir",
                        "Unlink the references of bitmaps, or keep the font as one .sfd file."},
    [OF_GLYPH_ZERO] = {RULE_SFD_BITMAP_DROPPED, "bitmap's reference from the glyph whose id is 0",
                       "Copy the part's pixels into this bitmap, or give the glyph another id."},
    [BEFORE_BITMAP] = {RULE_SFD_BITMAP_DROPPED,
                       "bitmap's reference that comes before its own bitmap",
                       "Move the BDFRefChar line to the end of the strike."},
};

static loss loss_of(const sfd_linker *l, const sfd_strike *strike, const sfd_bitmap_reference *link)
{
    if (link->ranks[0] == SFD_NONE || link->ranks[1] == SFD_NONE)
        return NO_LOSS;
    const uint32_t index = l->face->bitmap_order.items[strike->order.first + link->ranks[0]];
    const gc_span owner = l->face->bitmaps.items[index].of.span;

    if (l->font->is_directory)
        return IN_BITMAP_FILE;
    if (link->ends[0].number == 0)
        return OF_GLYPH_ZERO;
    return link->ends[0].span.offset < owner.offset ? BEFORE_BITMAP : NO_LOSS;
}

static void check_references(sfd_linker *l, const sfd_strike *strike)
{
    for (uint32_t i = 0; i < strike->references.count; i++) {
        const sfd_bitmap_reference *const link =
            &l->face->bitmap_references.items[strike->references.first + i];
        const loss kind = loss_of(l, strike, link);
        if (kind == NO_LOSS)
            continue;
        /* Each kind of loss in a strike is a cause of its own. */
        l->cause = gc_cause_at(GC_ALL_LOSSES, strike->line);
        l->cause.key += 1 + kind;
        gc_set_remedy(report_loss(l, losses[kind].rule, link->ends[0].glyph, link->ends[0].span,
                                  losses[kind].what),
                      losses[kind].remedy);
    }
}

void sfd_check_strike_losses(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->face->strikes.count; i++) {
        const sfd_strike *const strike = &l->face->strikes.items[i];
        check_slots(l, strike);
        check_references(l, strike);
    }
}
