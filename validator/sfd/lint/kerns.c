/* Kerns that never apply. Within a lookup, the first subtable that knows a pair decides it. */
#include <inttypes.h>

#include "sfd/link/index.h"
#include "sfd/lint/checks.h"

/* A pair of a Kerns2 line, or a PairPos2 line. */
typedef struct pair {
    gc_span span;
    uint32_t first, second; /* glyphs */
    uint32_t subtable;
    int16_t amount;
    const sfd_entry *line; /* or NULL */
} pair;

/* A glyph's place among the first classes of a subtable. */
typedef struct listing {
    uint32_t glyph, subtable, row;
    bool has_kern;
} listing;

/* The kerns of one subtable that classes hide. */
typedef struct hidden_kerns {
    uint32_t count;
    listing hider; /* of the first */
    gc_span first;
} hidden_kerns;

typedef struct kern_check {
    const sfd_linter *b;
    uint32_t *block_of; /* of each subtable, its kerning classes or SFD_NONE */
    GC_LIST(listing) listings;
    sfd_index by_glyph; /* to listings, in the order of their subtables */
    listing *deciders;  /* of each lookup, the first listing of the latest glyph that has one */
    hidden_kerns *hidden;
    sfd_met columns; /* from a subtable and a glyph to its second class */
    bool *has_columns;
    GC_LIST(pair) pairs; /* of the glyph in hand */
    uint32_t *last_pair; /* of each second glyph; it may be left over from another first */
    sfd_met repeats;
    uint32_t *last_first; /* of each second glyph, the latest glyph that was seen to kern with it */
} kern_check;

static const sfd_kern_classes *block_in(const kern_check *c, uint32_t subtable)
{
    return &c->b->face->kern_classes.items[c->block_of[subtable]];
}

static const int16_t *row_of(const kern_check *c, listing place)
{
    const sfd_kern_classes *const block = block_in(c, place.subtable);

    return &c->b->face->amounts.items[block->amounts.first + place.row * block->seconds.count];
}

static bool has_kern(const kern_check *c, listing place)
{
    for (uint32_t i = 0; i < block_in(c, place.subtable)->seconds.count; i++)
        if (row_of(c, place)[i] != 0)
            return true;
    return false;
}

/* Backwards, since a glyph that is listed twice is generated in the later class. */
static void add_listings(kern_check *c, uint32_t subtable)
{
    const gc_range firsts = block_in(c, subtable)->firsts;

    for (uint32_t row = firsts.count; row-- > 0;) {
        const gc_range mentions = c->b->face->classes.items[firsts.first + row].mentions;
        listing place = {.subtable = subtable, .row = row};
        place.has_kern = has_kern(c, place);
        for (uint32_t i = mentions.first; i < sfd_end_of(mentions); i++) {
            place.glyph = sfd_mentioned(c->b, i);
            if (place.glyph == SFD_NONE)
                continue;
            sfd_index_add(c->b->arena, &c->by_glyph, place.glyph, c->listings.count);
            *GC_APPEND(c->b->arena, c->listings) = place;
        }
    }
}

static void find_listings(kern_check *c)
{
    const sfd_face *const face = c->b->face;

    for (uint32_t i = 0; i < face->kern_classes.count; i++) {
        const sfd_kern_classes *const block = &face->kern_classes.items[i];
        const uint32_t subtable = sfd_subtable_of_type(c->b, block->subtable, SFD_PAIR_POS);
        if (subtable != SFD_NONE && !block->is_damaged && block->amounts.count > 0)
            c->block_of[subtable] = i;
    }
    for (uint32_t i = 0; i < face->subtables.count; i++)
        if (c->block_of[i] != SFD_NONE &&
            face->lookups.items[sfd_lookup_of(c->b, i)].subtables.count > 1)
            add_listings(c, i);
    sfd_index_sort(c->b->arena, &c->by_glyph);
}

static void note_hidden(kern_check *c, uint32_t subtable, gc_span span, listing hider)
{
    hidden_kerns *const hidden = &c->hidden[subtable];

    if (hidden->count++ == 0) {
        hidden->first = span;
        hidden->hider = hider;
    }
}

static void take_listing(kern_check *c, listing place)
{
    listing *const decider = &c->deciders[sfd_lookup_of(c->b, place.subtable)];

    if (decider->glyph != place.glyph) {
        *decider = place;
    } else if (decider->subtable != place.subtable && place.has_kern) {
        const uint32_t class = block_in(c, place.subtable)->firsts.first + place.row;
        note_hidden(c, place.subtable, c->b->face->classes.items[class].line, *decider);
    }
}

static void add_columns(kern_check *c, uint32_t subtable)
{
    const gc_range seconds = block_in(c, subtable)->seconds;

    for (uint32_t column = seconds.count; column-- > 0;) {
        const gc_range mentions = c->b->face->classes.items[seconds.first + column].mentions;
        for (uint32_t i = mentions.first; i < sfd_end_of(mentions); i++) {
            const uint32_t key[] = {subtable, sfd_mentioned(c->b, i)};
            sfd_meet(c->b, &c->columns, key, sizeof key, column);
        }
    }
    c->has_columns[subtable] = true;
}

