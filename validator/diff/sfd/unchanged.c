#include "diff/sfd/unchanged.h"

static gc_bytes written(const diff_face *face, const sfd_node *node)
{
    return gc_slice(face->job->diagnostics.sources.items[node->span.source].bytes,
                    node->span.offset, node->span.length);
}

static bool is_same_name(const diff_face *old, sfd_space space, const sfd_node *a,
                         const sfd_node *b)
{
    if (old->new_names.count + old->other->new_names.count == 0)
        return gc_equal(sfd_node_text(a), sfd_node_text(b));
    return gc_equal(diff_new_name(old, space, sfd_node_text(a)),
                    diff_new_name(old->other, space, sfd_node_text(b)));
}

static bool is_same_node(const diff_face *old, const sfd_node *a, const sfd_node *b)
{
    if (a->type != b->type || a->size != b->size || a->field != b->field)
        return false;
    switch ((sfd_node_type)a->type) {
    case SFD_NODE_STATEMENT:
        /* In version 1 the subtables and anchor classes depend on the other glyphs. */
        return a->keyword == b->keyword && a->layer == b->layer &&
               !(a->keyword &&
                 ((a->keyword->flags & OLD) ||
                  (a->keyword->part == GC_PART_ANCHOR &&
                   (old->job->sfd->has_old_gids || old->other->job->sfd->has_old_gids))));
    case SFD_NODE_LIST:
    case SFD_NODE_GROUP:
    case SFD_NODE_FLAG:
    case SFD_NODE_OWN_ID:
    case SFD_NODE_COPY:
    case SFD_NODE_EDITOR_STATE:
        return true;
    case SFD_NODE_INTEGER:
    case SFD_NODE_COUNT:
        return a->integer == b->integer;
    case SFD_NODE_DECIMAL:
        return a->integer == b->integer && a->exponent == b->exponent;
    case SFD_NODE_GLYPH_ID:
    case SFD_NODE_GLYPH_SLOT:
        return a->glyph != SFD_NONE && b->glyph != SFD_NONE && old->partners[a->glyph] == b->glyph;
    case SFD_NODE_GLYPH_NAMES:
        return old->new_names.count == 0 && gc_equal(sfd_node_text(a), sfd_node_text(b));
    case SFD_NODE_GLYPH_NAME:
        return is_same_name(old, SFD_GLYPH_NAME, a, b);
    case SFD_NODE_SUBTABLE_NAME:
        return is_same_name(old, SFD_SUBTABLE, a, b);
    case SFD_NODE_ANCHOR_CLASS_NAME:
        return is_same_name(old, SFD_ANCHOR_CLASS, a, b);
    case SFD_NODE_LOOKUP_NAME:
    case SFD_NODE_UNREAD:
        return false;
    default:
        return gc_equal(written(old, a), written(old->other, b));
    }
}

/* The facts have all that the name, the Encoding line and a bitmap's slot say. */
static bool have_same_children(const diff_face *old, const sfd_node *a, const sfd_node *b)
{
    if (a->size != b->size)
        return false;
    for (uint32_t i = 1; i < a->size; i++) {
        const bool is_in_facts = (i == 1 && sfd_is_leaf(a + i) && sfd_is_leaf(b + i)) ||
                                 (a[i].type == SFD_NODE_INTEGER && a[i].field == b[i].field &&
                                  *a[i].field == 's' && sfd_is_field(a + i, "slot"));
        if (!is_in_facts && !is_same_node(old, a + i, b + i))
            return false;
    }
    return true;
}

static bool is_same_glyph(const diff_face *old, uint32_t glyph, uint32_t partner)
{
    const diff_face *const new = old->other;
    const sfd_glyph *const a = &old->facts->glyphs.items[glyph], *const b = &new->facts->glyphs
                                                                                 .items[partner];
    const sfd_header *const from = diff_header_of(old, glyph), *const to =
                                                                   diff_header_of(new, partner);

    return !a->is_damaged && !b->is_damaged && a->code == b->code && a->width == b->width &&
           memcmp(from->quadratic, to->quadratic, sizeof from->quadratic) == 0 &&
           memcmp(from->switches, to->switches, sizeof from->switches) == 0 &&
           have_same_children(old, diff_tree_node(old, a->node), diff_tree_node(new, b->node));
}

static const sfd_bitmap *bitmap_at(const diff_face *face, uint32_t place)
{
    return &face->facts->bitmaps.items[face->facts->bitmap_order.items[place]];
}

static void doubt(const diff_face *face, bool *is_unchanged, uint32_t glyph)
{
    if (glyph != SFD_NONE && face->partners[glyph] != GC_ABSENT)
        is_unchanged[face->side == GC_OLD ? glyph : face->partners[glyph]] = false;
}

static gc_key key_of_bitmap(const diff_face *face, const sfd_strike *strike,
                            const sfd_bitmap *bitmap)
{
    const uint32_t glyph =
        face->side == GC_OLD ? face->partners[bitmap->of.glyph] : bitmap->of.glyph;
    return (gc_key){.number = (uint64_t)glyph << 32 | (uint32_t)strike->size << 8 |
                              (uint8_t)strike->depth};
}

/* Doubts each glyph of this face that has a bitmap which the other lacks, or a bitmap's reference.
 */
static void doubt_bitmaps(const diff_face *face, bool *is_unchanged)
{
    const diff_face *const other = face->other;
    gc_map places = {0};

    for (uint32_t s = 0; s < other->facts->strikes.count; s++) {
        const sfd_strike *const strike = &other->facts->strikes.items[s];
        for (uint32_t i = strike->order.first; i < strike->order.first + strike->order.count; i++)
            if (gc_map_insert(face->d->arena, &places,
                              key_of_bitmap(other, strike, bitmap_at(other, i)), i) != i)
                doubt(other, is_unchanged, bitmap_at(other, i)->of.glyph);
    }
    for (uint32_t s = 0; s < face->facts->strikes.count; s++) {
        const sfd_strike *const strike = &face->facts->strikes.items[s];
        for (uint32_t i = strike->order.first; i < strike->order.first + strike->order.count; i++) {
            const sfd_bitmap *const bitmap = bitmap_at(face, i);
            const uint32_t place = gc_map_find(&places, key_of_bitmap(face, strike, bitmap));
            if (place == GC_ABSENT ||
                (face->side == GC_OLD &&
                 !have_same_children(face, diff_tree_node(face, bitmap->node),
                                     diff_tree_node(other, bitmap_at(other, place)->node))))
                doubt(face, is_unchanged, bitmap->of.glyph);
        }
    }
    for (uint32_t i = 0; i < face->facts->bitmap_references.count; i++)
        doubt(face, is_unchanged, face->facts->bitmap_references.items[i].ends[0].glyph);
    gc_map_free(face->d->arena, &places);
}

const bool *diff_find_unchanged_glyphs(const diff_face *old)
{
    bool *const is_unchanged = gc_allocate(old->d->arena, old->facts->glyphs.count, sizeof(bool));

    for (uint32_t i = 0; i < old->facts->glyphs.count; i++)
        is_unchanged[i] = old->partners[i] != GC_ABSENT && is_same_glyph(old, i, old->partners[i]);
    doubt_bitmaps(old, is_unchanged);
    doubt_bitmaps(old->other, is_unchanged);
    return is_unchanged;
}
