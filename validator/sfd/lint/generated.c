#include "sfd/lint/generated.h"

#include "sfd/link/index.h"
#include "sfd/lint/attachment.h"

static bool has_outline(const sfd_linter *b, const sfd_glyph *glyph)
{
    for (uint32_t i = glyph->contours.first; i < sfd_end_of(glyph->contours); i++)
        if (b->face->contours.items[i].layer != SFD_BACK)
            return true;
    return glyph->has_image && b->face->headers.items[glyph->header]->switches[SFD_TYPE3];
}

/* A reference to a glyph that has anything at all is taken to draw. */
static bool refers_to_something(const sfd_linter *b, const sfd_glyph *glyph)
{
    for (uint32_t i = glyph->references.first; i < sfd_end_of(glyph->references); i++) {
        const sfd_reference *const reference = &b->face->references.items[i];
        if (reference->to.glyph == SFD_NONE)
            return true;
        const sfd_glyph *const part = &b->face->glyphs.items[reference->to.glyph];
        if (reference->layer != SFD_BACK &&
            (part->contours.count > 0 || part->references.count > 0 || part->is_damaged))
            return true;
    }
    return false;
}

const bool *sfd_find_generated_glyphs(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    bool *const is_generated = gc_allocate(b->arena, face->glyphs.count, sizeof *is_generated);
    bool has_blank = false;

    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        is_generated[i] = glyph->is_width_set || glyph->is_damaged || glyph->anchors.count > 0 ||
                          has_outline(b, glyph) || refers_to_something(b, glyph);
        has_blank |= !is_generated[i];
    }
    for (uint32_t i = 0; has_blank && i < face->references.count; i++)
        if (face->references.items[i].to.glyph != SFD_NONE)
            is_generated[face->references.items[i].to.glyph] = true;
    /* On reading a bitmap, FontForge takes any width but the em for one that was set. */
    for (uint32_t i = 0; has_blank && i < face->bitmaps.count; i++) {
        const uint32_t glyph = face->bitmaps.items[i].of.glyph;
        if (glyph != SFD_NONE &&
            face->glyphs.items[glyph].width != (int64_t)b->header->ascent + b->header->descent)
            is_generated[glyph] = true;
    }
    return is_generated;
}

const uint32_t *sfd_number_glyphs(const sfd_linter *b)
{
    uint32_t *const ids = sfd_allocate_nones(b, b->face->glyphs.count);
    sfd_index order = {0};

    /* No slot, which is -1, sorts last. */
    for (uint32_t i = 0; i < b->face->glyphs.count; i++)
        if (b->is_generated[i])
            sfd_index_add(b->arena, &order, (uint32_t)b->face->glyphs.items[i].slot, i);
    sfd_index_sort(b->arena, &order);
    for (uint32_t i = 0; i < order.count; i++)
        ids[sfd_index_value(&order, i)] = i;
    gc_release(b->arena, order.items);
    return ids;
}

static bool takes_anchors(const sfd_lookup *lookup)
{
    return lookup->type >= SFD_CURSIVE_POS && lookup->type <= SFD_MARK_TO_MARK;
}

const bool *sfd_find_generated_lookups(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    const sfd_attachment *const classes = b->attachments;
    bool *const is_filled = gc_allocate(b->arena, face->lookups.count, sizeof *is_filled);

    for (uint32_t i = 0; i < face->subtable_uses.count; i++) {
        const uint32_t lookup = sfd_lookup_of(b, face->subtable_uses.items[i].subtable);
        if (!takes_anchors(&face->lookups.items[lookup]))
            is_filled[lookup] = true;
    }
    for (uint32_t i = 0; i < face->anchor_classes.count; i++)
        if (sfd_attaches(&classes[i]))
            is_filled[sfd_lookup_of(b, classes[i].subtable)] = true;
    for (uint32_t i = 0; i < face->lookups.count; i++) {
        const sfd_lookup *const lookup = &face->lookups.items[i];
        is_filled[i] &= sfd_is_positioning(lookup) ||
                        (lookup->type >= SFD_SINGLE_SUB && lookup->type <= SFD_REVERSE_SUB);
    }
    return is_filled;
}