static int16_t amount_by_classes(kern_check *c, listing first, uint32_t second)
{
    const uint32_t key[] = {first.subtable, second};

    if (!c->has_columns[first.subtable])
        add_columns(c, first.subtable);
    const uint32_t column = sfd_recall(&c->columns, key, sizeof key);
    return row_of(c, first)[column == SFD_NONE ? 0 : column];
}

static gc_diagnostic *about(const sfd_linter *b, gc_diagnostic *diagnostic, const pair *kern)
{
    gc_add_subject_name(b->list, diagnostic, sfd_glyph_name(b->face, kern->second));
    gc_set_cause(diagnostic, sfd_lookup_of(b, kern->subtable));
    return diagnostic;
}

static void find_among_classes(const kern_check *c, pair kern)
{
    const sfd_linter *const b = c->b;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_KERN_AMONG_CLASSES, kern.first, kern.span,
                 "the pair with \"%.*s\" is in a subtable of classes, so it is not generated",
                 GC_QUOTE(sfd_glyph_name(b->face, kern.second)));

    sfd_relate(b->list, about(b, diagnostic, &kern), block_in(c, kern.subtable)->line,
               "the classes are here");
}

/* A pair that only repeats one of another subtable takes nothing from the font. */
static bool is_redundant(const pair *kern, const pair *other)
{
    if (kern->subtable == other->subtable || kern->amount != other->amount)
        return false;
    if (!kern->line || !other->line)
        return kern->line == other->line;
    return !memcmp(kern->line->adjustments, other->line->adjustments,
                   sizeof kern->line->adjustments);
}

static void find_repeat(const sfd_linter *b, const pair *kern, const pair *earlier)
{
    /* Two lines of kerns are a fault of their own, and mostly have the same pairs. */
    if (b->face->glyphs.items[kern->first].is_damaged || is_redundant(kern, earlier))
        return;
    const gc_diagnostics *const list = b->list;
    const gc_bytes second = sfd_glyph_name(b->face, kern->second);
    gc_diagnostic *const diagnostic =
        kern->amount == earlier->amount
            ? sfd_warn(b, RULE_SFD_KERN_DUPLICATE, kern->first, kern->span,
                       "the lookup has the pair with \"%.*s\" twice, and only one applies",
                       GC_QUOTE(second))
            : sfd_warn(
                  b, RULE_SFD_KERN_DUPLICATE, kern->first, kern->span,
                  "the lookup kerns the pair with \"%.*s\" by %d and by %d, and only one applies",
                  GC_QUOTE(second), earlier->amount, kern->amount);

    sfd_relate(b->list, about(b, diagnostic, kern), earlier->span, "the other is here");
    if (!gc_equal(sfd_text_at(list, kern->span), sfd_text_at(list, earlier->span)))
        return;
    const gc_span with_space = {kern->span.source, kern->span.offset - 1, kern->span.length + 1};
    if (kern->line)
        sfd_delete_lines(b->list, diagnostic, GC_FIX_SAFE, kern->span);
    else if (gc_starts_with(sfd_text_at(list, with_space), " "))
        gc_add_edit(b->list, diagnostic, GC_FIX_SAFE, with_space, gc_bytes_of(""));
}

static uint32_t meet_pair(kern_check *c, uint32_t index)
{
    const pair *const kern = &c->pairs.items[index];
    const uint32_t key[] = {kern->first, kern->second, sfd_lookup_of(c->b, kern->subtable)};

    return sfd_meet(c->b, &c->repeats, key, sizeof key, index);
}

/* Few pairs are in a font twice, in whatever lookups, and only those are looked up. */
SFD_HOT_INLINE void check_repeat(kern_check *c, pair kern)
{
    const uint32_t index = c->pairs.count;
    const uint32_t previous = c->last_pair[kern.second];

    *GC_APPEND(c->b->arena, c->pairs) = kern;
    c->last_pair[kern.second] = index;
    if (previous >= index || c->pairs.items[previous].second != kern.second)
        return;
    meet_pair(c, previous);
    const uint32_t earlier = meet_pair(c, index);
    if (earlier != SFD_NONE)
        find_repeat(c->b, &c->pairs.items[index], &c->pairs.items[earlier]);
}

SFD_HOT_INLINE void check_pair(kern_check *c, pair kern, uint32_t subtable_name)
{
    kern.subtable = sfd_subtable_of_type(c->b, subtable_name, SFD_PAIR_POS);
    if (kern.subtable == SFD_NONE || kern.second == SFD_NONE)
        return;
    if (c->block_of[kern.subtable] != SFD_NONE) {
        find_among_classes(c, kern);
        return;
    }
    check_repeat(c, kern);

    const listing decider = c->deciders[sfd_lookup_of(c->b, kern.subtable)];
    if (decider.glyph == kern.first && decider.subtable < kern.subtable &&
        (kern.line || amount_by_classes(c, decider, kern.second) != kern.amount))
        note_hidden(c, kern.subtable, kern.span, decider);
}

