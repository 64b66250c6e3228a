/* Uses of glyphs by number: references and kerns. */

#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/link/cycles.h"
#include "sfd/text/edits.h"

static void report_wrong_glyph(sfd_linker *l, const sfd_reference *reference, uint32_t holder)
{
    const sfd_glyph *const meant = &l->face->glyphs.items[holder];
    const gc_bytes drawn = sfd_glyph_name(l->face, reference->to.glyph);
    const int32_t number = reference->naming == SFD_BY_GID ? meant->gid : meant->slot;
    gc_diagnostic *const diagnostic = sfd_report_in(
        l, reference->glyph, RULE_SFD_REFER_WRONG_GLYPH, reference->to.span,
        "the reference draws \"%.*s\", but gives the code point %" PRId32 ", which is that of %.*s",
        GC_QUOTE(drawn), reference->code, GC_QUOTE(sfd_glyph_name(l->face, holder)));

    gc_add_subject_name(l->list, diagnostic, drawn);
    sfd_relate(l->list, diagnostic, l->face->glyphs.items[reference->to.glyph].encoded,
               "the glyph that it draws is here");
    sfd_relate(l->list, diagnostic, meant->encoded, "the glyph with that code point is here");

    if (number >= 0 && holder != reference->glyph)
        sfd_replace_number(l->list, diagnostic, GC_FIX_UNSAFE, reference->to.span, number);
}

static void check_reference(sfd_linker *l, const sfd_reference *reference)
{
    const uint32_t to = reference->to.glyph;
    const sfd_glyph *const user = &l->face->glyphs.items[reference->glyph];
    const sfd_glyph *const target = &l->face->glyphs.items[to];

    if (target->is_damaged || user->is_damaged)
        return;
    const bool is_stale =
        reference->has_code && reference->code != GC_NO_CODE && reference->code != target->code;
    if (is_stale && sfd_is_shared_id(l, target->gid))
        return;
    const uint32_t holder =
        is_stale ? sfd_index_find(&l->codes, (uint32_t)reference->code) : SFD_NONE;
    if (holder != SFD_NONE && holder != to) {
        report_wrong_glyph(l, reference, holder);
    } else if (is_stale) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(l, reference->glyph, RULE_SFD_REFER_CODE, reference->to.span,
                          "the reference gives the code point %" PRId32
                          ", but its target, \"%.*s\", has %" PRId32,
                          reference->code, GC_QUOTE(sfd_glyph_name(l->face, to)), target->code);
        gc_add_subject_name(l->list, diagnostic, sfd_glyph_name(l->face, to));
        sfd_relate(l->list, diagnostic, target->encoded, "the target is here");
    } else if (reference->layer == SFD_FORE && (reference->flags & SFD_TAKES_METRICS) &&
               user->width != target->width) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(l, reference->glyph, RULE_SFD_REFER_METRICS, reference->to.span,
                          "glyph \"%.*s\" has the width %" PRId32
                          ", but uses the metrics of \"%.*s\", which has %" PRId32,
                          GC_QUOTE(sfd_glyph_name(l->face, reference->glyph)), user->width,
                          GC_QUOTE(sfd_glyph_name(l->face, to)), target->width);
        gc_add_glyph_as_subject(l->list, diagnostic);
        gc_add_subject_name(l->list, diagnostic, sfd_glyph_name(l->face, to));
        sfd_relate(l->list, diagnostic, target->named, "that glyph is here");
        if (user->width_span.length > 0)
            sfd_replace_number(l->list, diagnostic, GC_FIX_UNSAFE, user->width_span, target->width);
    }
}

/* A reference draws the same layer of its target, so each further layer has nodes of its own. */
static uint32_t node_of(sfd_linker *l, uint32_t glyph, uint32_t layer, uint32_t *node_count)
{
    if (layer == SFD_FORE)
        return glyph;
    const uint32_t symbol = sfd_symbol_for_numbers(&l->numbers, SFD_GLYPH_IN_LAYER, glyph, layer);
    *node_count += sfd_declare(&l->numbers, symbol, (gc_span){0}, *node_count);
    return l->numbers.list.items[symbol].value;
}

static void link_references(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    sfd_edges edges = {0};
    uint32_t node_count = face->glyphs.count;

    GC_RESERVE(l->arena, edges, face->references.count);
    for (uint32_t i = 0; i < face->references.count; i++) {
        sfd_reference *const reference = &face->references.items[i];
        const uint32_t from = reference->glyph;
        sfd_resolve(l, &reference->to, (sfd_naming)reference->naming,
                    sfd_rule_for_missing(reference), from);
        const uint32_t to = reference->to.glyph;
        if (to == SFD_NONE)
            continue;
        if (to != from)
            check_reference(l, reference);
        const uint32_t layer =
            sfd_drawing_of(face->headers.items[face->glyphs.items[from].header], reference->layer);
        const uint32_t from_node = node_of(l, from, layer, &node_count);
        const uint32_t to_node = node_of(l, to, layer, &node_count);
        *GC_APPEND(l->arena, edges) = (sfd_edge){from_node, to_node, from, to, reference->to.span};
    }
    sfd_check_cycles(l, &edges, node_count, RULE_SFD_REFER_CYCLE);
}

void sfd_check_references(sfd_linker *l)
{
    link_references(l);
    for (uint32_t i = 0; i < l->face->kerns.count; i++) {
        sfd_kern *const kern = &l->face->kerns.items[i];
        sfd_resolve(l, &kern->to, (sfd_naming)kern->naming, RULE_SFD_KERN_TARGET, kern->glyph);
    }
}
