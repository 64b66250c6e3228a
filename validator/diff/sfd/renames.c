#include "diff/sfd/renames.h"

#include "diff/sfd/glyphs.h"

typedef struct search {
    diff_face *const *faces;
    const diff_cast *cast;
    uint64_t *shapes[GC_SIDES];  /* of each glyph; 0 until it is needed */
    uint64_t *anchors[GC_SIDES]; /* a hash of those of each class */
    diff_pairing lookups;
} search;

static const sfd_face *facts_of(const search *s, gc_side side)
{
    return s->faces[side]->facts;
}

static uint64_t mix(uint64_t hash, uint64_t number)
{
    return gc_mix_hash(hash + 1, number);
}

static gc_bytes name_of(const search *s, gc_side side, uint32_t symbol)
{
    return sfd_name_of(&facts_of(s, side)->names, symbol);
}

static void note_rename(diff_face *old, sfd_space space, gc_bytes from, gc_bytes to)
{
    const uint32_t index = old->new_names.count;

    if (gc_map_insert(old->d->arena, &old->renames, (gc_key){from, space}, index) == index)
        *GC_APPEND(old->d->arena, old->new_names) = diff_label(old->d->arena, to);
}

/* A hash of what a glyph itself draws. It has no names in it, and the items' order is left out. */
static uint64_t own_shape(const search *s, gc_side side, uint32_t glyph)
{
    differ *const d = s->faces[side]->d;
    uint64_t *const shape = &s->shapes[side][glyph];

    if (*shape != 0)
        return *shape;
    diff_describe_glyph(s->faces[side], s->cast, glyph);
    for (uint32_t i = 0; i < d->items[side].count; i++) {
        diff_item *const item = &d->items[side].items[i];
        const bool is_drawn = item->part == GC_PART_ADVANCE || item->part == GC_PART_OUTLINE ||
                              item->part == GC_PART_REFERENCE || item->part == GC_PART_BITMAP;
        if (is_drawn && !(item->traits & DIFF_DETAIL) && diff_spell(d, item))
            *shape += gc_hash_bytes(item->part, item->value);
    }
    d->items[side].count = 0;
    return *shape |= 1;
}

static uint64_t whole_shape(const search *s, gc_side side, uint32_t glyph)
{
    const sfd_face *const facts = facts_of(s, side);
    const gc_range references = facts->glyphs.items[glyph].references;
    uint64_t shape = own_shape(s, side, glyph);

    for (uint32_t i = 0; i < references.count; i++) {
        const uint32_t target = facts->references.items[references.first + i].to.glyph;
        shape += target != SFD_NONE ? mix(0, own_shape(s, side, target)) : 0;
    }
    return shape;
}

static int32_t code_of(const search *s, gc_side side, uint32_t glyph)
{
    return facts_of(s, side)->glyphs.items[glyph].code;
}

static bool by_name(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    key->text = sfd_glyph_name(facts_of(context, side), glyph);
    return true;
}

static bool by_name_and_code(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    key->number = (uint32_t)code_of(context, side, glyph);
    return by_name(context, side, glyph, key);
}

static bool by_all(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    by_name_and_code(context, side, glyph, key);
    key->number = mix(key->number, whole_shape(context, side, glyph));
    return true;
}

static bool by_code(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    key->number = (uint32_t)code_of(context, side, glyph);
    return code_of(context, side, glyph) != GC_NO_CODE;
}

/* Two code points make two glyphs, however alike they look. */
static bool by_shape_of_uncoded_old(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    key->number = whole_shape(context, side, glyph);
    return side == GC_NEW || code_of(context, side, glyph) == GC_NO_CODE;
}

static bool by_shape_of_uncoded_new(void *context, gc_side side, uint32_t glyph, gc_key *key)
{
    key->number = whole_shape(context, side, glyph);
    return side == GC_OLD || code_of(context, side, glyph) == GC_NO_CODE;
}

void diff_pair_glyphs(diff_face *const faces[GC_SIDES], const diff_cast *cast)
{
    /* The second to fourth are for a name that a font has twice. */
    static const diff_round rounds[] = {
        {by_name, true},
        {by_all, false},
        {by_name_and_code, false},
        {by_name, false},
        {by_code, false},
        {by_shape_of_uncoded_old, false},
        {by_shape_of_uncoded_new, false},
    };
    diff_face *const old = faces[GC_OLD], *const new = faces[GC_NEW];
    const uint32_t counts[GC_SIDES] = {old->facts->glyphs.count, new->facts->glyphs.count};
    search s = {.faces = faces, .cast = cast};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        s.shapes[side] = gc_allocate(old->d->arena, counts[side], sizeof(uint64_t));
    const diff_pairing pairing = diff_pair(old->d->arena, counts, rounds, GC_COUNT(rounds), &s);
    old->partners = pairing.partners[GC_OLD];
    new->partners = pairing.partners[GC_NEW];
    for (uint32_t i = 0; i < counts[GC_OLD]; i++) {
        const uint32_t partner = old->partners[i];
        if (partner == GC_ABSENT || gc_equal(old->glyphs[i].label, new->glyphs[partner].label))
            continue;
        old->glyphs[i].label = new->glyphs[partner].label;
        note_rename(old, SFD_GLYPH_NAME, sfd_glyph_name(old->facts, i), old->glyphs[i].label);
    }
}

