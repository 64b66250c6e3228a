#include "sfd/link/link.h"

#include "sfd/link/checks.h"

/* Gives each glyph id or slot among the face's nodes the glyph that it names. */
static void link_nodes(const sfd_linker *l, sfd_tree *tree, uint32_t end)
{
    for (uint32_t i = l->face->first_node; i < end; i++) {
        sfd_node *const node = &tree->nodes.items[i];
        if (node->type == SFD_NODE_GLYPH_ID || node->type == SFD_NODE_GLYPH_SLOT)
            node->glyph = sfd_index_find(node->type == SFD_NODE_GLYPH_ID ? &l->gids : &l->slots,
                                         (uint32_t)node->integer);
    }
}

static void link_face(sfd_font *font, uint32_t index, gc_diagnostics *list)
{
    sfd_face *const face = font->faces.items[index];
    sfd_linker l = {
        .list = list, .arena = list->arena, .font = font, .face = face, .excuses = face->lost};

    sfd_init_symbols(&l.numbers, l.arena, 0);
    sfd_check_settings(&l);
    sfd_check_glyph_names(&l);
    sfd_check_slots(&l);
    sfd_check_duplicates(&l);
    sfd_check_cid_slots(&l);
    sfd_check_references(&l);
    sfd_check_strikes(&l);
    sfd_check_strike_losses(&l);
    sfd_check_anchor_classes(&l);
    sfd_check_layout(&l);
    sfd_check_unknown_glyphs(&l);
    sfd_check_undeclared(&l);
    sfd_check_missing_glyphs(&l);
    sfd_check_blend(&l);
    link_nodes(&l, &font->tree,
               face == sfd_main_face(font) ? font->tree.nodes.count
                                           : font->faces.items[index + 1]->first_node);
    gc_release(l.arena, l.gids.items);
    gc_release(l.arena, l.slots.items);
    gc_release(l.arena, l.codes.items);
}

void sfd_link(sfd_font *font, gc_diagnostics *list)
{
    const bool has_masters = font->faces.count > 1;

    for (uint32_t i = has_masters; i < font->faces.count; i++)
        link_face(font, i, list);
    if (has_masters)
        sfd_check_masters(font, list);
}
