/* Ids and slots that no glyph has. All uses of one are a single fault. */
#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"
#include "sfd/text/lines.h"

static gc_diagnostic *report_number(sfd_linker *l, sfd_use use, const sfd_symbol *symbol)
{
    const gc_rule_id rule = (gc_rule_id)symbol->value;
    const int32_t number = sfd_first_number(symbol);
    const char *const named = symbol->space == SFD_MISSING_SLOT ? "the glyph in slot" : "glyph";

    if (symbol->space == SFD_MISSING_BITMAP)
        return sfd_report_in(l, use.glyph, rule, use.span,
                             "this names glyph %" PRId32 ", which has no bitmap in the strike",
                             number);
    if (rule == RULE_SFD_REFER_OMITTED)
        return sfd_report_in(
            l, use.glyph, rule, use.span,
            "glyph \"%.*s\" refers to glyph -1, a blank one that FontForge left out",
            GC_QUOTE(sfd_glyph_name(l->face, use.glyph)));
    if (use.glyph == SFD_NONE)
        return sfd_report_in(l, SFD_NONE, rule, use.span,
                             "this names %s %" PRId32 ", which does not exist", named, number);
    return sfd_report_in(l, use.glyph, rule, use.span,
                         "glyph \"%.*s\" %s %s %" PRId32 ", which does not exist",
                         GC_QUOTE(sfd_glyph_name(l->face, use.glyph)),
                         rule == RULE_SFD_KERN_TARGET ? "kerns with" : "refers to", named, number);
}

static void check_numbers(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->numbers.dangling.count; i++) {
        const sfd_dangling *const use = &l->numbers.dangling.items[i];
        const sfd_symbol *const symbol = &l->numbers.list.items[use->symbol];
        if (symbol->space == SFD_MISSING_BITMAP && sfd_excuse(&l->excuses.bitmaps))
            continue;
        gc_diagnostic *const diagnostic = report_number(l, use->first, symbol);
        if (use->first.glyph != SFD_NONE && symbol->space != SFD_MISSING_BITMAP)
            gc_add_glyph_as_subject(l->list, diagnostic);
        gc_add_subject_number(l->list, diagnostic, sfd_first_number(symbol));
        sfd_declare(&l->numbers, use->symbol, use->first.span, sfd_number_of(diagnostic));
        gc_set_uses(l->list, diagnostic, use->uses);
        sfd_relate(l->list, diagnostic, use->second, "it is next used here");
    }
}

/* The diagnostic that reported a target as missing, or NULL. */
static gc_diagnostic *fault_of(sfd_linker *l, sfd_target to, sfd_naming naming, gc_rule_id rule)
{
    if (to.glyph != SFD_NONE)
        return NULL;
    const uint32_t space = naming == SFD_BY_GID ? SFD_MISSING_GID : SFD_MISSING_SLOT;
    const uint32_t number = sfd_meaning_of(
        &l->numbers, sfd_find_numbers(&l->numbers, space, (uint32_t)to.number, rule));
    return number != SFD_NONE ? sfd_diagnostic_numbered(l->list, number) : NULL;
}

/* The code point that a reference states may still lead to its glyph. */
static void mend_reference(sfd_linker *l, const sfd_reference *reference)
{
    gc_diagnostic *const diagnostic =
        fault_of(l, reference->to, (sfd_naming)reference->naming, sfd_rule_for_missing(reference));
    const uint32_t meant = diagnostic && reference->has_code && reference->code >= 0
                               ? sfd_index_find(&l->codes, (uint32_t)reference->code)
                               : SFD_NONE;

    sfd_add_user(l, diagnostic, reference->glyph);
    if (meant != SFD_NONE && meant != reference->glyph && reference->naming == SFD_BY_GID &&
        l->face->glyphs.items[meant].gid >= 0)
        sfd_replace_number(l->list, diagnostic, GC_FIX_UNSAFE, reference->to.span,
                           l->face->glyphs.items[meant].gid);
    else
        sfd_delete_lines(l->list, diagnostic, GC_FIX_UNSAFE, reference->line);
}

static void drop_bitmaps(sfd_linker *l)
{
    const sfd_face *const face = l->face;

    /* In an .sfdir it is the file that would have to go. */
    for (uint32_t i = 0; i < face->bitmaps.count && !l->font->is_directory; i++) {
        const sfd_bitmap *const bitmap = &face->bitmaps.items[i];
        if (bitmap->lines.length > 0)
            sfd_delete_lines(l->list,
                             fault_of(l, bitmap->of, bitmap->naming, RULE_SFD_BITMAP_TARGET),
                             GC_FIX_UNSAFE, bitmap->lines);
    }
    for (uint32_t i = 0; i < face->bitmap_references.count; i++) {
        const sfd_target *const ends = face->bitmap_references.items[i].ends;
        const sfd_target missing = ends[ends[0].glyph != SFD_NONE];
        sfd_delete_lines(l->list, fault_of(l, missing, SFD_BY_GID, RULE_SFD_BITMAP_TARGET),
                         GC_FIX_UNSAFE, missing.span);
    }
}

void sfd_check_missing_glyphs(sfd_linker *l)
{
    const sfd_face *const face = l->face;

    if (!sfd_is_whole(l) || l->numbers.dangling.count == 0)
        return;
    check_numbers(l);
    for (uint32_t i = 0; i < face->references.count; i++)
        mend_reference(l, &face->references.items[i]);
    for (uint32_t i = 0; i < face->kerns.count; i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        gc_diagnostic *const diagnostic =
            fault_of(l, kern->to, (sfd_naming)kern->naming, RULE_SFD_KERN_TARGET);
        sfd_add_user(l, diagnostic, kern->glyph);
        sfd_drop_kern(l, diagnostic, kern);
    }
    drop_bitmaps(l);
    for (uint32_t i = 0; i < face->further_slots.count; i++) {
        const sfd_target to = face->further_slots.items[i].to;
        sfd_delete_lines(l->list, fault_of(l, to, SFD_BY_GID, RULE_SFD_DUPENC_TARGET),
                         GC_FIX_UNSAFE, to.span);
    }
}
