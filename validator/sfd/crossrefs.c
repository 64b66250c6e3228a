/* Uses of glyphs by number: references, kerns and further slots. */
#include "sfd/crossrefs.h"

#include <inttypes.h>

#include "sfd/symbols.h"

uint32_t sfd_resolve(sfd_parser *p, sfd_naming naming, int32_t number, gc_rule_id rule,
                     gc_span span, uint32_t user)
{
    const uint32_t glyph =
        sfd_index_find(naming == SFD_BY_GID ? &p->face.gids : &p->face.slots, (uint32_t)number);
    if (glyph != SFD_NONE)
        return glyph;

    /* One symbol decides whether a glyph that was lost excuses the number, under every rule. */
    const sfd_space space = naming == SFD_BY_GID ? SFD_MISSING_GID : SFD_MISSING_SLOT;
    const uint32_t verdict = sfd_symbol_for_numbers(p, space, (uint32_t)number, GC_RULE_COUNT);
    if (sfd_declare(p, verdict, span, 0))
        p->symbols.items[verdict].value = sfd_excuse(&p->face.lost_glyphs);
    if (p->symbols.items[verdict].value)
        return SFD_NONE;

    const uint32_t symbol = sfd_symbol_for_numbers(p, space, (uint32_t)number, rule);
    p->symbols.items[symbol].value = rule;
    sfd_use(p, symbol, span, user);
    return SFD_NONE;
}

static void check_reference(sfd_parser *p, const sfd_link *link, uint32_t to)
{
    const sfd_glyph *const user = &p->face.glyphs.items[link->from];
    const sfd_glyph *const target = &p->face.glyphs.items[to];

    if (target->is_damaged || user->is_damaged)
        return;
    if (link->has_code && link->detail != target->code) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(p, link->from, RULE_SFD_REFER_CODE, link->span,
                          "the reference gives the code point %" PRId32
                          ", but its target, \"%.*s\", has %" PRId32,
                          link->detail, GC_QUOTE(sfd_glyph_name(p, to)), target->code);
        sfd_relate(p, diagnostic, target->encoded, "the target is here");
    } else if (link->takes_metrics && user->width != target->width) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(p, link->from, RULE_SFD_REFER_METRICS, link->span,
                          "glyph \"%.*s\" has the width %" PRId32
                          ", but uses the metrics of \"%.*s\", which has %" PRId32,
                          GC_QUOTE(sfd_glyph_name(p, link->from)), user->width,
                          GC_QUOTE(sfd_glyph_name(p, to)), target->width);
        sfd_relate(p, diagnostic, target->named, "that glyph is here");
    }
}

/* A reference draws the same layer of its target, so each further layer has nodes of its own. */
static uint32_t node_of(sfd_parser *p, uint32_t glyph, uint32_t layer, uint32_t *node_count)
{
    if (layer == SFD_FORE)
        return glyph;
    const uint32_t symbol = sfd_symbol_for_numbers(p, SFD_GLYPH_IN_LAYER, glyph, layer);
    *node_count += sfd_declare(p, symbol, (gc_span){0}, *node_count);
    return p->symbols.items[symbol].value;
}

static void check_links(sfd_parser *p)
{
    static const gc_rule_id rules[] = {
        [SFD_LINK_REFERENCE] = RULE_SFD_REFER_TARGET,
        [SFD_LINK_KERN] = RULE_SFD_KERN_TARGET,
        [SFD_LINK_FURTHER_SLOT] = RULE_SFD_DUPENC_TARGET,
    };
    sfd_edges edges = {0};
    uint32_t node_count = p->face.glyphs.count;

    /* Kerns can far outnumber references, so this is a guess and not the number of links. */
    GC_RESERVE(p->arena, edges,
               p->face.links.count < node_count ? p->face.links.count : node_count);
    for (uint32_t i = 0; i < p->face.links.count; i++) {
        const sfd_link *const link = &p->face.links.items[i];
        const uint32_t to = sfd_resolve(p, (sfd_naming)link->naming, link->target,
                                        rules[link->kind], link->span, link->from);
        if (to == SFD_NONE || link->kind != SFD_LINK_REFERENCE)
            continue;
        if (link->model != SFD_NONE)
            p->model->references.items[link->model].glyph = to;
        if (to != link->from)
            check_reference(p, link, to);
        const uint32_t from_node = node_of(p, link->from, link->layer, &node_count);
        const uint32_t to_node = node_of(p, to, link->layer, &node_count);
        *GC_APPEND(p->arena, edges) = (sfd_edge){from_node, to_node, link->from, to, link->span};
    }
    sfd_check_cycles(p, &edges, node_count, RULE_SFD_REFER_CYCLE);
}

static void drop_unresolved_references(gc_font *model)
{
    uint32_t kept = 0;

    for (uint32_t i = 0; i < model->glyphs.count; i++) {
        gc_range *const range = &model->glyphs.items[i].references;
        const uint32_t first = kept;
        for (uint32_t j = range->first; j < range->first + range->count; j++)
            if (model->references.items[j].glyph != SFD_NONE)
                model->references.items[kept++] = model->references.items[j];
        *range = (gc_range){first, kept - first};
    }
    model->references.count = kept;
}

void sfd_end_face(sfd_parser *p)
{
    p->job->glyph_count = p->face.glyphs.count;
    sfd_check_duplicates(p);
    check_links(p);
    sfd_check_strikes(p);
    sfd_check_dangling(p);
    if (p->model)
        drop_unresolved_references(p->model);
}
