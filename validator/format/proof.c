#include "format/proof.h"

#include "format/sorting.h"
#include "sfd/document/document.h"

typedef struct version {
    const gc_job *job;
    sfd_document *document;
    sfd_digester digester;
} version;

typedef struct proof {
    version versions[2];
    gc_drops drops;
} proof;

bool format_is_program(gc_bytes tag)
{
    return gc_is(tag, "fpgm") || gc_is(tag, "prep") || gc_is(tag, "cvt ");
}

bool format_drops_layer(const gc_job *job, gc_drops drops, uint32_t layer)
{
    const sfd_header *const header = sfd_main_face(job->sfd)->headers.items[0];

    return (drops >> GC_DROP_BACKGROUND & 1) &&
           (layer == SFD_BACK ||
            (layer > SFD_FORE && !header->switches[SFD_TYPE3] && sfd_is_background(header, layer)));
}

/* An item of the list with that name that was dropped whole, or that has nothing left. */
static bool is_dropped_item(const proof *p, const char *list, const gc_node *item, bool is_glyph)
{
    const uint32_t index = (uint32_t)gc_node_integer(gc_member(item, "index"));

    if (is_glyph && strcmp(list, "layers") == 0)
        return item->count == 1 || format_drops_layer(p->versions[0].job, p->drops, index);
    return (p->drops >> GC_DROP_INSTRUCTIONS & 1) && strcmp(list, "tables") == 0 &&
           format_is_program(gc_node_text(gc_member(item, "tag")));
}

/* Takes out of a node of the document what may have been dropped. */
static void prune(const proof *p, gc_node *node, bool is_glyph)
{
    gc_node *child = gc_first_child(node);

    node->count = 0;
    for (gc_node *next; child; child = next) {
        next = child->next;
        const bool had_items = child->type == GTFCHECK_NODE_LIST && child->count > 0;
        if (child->count > 0)
            prune(p, child, is_glyph);
        const bool is_dropped = child->name
                                    ? (p->drops >> gc_drop_of_field(child->name) & 1) ||
                                          (had_items && child->count == 0)
                                    : node->name && is_dropped_item(p, node->name, child, is_glyph);
        if (!is_dropped)
            gc_append_item(node, child);
    }
}

/* Of a glyph, or with SFD_NONE of a face without its glyphs. */
static bool have_same_document(const proof *p, uint32_t face, uint32_t glyph)
{
    gc_pool_mark marks[2];
    gc_node *nodes[2];

    for (size_t i = 0; i < 2; i++) {
        sfd_document *const document = p->versions[i].document;
        marks[i] = gc_mark_pool(sfd_document_pool(document));
        nodes[i] = glyph == SFD_NONE ? sfd_face_node(document, face)
                                     : sfd_glyph_node(document, face, glyph);
        if (p->drops != 0)
            prune(p, nodes[i], glyph != SFD_NONE);
    }
    const bool is_same = gc_nodes_equal(nodes[0], nodes[1]);
    for (size_t i = 0; i < 2; i++)
        gc_rewind_pool(sfd_document_pool(p->versions[i].document), marks[i]);
    return is_same;
}

/* Of a glyph, or of all else in a file. The statements that are sorted count in any order. */
static uint64_t digest_statements(const version *v, const sfd_node *parent)
{
    uint64_t ordered = 0, unordered = 0;

    SFD_EACH_CHILD (node, parent) {
        if (sfd_is_glyph(node))
            continue;
        const bool has_glyphs = node->size > 1 && node->type == SFD_NODE_STATEMENT &&
                                (!node->keyword || node->keyword->part <= GC_PART_GLYPH);
        const uint64_t digest =
            has_glyphs ? digest_statements(v, node) : sfd_digest(&v->digester, node);
        if (format_sorts(node))
            unordered += digest;
        else if (digest != 0)
            ordered = gc_mix_hash(ordered, digest);
    }
    return ordered + unordered;
}

static uint64_t digest_glyph(const version *v, uint32_t glyph)
{
    const sfd_glyph *const facts = &v->digester.face->glyphs.items[glyph];

    return gc_mix_hash(digest_statements(v, &v->job->sfd->tree.nodes.items[facts->node]),
                       (uint32_t)facts->gid);
}

static uint64_t digest_rest(const version *v, uint32_t face)
{
    const sfd_font *const font = v->job->sfd;
    const sfd_node *const nodes = font->tree.nodes.items;
    uint64_t digest = 0;

    /* Only a font with one face has all its ids in that face. */
    if (font->faces.count > 1)
        return (uintptr_t)v + face;
    for (uint32_t i = 0; i < font->tree.nodes.count; i += nodes[i].size)
        digest = gc_mix_hash(digest, digest_statements(v, &nodes[i]));
    return digest;
}

/* The documents are made only where the digests differ. */
static bool is_same_face(proof *p, uint32_t face)
{
    version *const old = &p->versions[0], *const new = &p->versions[1];

    for (size_t i = 0; i < 2; i++)
        p->versions[i].digester.face = p->versions[i].job->sfd->faces.items[face];
    const uint32_t glyphs = old->digester.face->glyphs.count;
    const bool is_rest_same = digest_rest(old, face) == digest_rest(new, face);
    const bool doubts_bitmaps = !is_rest_same && old->digester.face->strikes.count > 0;
    bool is_same = glyphs == new->digester.face->glyphs.count &&
                   (is_rest_same || have_same_document(p, face, SFD_NONE));

    for (uint32_t i = 0; is_same && i < glyphs; i++)
        is_same = (!doubts_bitmaps && digest_glyph(old, i) == digest_glyph(new, i)) ||
                  have_same_document(p, face, i);
    return is_same;
}

bool format_is_same_font(gc_arena *arena, const gc_job *before, const gc_job *after, gc_drops drops)
{
    const uint32_t faces = before->sfd->faces.count;

    if (!after->sfd || after->sfd->faces.count != faces)
        return false;
    for (size_t rule = 0; rule < GC_RULE_COUNT; rule++)
        if (gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR &&
            after->diagnostics.found[rule] > before->diagnostics.found[rule])
            return false;

    proof p = {{{before, sfd_open_document(arena, before), {.list = &before->diagnostics}},
                {after, sfd_open_document(arena, after), {.list = &after->diagnostics}}},
               drops};
    for (uint32_t face = 0; face < faces; face++)
        if (!is_same_face(&p, face))
            return false;
    return true;
}
