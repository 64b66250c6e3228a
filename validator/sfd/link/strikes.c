/* Ties each strike's bitmaps to their glyphs and to each other. */
#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/link/cycles.h"
#include "sfd/text/edits.h"

/* FontForge makes the glyph for such a bitmap. Beyond the encoding it reads outside its table. */
static bool is_in_empty_slot(const sfd_linker *l, const sfd_bitmap *bitmap)
{
    const sfd_header *const header = l->face->headers.items[0];
    const int32_t slot = bitmap->of.number;

    return bitmap->naming == SFD_BY_SLOT && slot >= 0 &&
           (slot < header->slots.value || slot < header->least_slots.value) &&
           sfd_index_find(&l->slots, (uint32_t)slot) == SFD_NONE;
}

static void report_empty_slot(sfd_linker *l, sfd_target *of)
{
    of->glyph = SFD_NONE;
    if (!sfd_is_whole(l))
        return;
    l->cause = (gc_cause){.grouping = GC_ALL_LOSSES};
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, SFD_NONE, RULE_SFD_BITMAP_SLOT_EMPTY, of->span,
                      "slot %" PRId32 " has no glyph, so this bitmap is dropped", of->number);
    gc_add_subject_number(l->list, diagnostic, of->number);
}

static void index_bitmaps(sfd_linker *l, const sfd_strike *strike, sfd_index *by_glyph)
{
    for (uint32_t i = strike->bitmaps.first; i < strike->bitmaps.first + strike->bitmaps.count;
         i++) {
        sfd_bitmap *const bitmap = &l->face->bitmaps.items[i];
        if (is_in_empty_slot(l, bitmap))
            report_empty_slot(l, &bitmap->of);
        else
            sfd_resolve(l, &bitmap->of, bitmap->naming, RULE_SFD_BITMAP_TARGET, SFD_NONE);
        if (bitmap->of.glyph != SFD_NONE)
            sfd_index_add(l->arena, by_glyph, bitmap->of.glyph, i);
    }
    sfd_index_sort(l->arena, by_glyph);
}

/* Leaves the index leading from each glyph to its bitmap's rank in the strike's order. */
static void order_bitmaps(sfd_linker *l, sfd_strike *strike, sfd_index *by_glyph)
{
    sfd_face *const face = l->face;
    const sfd_bitmap *previous = NULL;
    uint32_t kept = 0;

    strike->order.first = face->bitmap_order.count;
    for (uint32_t i = 0; i < by_glyph->count; i++) {
        const uint32_t glyph = sfd_index_key(by_glyph, i);
        const uint32_t index = sfd_index_value(by_glyph, i);
        const sfd_bitmap *const bitmap = &face->bitmaps.items[index];
        if (previous && previous->of.glyph == glyph) {
            gc_diagnostic *const diagnostic =
                sfd_report_in(l, glyph, RULE_SFD_BITMAP_DUPLICATE, bitmap->of.span,
                              "the strike has a second bitmap for glyph \"%.*s\"",
                              GC_QUOTE(sfd_glyph_name(face, glyph)));
            gc_add_glyph_as_subject(l->list, diagnostic);
            sfd_relate(l->list, diagnostic, previous->of.span, "the first is here");
            if (bitmap->lines.length > 0 && previous->lines.length > 0)
                sfd_delete_if_repeated(l->list, diagnostic, previous->lines, bitmap->lines);
            continue;
        }
        previous = bitmap;
        by_glyph->items[kept] = (uint64_t)glyph << 32 | kept;
        kept++;
        *GC_APPEND(l->arena, face->bitmap_order) = index;
    }
    strike->order.count = by_glyph->count = kept;
}

static uint32_t resolve_end(sfd_linker *l, uint32_t strike, const sfd_index *by_glyph,
                            sfd_target *end)
{
    sfd_resolve(l, end, SFD_BY_GID, RULE_SFD_BITMAP_TARGET, SFD_NONE);
    if (end->glyph == SFD_NONE)
        return SFD_NONE;
    const uint32_t rank = sfd_index_find(by_glyph, end->glyph);
    if (rank == SFD_NONE) {
        const uint32_t symbol =
            sfd_symbol_for_numbers(&l->numbers, SFD_MISSING_BITMAP, (uint32_t)end->number, strike);
        l->numbers.list.items[symbol].value = RULE_SFD_BITMAP_TARGET;
        sfd_note_dangling(&l->numbers, symbol, (sfd_use){end->span, end->glyph, 0});
    }
    return rank;
}

static void link_bitmaps(sfd_linker *l, uint32_t strike, const sfd_index *by_glyph)
{
    const gc_range range = l->face->strikes.items[strike].references;
    sfd_edges edges = {0};

    for (uint32_t i = range.first; i < range.first + range.count; i++) {
        sfd_bitmap_reference *const link = &l->face->bitmap_references.items[i];
        for (size_t end = 0; end < 2; end++)
            link->ranks[end] = resolve_end(l, strike, by_glyph, &link->ends[end]);
        if (link->ranks[0] != SFD_NONE && link->ranks[1] != SFD_NONE)
            *GC_APPEND(l->arena, edges) =
                (sfd_edge){link->ranks[0], link->ranks[1], link->ends[0].glyph, link->ends[1].glyph,
                           link->ends[1].span};
    }
    sfd_check_cycles(l, &edges, by_glyph->count, RULE_SFD_BITMAP_CYCLE);
}

void sfd_check_strikes(sfd_linker *l)
{
    sfd_index by_glyph = {0};

    for (uint32_t i = 0; i < l->face->strikes.count; i++) {
        by_glyph.count = 0;
        index_bitmaps(l, &l->face->strikes.items[i], &by_glyph);
        order_bitmaps(l, &l->face->strikes.items[i], &by_glyph);
        link_bitmaps(l, i, &by_glyph);
    }
    gc_release(l->arena, by_glyph.items);
}