/* Whether the first glyph has not kerned with the second before, and the subtable has no classes.
 */
SFD_HOT_INLINE bool is_distinct(const kern_check *c, uint32_t first, uint32_t second,
                                uint32_t subtable_name, uint32_t *known_name)
{
    if (second == SFD_NONE || c->last_first[second] == first)
        return false;
    c->last_first[second] = first;
    if (subtable_name == *known_name)
        return true;
    *known_name = subtable_name;
    const uint32_t subtable = sfd_meaning(c->b, subtable_name);
    return subtable == SFD_NONE || c->block_of[subtable] == SFD_NONE;
}

static bool has_only_distinct_kerns(const kern_check *c, uint32_t index)
{
    const sfd_face *const face = c->b->face;
    const sfd_glyph glyph = face->glyphs.items[index];
    uint32_t known_name = SFD_NONE;

    for (uint32_t i = glyph.kerns.first; i < sfd_end_of(glyph.kerns); i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        if (!is_distinct(c, index, kern->to.glyph, kern->subtable, &known_name))
            return false;
    }
    for (uint32_t i = glyph.entries.first; i < sfd_end_of(glyph.entries); i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        if (entry->type == SFD_PAIR_POS && entry->mentions.count > 0 &&
            !is_distinct(c, index, sfd_mentioned(c->b, entry->mentions.first), entry->subtable,
                         &known_name))
            return false;
    }
    return true;
}

static void check_pairs_of(kern_check *c, uint32_t index)
{
    enum {
        ADVANCE = 2
    };
    const sfd_face *const face = c->b->face;
    const sfd_glyph *const glyph = &face->glyphs.items[index];

    c->pairs.count = 0;
    for (uint32_t i = glyph->kerns.first; i < sfd_end_of(glyph->kerns); i++) {
        const sfd_kern *const kern = &face->kerns.items[i];
        const gc_span span = {kern->to.span.source, kern->to.span.offset, kern->length};
        check_pair(
            c,
            (pair){.span = span, .first = index, .second = kern->to.glyph, .amount = kern->amount},
            kern->subtable);
    }
    for (uint32_t i = glyph->entries.first; i < sfd_end_of(glyph->entries); i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        if (entry->type == SFD_PAIR_POS && entry->mentions.count > 0)
            check_pair(c,
                       (pair){.span = entry->line,
                              .first = index,
                              .second = sfd_mentioned(c->b, entry->mentions.first),
                              .amount = entry->adjustments[0][ADVANCE],
                              .line = entry},
                       entry->subtable);
    }
}

static void find_hidden(const kern_check *c, uint32_t subtable)
{
    const sfd_linter *const b = c->b;
    const hidden_kerns *const hidden = &c->hidden[subtable];
    const gc_bytes name = sfd_subtable_name(b, subtable);
    const bool is_of_classes = c->block_of[subtable] != SFD_NONE;
    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_KERN_SHADOWED, SFD_NONE, b->face->subtables.items[subtable].named,
        "\"%.*s\" never applies to %" PRIu32 " of its %s, as the earlier classes of \"%.*s\" "
        "decide all that starts with \"%.*s\"%s",
        GC_QUOTE(name), hidden->count, is_of_classes ? "first glyphs" : "pairs",
        GC_QUOTE(sfd_subtable_name(b, hidden->hider.subtable)),
        GC_QUOTE(sfd_glyph_name(b->face, hidden->hider.glyph)),
        hidden->count > 1 ? ", for one" : "");

    gc_add_subject_name(b->list, diagnostic, name);
    sfd_relate(b->list, diagnostic, hidden->first, "this is hidden");
}

void sfd_lint_kerns(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    if (face->subtables.count == 0)
        return;
    kern_check c = {
        .b = b,
        .block_of = sfd_allocate_nones(b, face->subtables.count),
        .deciders = gc_allocate(b->arena, face->lookups.count, sizeof(listing)),
        .hidden = gc_allocate(b->arena, face->subtables.count, sizeof(hidden_kerns)),
        .has_columns = gc_allocate(b->arena, face->subtables.count, sizeof(bool)),
        .last_pair = sfd_allocate_nones(b, face->glyphs.count),
        .last_first = sfd_allocate_nones(b, face->glyphs.count),
    };

    for (uint32_t i = 0; i < face->lookups.count; i++)
        c.deciders[i].glyph = SFD_NONE;
    find_listings(&c);
    for (uint32_t glyph = 0, at = 0; glyph < face->glyphs.count; glyph++) {
        const uint32_t first_listing = at;
        for (; at < c.by_glyph.count && sfd_index_key(&c.by_glyph, at) == glyph; at++)
            take_listing(&c, c.listings.items[sfd_index_value(&c.by_glyph, at)]);
        const bool is_in_a_class = at > first_listing;
        if (is_in_a_class || !has_only_distinct_kerns(&c, glyph))
            check_pairs_of(&c, glyph);
    }
    for (uint32_t i = 0; i < face->subtables.count; i++)
        if (c.hidden[i].count > 0)
            find_hidden(&c, i);
}
