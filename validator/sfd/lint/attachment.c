#include "sfd/lint/attachment.h"

sfd_anchor_kind sfd_mark_kind_of(const sfd_attachment *attachment)
{
    return attachment->type == SFD_CURSIVE_POS ? SFD_ENTRY_ANCHOR : SFD_MARK_ANCHOR;
}

sfd_anchor_kind sfd_base_kind_of(const sfd_attachment *attachment)
{
    static const sfd_anchor_kind from_cursive_on[] = {SFD_EXIT_ANCHOR, SFD_BASE_ANCHOR,
                                                      SFD_LIGATURE_ANCHOR, SFD_BASE_MARK_ANCHOR};
    return from_cursive_on[attachment->type - SFD_CURSIVE_POS];
}

static sfd_attachment attachment_in(const sfd_linter *b, uint32_t subtable)
{
    const sfd_lookup_type type =
        subtable == SFD_NONE ? 0 : b->face->lookups.items[sfd_lookup_of(b, subtable)].type;
    const bool takes_anchors = type >= SFD_CURSIVE_POS && type <= SFD_MARK_TO_MARK;

    return (sfd_attachment){.subtable = takes_anchors ? subtable : SFD_NONE, .type = type};
}

const sfd_attachment *sfd_find_attachments(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    sfd_attachment *const all = gc_allocate(b->arena, face->anchor_classes.count, sizeof *all);

    for (uint32_t i = 0; i < face->anchor_classes.count; i++)
        all[i] = attachment_in(b, sfd_meaning(b, face->anchor_classes.items[i].subtable));
    for (uint32_t i = 0; i < face->anchors.count; i++) {
        const sfd_anchor *const anchor = &face->anchors.items[i];
        const uint32_t class = sfd_meaning(b, anchor->name);
        if (class == SFD_NONE || all[class].subtable == SFD_NONE)
            continue;
        all[class].has_mark |= anchor->kind == sfd_mark_kind_of(&all[class]);
        all[class].has_base |= anchor->kind == sfd_base_kind_of(&all[class]);
    }
    return all;
}
