#include "sfd/link/link.h"

#include "sfd/link/checks.h"

static void link_face(const sfd_font *font, sfd_face *face, gc_diagnostics *list)
{
    sfd_linker l = {
        .list = list, .arena = list->arena, .font = font, .face = face, .excuses = face->lost};

    sfd_init_symbols(&l.numbers, l.arena, 0);
    sfd_check_glyph_names(&l);
    sfd_check_slots(&l);
    sfd_check_duplicates(&l);
    sfd_check_references(&l);
    sfd_check_strikes(&l);
    sfd_check_strike_losses(&l);
    sfd_check_anchor_classes(&l);
    sfd_check_layout(&l);
    sfd_check_unknown_glyphs(&l);
    sfd_check_undeclared(&l);
    sfd_check_missing_glyphs(&l);
    gc_release(l.arena, l.gids.items);
    gc_release(l.arena, l.slots.items);
    gc_release(l.arena, l.codes.items);
}

void sfd_link(sfd_font *font, gc_diagnostics *list)
{
    const bool has_masters = font->faces.count > 1;

    for (uint32_t i = has_masters; i < font->faces.count; i++)
        link_face(font, font->faces.items[i], list);
    if (has_masters)
        sfd_check_masters(font, list);
}
