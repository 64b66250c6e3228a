#include "diff/sfd/renames.h"

#include "diff/sfd/outlines.h"

typedef struct search {
    const diff_face *faces;
    uint64_t *shapes[GC_SIDES]; /* a hash of each glyph or anchor class; 0 until it is needed */
} search;

static const sfd_face *facts_of(const search *s, gc_side side)
{
    return s->faces[side].facts;
}

static uint64_t own_shape(const search *s, gc_side side, uint32_t glyph)
{
    uint64_t *const shape = &s->shapes[side][glyph];

    if (*shape == 0)
        *shape = diff_hash_shape(&s->faces[side], glyph) | 1;
    return *shape;
}

static uint64_t whole_shape(const search *s, gc_side side, uint32_t glyph)
{
    const sfd_face *const facts = facts_of(s, side);
    const gc_range references = facts->glyphs.items[glyph].references;
    uint64_t shape = own_shape(s, side, glyph);

    for (uint32_t i = 0; i < references.count; i++) {
        const sfd_reference *const reference = &facts->references.items[references.first + i];
        if (reference->to.glyph != SFD_NONE &&
            sfd_drawing_of(diff_header_of(&s->faces[side], glyph), reference->layer) == SFD_FORE)
            shape += gc_mix_hash(1, own_shape(s, side, reference->to.glyph));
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
    key->number = gc_mix_hash(key->number, whole_shape(context, side, glyph));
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

void diff_pair_glyphs(diff_face faces[GC_SIDES])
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
    diff_face *const old = &faces[GC_OLD], *const new = &faces[GC_NEW];
    const uint32_t counts[GC_SIDES] = {old->facts->glyphs.count, new->facts->glyphs.count};
    search s = {.faces = faces};

    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        s.shapes[side] = gc_allocate(old->d->arena, counts[side], sizeof(uint64_t));
    const diff_pairing pairing = diff_pair(old->d->arena, counts, rounds, GC_COUNT(rounds), &s);
    old->partners = pairing.partners[GC_OLD];
    new->partners = pairing.partners[GC_NEW];
    for (uint32_t i = 0; i < counts[GC_OLD]; i++) {
        const uint32_t partner = old->partners[i];
        if (partner == GC_ABSENT || gc_equal(old->labels[i], new->labels[partner]))
            continue;
        old->labels[i] = new->labels[partner];
        diff_rename(old, SFD_GLYPH_NAME, sfd_glyph_name(old->facts, i), old->labels[i]);
    }
}

void diff_note_rename(diff_face faces[GC_SIDES], sfd_space space, gc_node *const pair[GC_SIDES])
{
    static const char *const subjects[] = {
        [SFD_SUBTABLE] = "subtable", [SFD_LOOKUP] = "", [SFD_ANCHOR_CLASS] = "class"};
    const gc_bytes from = gc_node_text(gc_member(pair[GC_OLD], "name"));
    const diff_item renamed = {space == SFD_ANCHOR_CLASS ? GC_PART_ANCHOR : GC_PART_LOOKUP,
                               .subject = gc_bytes_of(subjects[space]),
                               .value = gc_node_text(gc_member(pair[GC_NEW], "name")),
                               .traits = DIFF_TEXT};

    if (!pair[GC_OLD] || !pair[GC_NEW] || gc_equal(from, renamed.value))
        return;
    diff_rename(&faces[GC_OLD], space, from, renamed.value);
    diff_note(faces->d, &(diff_item){.value = from}, &renamed)->kind = GC_RENAMED;
}

/* For each symbol, a hash of the anchors of that class. */
static uint64_t *hash_anchors(gc_arena *arena, const sfd_face *facts)
{
    uint64_t *const hashes = gc_allocate(arena, facts->names.list.count, sizeof *hashes);

    for (uint32_t i = 0; i < facts->anchors.count; i++) {
        const sfd_anchor *const anchor = &facts->anchors.items[i];
        hashes[anchor->name] +=
            gc_mix_hash(gc_mix_hash(anchor->kind + 1U, (uint64_t)anchor->x), (uint64_t)anchor->y);
    }
    return hashes;
}

static bool by_anchors(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    search *const s = ((const diff_lists *)lists)->context;
    const sfd_face *const facts = facts_of(s, side);
    gc_key name = {0};

    if (!s->shapes[side])
        s->shapes[side] = hash_anchors(s->faces->d->arena, facts);
    diff_by_name(lists, side, index, &name);
    key->number = s->shapes[side][sfd_find_symbol(&facts->names, SFD_ANCHOR_CLASS, name.text)];
    return key->number != 0;
}

void diff_pair_anchor_classes(diff_face faces[GC_SIDES])
{
    static const diff_round rounds[] = {{diff_by_name, false}, {by_anchors, false}};
    const gc_node *const lists[GC_SIDES] = {gc_member(faces[GC_OLD].node, "anchor_classes"),
                                            gc_member(faces[GC_NEW].node, "anchor_classes")};
    const diff_lists classes = diff_pair_lists(faces->d->arena, lists, rounds, GC_COUNT(rounds),
                                               &(search){.faces = faces});
    gc_node *pair[GC_SIDES];

    for (uint32_t cursor = 0; diff_next_pair(&classes, &cursor, pair);)
        diff_note_rename(faces, SFD_ANCHOR_CLASS, pair);
}