static bool lookup_by_name(void *context, gc_side side, uint32_t lookup, gc_key *key)
{
    key->text = name_of(context, side, facts_of(context, side)->lookups.items[lookup].name);
    return true;
}

static bool subtable_by_name(void *context, gc_side side, uint32_t subtable, gc_key *key)
{
    key->text = name_of(context, side, facts_of(context, side)->subtables.items[subtable].name);
    return true;
}

static bool class_by_name(void *context, gc_side side, uint32_t index, gc_key *key)
{
    key->text = name_of(context, side, facts_of(context, side)->anchor_classes.items[index].name);
    return true;
}

static bool lookup_by_subtable(void *context, gc_side side, uint32_t lookup, gc_key *key)
{
    const gc_range subtables = facts_of(context, side)->lookups.items[lookup].subtables;
    return subtables.count > 0 && subtable_by_name(context, side, subtables.first, key);
}

static bool lookup_by_purpose(void *context, gc_side side, uint32_t index, gc_key *key)
{
    const sfd_face *const facts = facts_of(context, side);
    const sfd_lookup *const lookup = &facts->lookups.items[index];

    key->number = mix(lookup->type, lookup->flags);
    for (uint32_t i = 0; i < lookup->features.count; i++)
        key->number = mix(key->number, facts->features.items[lookup->features.first + i].tag);
    return true;
}

static bool subtable_by_position(void *context, gc_side side, uint32_t subtable, gc_key *key)
{
    const search *const s = context;
    const uint32_t lookup = facts_of(s, side)->subtables.items[subtable].lookup;

    if (lookup >= s->lookups.counts[side] || s->lookups.partners[side][lookup] == GC_ABSENT)
        return false;
    key->number = mix(side == GC_NEW ? lookup : s->lookups.partners[side][lookup],
                      subtable - facts_of(s, side)->lookups.items[lookup].subtables.first);
    return true;
}

static uint64_t *hash_anchors(gc_arena *arena, const sfd_face *facts)
{
    uint64_t *const hashes = gc_allocate(arena, facts->anchor_classes.count, sizeof *hashes);

    for (uint32_t i = 0; i < facts->anchors.count; i++) {
        const sfd_anchor *const anchor = &facts->anchors.items[i];
        const uint32_t index = sfd_meaning_of(&facts->names, anchor->name);
        if (index < facts->anchor_classes.count)
            hashes[index] += mix(mix(anchor->kind, (uint64_t)anchor->x), (uint64_t)anchor->y);
    }
    return hashes;
}

static bool class_by_anchors(void *context, gc_side side, uint32_t index, gc_key *key)
{
    search *const s = context;

    if (!s->anchors[side])
        s->anchors[side] = hash_anchors(s->faces[side]->d->arena, facts_of(s, side));
    key->number = s->anchors[side][index];
    return key->number != 0;
}

/* A kind of named thing. The first of its rounds goes by name. */
typedef struct kind {
    sfd_space space;
    gc_part part;
    const char *subject;
    diff_round rounds[3];
    size_t round_count;
} kind;

static diff_pairing rename_kind(search *s, const kind *k, uint32_t old_count, uint32_t new_count)
{
    differ *const d = s->faces[GC_OLD]->d;
    const diff_pairing pairing = diff_pair(d->arena, (uint32_t[GC_SIDES]){old_count, new_count},
                                           k->rounds, k->round_count, s);

    for (uint32_t i = 0; i < old_count; i++) {
        gc_key from, to;
        if (pairing.partners[GC_OLD][i] == GC_ABSENT)
            continue;
        k->rounds[0].key_of(s, GC_OLD, i, &from);
        k->rounds[0].key_of(s, GC_NEW, pairing.partners[GC_OLD][i], &to);
        if (gc_equal(from.text, to.text))
            continue;
        note_rename(s->faces[GC_OLD], k->space, from.text, to.text);
        const diff_item renamed = {k->part, .subject = gc_bytes_of(k->subject), .value = to.text,
                                   .traits = DIFF_TEXT};
        diff_note(d, &(diff_item){.value = from.text}, &renamed)->kind = GC_RENAMED;
    }
    return pairing;
}

void diff_rename_layout(diff_face *const faces[GC_SIDES])
{
    static const kind lookups = {
        SFD_LOOKUP,
        GC_PART_LOOKUP,
        "",
        {{lookup_by_name, false}, {lookup_by_subtable, false}, {lookup_by_purpose, false}},
        3};
    static const kind subtables = {SFD_SUBTABLE,
                                   GC_PART_LOOKUP,
                                   "subtable",
                                   {{subtable_by_name, false}, {subtable_by_position, false}},
                                   2};
    static const kind classes = {SFD_ANCHOR_CLASS,
                                 GC_PART_ANCHOR,
                                 "class",
                                 {{class_by_name, false}, {class_by_anchors, false}},
                                 2};
    const sfd_face *const old = faces[GC_OLD]->facts, *const new = faces[GC_NEW]->facts;
    search s = {.faces = faces};

    s.lookups = rename_kind(&s, &lookups, old->lookups.count, new->lookups.count);
    rename_kind(&s, &subtables, old->subtables.count, new->subtables.count);
    rename_kind(&s, &classes, old->anchor_classes.count, new->anchor_classes.count);
}
