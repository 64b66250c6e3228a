/* Ties each strike's bitmaps to their glyphs and to each other, and puts them into the model. */
#include "sfd/crossrefs.h"
#include "sfd/symbols.h"

/* A strike's bitmaps are numbered in order of glyph, as in the model. */
typedef struct strike {
    uint32_t number;
    gc_range bitmaps, links; /* in the parser's lists */
    sfd_index by_glyph;      /* first to the parser's list, then to the bitmap's number */
    uint32_t first_in_model;
} strike;

static void index_bitmaps(sfd_parser *p, strike *s)
{
    for (uint32_t i = s->bitmaps.first; i < s->bitmaps.first + s->bitmaps.count; i++) {
        const sfd_bitmap *const bitmap = &p->strikes.bitmaps.items[i];
        const uint32_t glyph = sfd_resolve(p, bitmap->naming, bitmap->target,
                                           RULE_SFD_BITMAP_TARGET, bitmap->span, SFD_NONE);
        if (glyph != SFD_NONE)
            sfd_index_add(p, &s->by_glyph, glyph, i);
    }
    sfd_index_sort(p, &s->by_glyph);
}

static void number_bitmaps(sfd_parser *p, strike *s)
{
    const sfd_bitmap *previous = NULL;
    uint32_t kept = 0;

    for (uint32_t i = 0; i < s->by_glyph.count; i++) {
        const uint32_t glyph = sfd_index_key(&s->by_glyph, i);
        sfd_bitmap *const bitmap = &p->strikes.bitmaps.items[sfd_index_value(&s->by_glyph, i)];
        bitmap->model.glyph = glyph;
        if (previous && previous->model.glyph == glyph) {
            gc_diagnostic *const diagnostic =
                sfd_report_in(p, glyph, RULE_SFD_BITMAP_DUPLICATE, bitmap->span,
                              "the strike has a second bitmap for glyph \"%.*s\"",
                              GC_QUOTE(sfd_glyph_name(p, glyph)));
            sfd_relate(p, diagnostic, previous->span, "the first is here");
            continue;
        }
        previous = bitmap;
        s->by_glyph.items[kept] = (uint64_t)glyph << 32 | kept;
        kept++;
        if (p->model)
            *GC_APPEND(p->arena, p->model->bitmaps) = bitmap->model;
    }
    s->by_glyph.count = kept;
}

static uint32_t resolve_end(sfd_parser *p, const strike *s, const sfd_bitmap_link *link, size_t end)
{
    const uint32_t glyph = sfd_resolve(p, SFD_BY_GID, link->gids[end], RULE_SFD_BITMAP_TARGET,
                                       link->spans[end], SFD_NONE);
    if (glyph == SFD_NONE)
        return SFD_NONE;
    const uint32_t bitmap = sfd_index_find(&s->by_glyph, glyph);
    if (bitmap == SFD_NONE) {
        const uint32_t symbol =
            sfd_symbol_for_numbers(p, SFD_MISSING_BITMAP, (uint32_t)link->gids[end], s->number);
        p->symbols.items[symbol].value = RULE_SFD_BITMAP_TARGET;
        sfd_use(p, symbol, link->spans[end], glyph);
    }
    return bitmap;
}

/* A bitmap's references must be side by side in the model, wherever their lines were. */
static void model_references(sfd_parser *p, const strike *s, sfd_index *by_owner)
{
    gc_font *const model = p->model;

    sfd_index_sort(p, by_owner);
    for (uint32_t i = 0; i < by_owner->count; i++) {
        const sfd_bitmap_link *const link = &p->strikes.links.items[sfd_index_value(by_owner, i)];
        gc_range *const range =
            &model->bitmaps.items[s->first_in_model + sfd_index_key(by_owner, i)].references;
        if (range->count++ == 0)
            range->first = model->bitmap_references.count;
        *GC_APPEND(p->arena, model->bitmap_references) =
            (gc_bitmap_reference){s->first_in_model + link->part, link->x, link->y};
    }
}

static void link_bitmaps(sfd_parser *p, const strike *s)
{
    sfd_edges edges = {0};
    sfd_index by_owner = {0};

    for (uint32_t i = s->links.first; i < s->links.first + s->links.count; i++) {
        sfd_bitmap_link *const link = &p->strikes.links.items[i];
        const uint32_t owner = resolve_end(p, s, link, 0);
        link->part = resolve_end(p, s, link, 1);
        if (owner == SFD_NONE || link->part == SFD_NONE)
            continue;
        *GC_APPEND(p->arena, edges) =
            (sfd_edge){owner, link->part, sfd_index_key(&s->by_glyph, owner),
                       sfd_index_key(&s->by_glyph, link->part), link->spans[1]};
        sfd_index_add(p, &by_owner, owner, i);
    }
    sfd_check_cycles(p, &edges, s->by_glyph.count, RULE_SFD_BITMAP_CYCLE);
    if (p->model)
        model_references(p, s, &by_owner);
    gc_release(p->arena, by_owner.items);
}

void sfd_check_strikes(sfd_parser *p)
{
    const sfd_strikes *const all = &p->strikes;
    strike s = {0};

    for (; s.number < all->count; s.number++) {
        s.bitmaps = (gc_range){s.bitmaps.first + s.bitmaps.count, 0};
        s.links = (gc_range){s.links.first + s.links.count, 0};
        for (uint32_t i = s.bitmaps.first;
             i < all->bitmaps.count && all->bitmaps.items[i].strike == s.number; i++)
            s.bitmaps.count++;
        for (uint32_t i = s.links.first;
             i < all->links.count && all->links.items[i].strike == s.number; i++)
            s.links.count++;
        s.by_glyph.count = 0;
        s.first_in_model = p->model ? p->model->bitmaps.count : 0;

        index_bitmaps(p, &s);
        number_bitmaps(p, &s);
        link_bitmaps(p, &s);
        if (p->model)
            p->model->strikes.items[s.number].bitmaps =
                (gc_range){s.first_in_model, s.by_glyph.count};
    }
    gc_release(p->arena, s.by_glyph.items);
}
