#include "merge/checksum.h"

#include "merge/entities.h"

typedef struct summing {
    const merger *m; /* NULL for a result, whose names are final */
    gc_merge_side side;
    const sfd_face *facts;
    uint64_t glyph, layer;
    bool is_quadratic;
} summing;

static uint64_t hash_name(const summing *s, const merge_entity *entity, gc_bytes name)
{
    if (entity && merge_is_called(entity, s->side, name))
        name = merge_name_of(entity);
    return gc_hash_bytes(0, name);
}

static uint64_t sum_of_name(uint64_t glyph, uint64_t name)
{
    return gc_mix_hash(glyph + 1, name);
}

/* Numbers that the merge gives anew, and values that stand for none, are left out. */
static uint64_t sum_of_leaf(const summing *s, const sfd_node *leaf)
{
    const merge_entity *const entity =
        s->m && s->m->face->has_renames ? merge_entity_of(s->m->face, s->side, leaf) : NULL;
    uint64_t value = 0;

    if (leaf->type == SFD_NODE_GLYPH_NAMES) {
        gc_bytes names = sfd_node_text(leaf);
        for (gc_bytes name; (name = sfd_take_name(&names)).size > 0;)
            value += sum_of_name(
                s->glyph, hash_name(s,
                                    s->m && s->m->face->has_renames
                                        ? merge_entity_named(s->m->face, s->side, MERGE_GLYPH, name)
                                        : NULL,
                                    name));
        return value;
    }
    if (leaf->type == SFD_NODE_GLYPH_ID || leaf->type == SFD_NODE_GLYPH_SLOT)
        value = hash_name(s, entity, sfd_glyph_name(s->facts, leaf->glyph));
    else if (sfd_has_text(leaf) && leaf->text_size > 0)
        value = hash_name(s, entity, sfd_node_text(leaf));
    else if (leaf->type == SFD_NODE_DECIMAL || leaf->type == SFD_NODE_DATA ||
             (leaf->type == SFD_NODE_INTEGER && !sfd_is_field(leaf, "flags") &&
              !sfd_is_field(leaf, "index")))
        value = (uint64_t)leaf->integer;
    else if (leaf->type >= SFD_NODE_POINTS && leaf->type < SFD_NODE_DATA)
        value = leaf->type * 2U + (leaf->type == SFD_NODE_POINTS && s->is_quadratic);
    return value == 0
               ? 0
               : gc_mix_hash(gc_mix_hash(s->glyph + s->layer, (uintptr_t)leaf->field), value);
}

static uint64_t sum_of(summing s, merge_piece piece)
{
    uint64_t sum = 0;

    for (const sfd_node *node = piece.first; node && node < piece.end; node = sfd_after(node)) {
        summing inner = s;
        if (sfd_is_leaf(node)) {
            sum += sum_of_leaf(&s, node);
            continue;
        }
        if (sfd_has_flag(node, EDITOR) ||
            (sfd_has_keyword(node) && node->keyword->scopes == IN_GLYPH &&
             sfd_is_field(node, "encoding")))
            continue;
        if (sfd_is_glyph(node) && node->size > 1)
            inner.glyph = hash_name(&s, s.m ? merge_declared_by(s.m->face, s.side, node) : NULL,
                                    sfd_node_text(node + 1));
        if (node->type == SFD_NODE_STATEMENT && s.glyph != 0 && sfd_is_layered(node)) {
            const merge_entity *const layer =
                s.m ? merge_entity_at(s.m->face, s.side, MERGE_LAYER, node->layer) : NULL;
            const sfd_header *const header = s.facts->headers.items[0];
            inner.layer = 1 + (layer ? (uint64_t)layer->number : node->layer);
            inner.is_quadratic = sfd_is_quadratic(header, sfd_drawing_of(header, node->layer));
        }
        sum += sum_of(inner, (merge_piece){node + 1, sfd_after(node)});
    }
    return sum;
}

static uint64_t current_glyph(const merger *m)
{
    return m->glyph ? gc_hash_bytes(0, merge_name_of(m->glyph)) : 0;
}

void merge_add_to_checksum(merger *m, gc_merge_side side, merge_piece piece)
{
    m->pass->checksum +=
        sum_of((summing){m, side, merge_facts(m, side), current_glyph(m), 0, false}, piece);
}

void merge_add_name_to_checksum(merger *m, gc_bytes name)
{
    m->pass->checksum += sum_of_name(current_glyph(m), gc_hash_bytes(0, name));
}

static uint64_t sum_of_glyph(gc_bytes name, int32_t code)
{
    return gc_hash_bytes((uint32_t)code, name);
}

void merge_add_glyphs_to_checksum(merger *m)
{
    for (uint32_t i = 0; i < m->face->entities.count; i++) {
        const merge_entity *const entity = m->face->entities.items[i];
        if (entity->kind == MERGE_GLYPH && entity->exists)
            m->pass->checksum += sum_of_glyph(merge_name_of(entity), entity->code);
    }
}

/* A master starts inside the statement that holds the masters, so each face is summed flat. */
static uint64_t sum_of_range(summing s, const sfd_node *node, const sfd_node *end)
{
    uint64_t sum = 0;

    while (node < end) {
        const bool is_inside = sfd_after(node) <= end;
        sum += is_inside ? sum_of(s, merge_piece_of(node)) : 0;
        node = is_inside ? sfd_after(node) : node + 1;
    }
    return sum;
}

uint64_t merge_checksum_of(const gc_job *result)
{
    const sfd_font *const font = result->sfd;
    const sfd_node *const nodes = font->tree.nodes.items;
    uint64_t sum = 0;

    for (uint32_t f = 0; f < font->faces.count; f++) {
        const sfd_face *const face = font->faces.items[f];
        const uint32_t end = f + 1 < font->faces.count ? font->faces.items[f + 1]->first_node
                                                       : font->tree.nodes.count;
        sum += sum_of_range((summing){.facts = face}, nodes + face->first_node, nodes + end);
        for (uint32_t i = 0; i < face->glyphs.count; i++)
            sum += sum_of_glyph(sfd_glyph_name(face, i), face->glyphs.items[i].code);
    }
    return sum;
}
