#include "merge/uses.h"

#include "merge/entities.h"
#include "merge/numbering.h"

merge_entity *merge_marks_of(const merger *m, gc_merge_side side, int64_t flags, merge_kind kind)
{
    const uint32_t bits = (uint32_t)flags;

    if (kind == MERGE_MARK_CLASS)
        return merge_entity_at(m->face, side, kind, (uint64_t)(bits >> 8 & 0xFF) - 1);
    return bits & SFD_USES_MARK_SET ? merge_entity_at(m->face, side, kind, bits >> 16) : NULL;
}

bool merge_is_lost(merger *m, gc_merge_side side, merge_entity *entity)
{
    if (!entity || !entity->in[side].is_present || entity->stamp == m->stamp)
        return false;
    merge_dispute(m, entity, GC_USED_AND_DELETED);
    return !entity->exists;
}

typedef bool visitor(merger *m, gc_merge_side side, merge_entity *entity);

/* Calls the visitor for each use, and says whether any call gave true. Declarations are no uses. */
static bool visit_uses(merger *m, gc_merge_side side, merge_piece piece, visitor *visit)
{
    bool found = false;

    for (const sfd_node *node = piece.first; node && node < piece.end; node++) {
        if (node->type == SFD_NODE_GLYPH_NAMES) {
            gc_bytes names = sfd_node_text(node);
            for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;)
                found |= visit(m, side, merge_entity_named(m->face, side, MERGE_GLYPH, name));
        } else if (sfd_is_leaf(node)) {
            merge_entity *const entity = merge_entity_of(m->face, side, node);
            found |= entity && !sfd_is_field(node, "name") && visit(m, side, entity);
        } else if (sfd_has_flag(node, LAYERED) || sfd_names_layer(node)) {
            merge_entity *const layer =
                node->layer > SFD_FORE ? merge_entity_at(m->face, side, MERGE_LAYER, node->layer)
                                       : NULL;
            /* A layer that is only named holds nothing to dispute. */
            found |= layer && (sfd_names_layer(node) ? !layer->exists : visit(m, side, layer));
        } else if (sfd_has_flag(node, NEW) && node->keyword->part == GC_PART_LOOKUP) {
            for (merge_kind kind = MERGE_MARK_CLASS; kind <= MERGE_MARK_SET; kind++)
                found |= visit(m, side,
                               merge_marks_of(m, side, sfd_child_integer(node, "flags", 0), kind));
        }
    }
    return found;
}

static bool excuse(merger *m, gc_merge_side side, merge_entity *entity)
{
    if (entity && !entity->in[side].is_present)
        entity->stamp = m->stamp;
    return false;
}

/* FontForge leaves a deleted glyph's name in classes and substitutions. */
void merge_excuse_uses(merger *m, gc_merge_side side, merge_piece piece)
{
    m->stamp++;
    visit_uses(m, side, piece, excuse);
}

static bool is_at_risk(merger *m, gc_merge_side side, merge_entity *entity)
{
    (void)m;
    return entity && entity->in[side].is_present &&
           (!entity->exists || merge_deleter(entity) != GC_BASE);
}

bool merge_has_lost_use(merger *m, gc_merge_side side, const merge_piece pieces[GC_MERGE_SIDES])
{
    if (!m->face->has_losses || !visit_uses(m, side, pieces[side], is_at_risk))
        return false;
    merge_excuse_uses(m, gc_other_side(side), pieces[gc_other_side(side)]);
    return visit_uses(m, side, pieces[side], merge_is_lost);
}

bool merge_has_risky_use(merger *m, gc_merge_side side, merge_piece piece)
{
    return m->face->has_losses && visit_uses(m, side, piece, is_at_risk);
}
