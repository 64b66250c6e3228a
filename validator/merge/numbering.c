#include "merge/numbering.h"

#include <inttypes.h>

#include "merge/report.h"

enum {
    CUSTOM_SLOTS = 65536,
    UNICODE_SLOTS_LEAST = 65536
};

void merge_dispute(merger *m, merge_entity *entity, gc_conflict_kind kind)
{
    if (!entity || entity->is_disputed || merge_deleter(entity) == GC_BASE)
        return;
    entity->is_disputed = m->is_outdated = true;
    entity->dispute = kind;
    entity->disputed_in =
        m->glyph && m->glyph != entity ? gc_copy_text(m->arena, merge_name_of(m->glyph)) : NULL;
    /* The parent's conflict then stands for this one. */
    if (entity->parent && merge_deleter(entity->parent) != GC_BASE) {
        merge_dispute(m, entity->parent, kind);
        entity->is_implied = true;
    }
}

static const sfd_glyph *glyph_in(const merger *m, const merge_entity *entity, gc_merge_side side)
{
    return &merge_facts(m, side)->glyphs.items[entity->in[side].index];
}

static bool is_in_both(const merge_entity *entity)
{
    return entity->in[GC_OURS].is_present && entity->in[GC_THEIRS].is_present;
}

static gc_merge_side first_side(const merge_entity *entity)
{
    return entity->in[GC_OURS].is_present     ? GC_OURS
           : entity->in[GC_THEIRS].is_present ? GC_THEIRS
                                              : GC_BASE;
}

/* Whether it is in the result of either pass. Those get the same numbers in both. */
static bool may_exist(const merge_entity *entity)
{
    return first_side(entity) != GC_BASE &&
           (merge_deleter(entity) == GC_BASE || entity->is_disputed ||
            (entity->parent && entity->parent->is_disputed));
}

static void decide_name(merger *m, merge_entity *entity)
{
    uint64_t names[GC_MERGE_SIDES];

    entity->namer = first_side(entity);
    if (!is_in_both(entity) ||
        (entity->kind == MERGE_LAYER && entity->in[GC_OURS].index <= SFD_FORE))
        return;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        names[side] = entity->in[side].is_present ? gc_hash_bytes(0, entity->in[side].name) : 0;
    entity->namer = merge_pick(names);
    if (entity->namer != GC_BASE)
        return;
    entity->namer = m->pass->winner;
    gc_conflict *const conflict =
        merge_note_entity(m, names[GC_BASE] ? GC_BOTH_CHANGED : GC_BOTH_ADDED, entity, "name");
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        conflict->values[side] =
            entity->in[side].is_present ? gc_copy_text(m->arena, entity->in[side].name) : NULL;
}

static void decide_existence(merger *m, merge_entity *entity)
{
    const gc_merge_side side = first_side(entity);
    const gc_merge_side deleter = merge_deleter(entity);
    merge_entity *const parent = is_in_both(entity) ? NULL : entity->parent;

    if (deleter != GC_BASE && !gc_equal(entity->in[side].name, entity->in[GC_BASE].name))
        merge_dispute(m, entity, GC_CHANGED_AND_DELETED);
    if (side != GC_BASE && deleter == GC_BASE)
        merge_dispute(m, parent, GC_USED_AND_DELETED);
    const bool comes_back =
        entity->is_disputed || (entity->kind == MERGE_SUBTABLE && parent && parent->is_disputed);
    entity->exists = side != GC_BASE &&
                     (deleter == GC_BASE || (comes_back && m->pass->winner != deleter)) &&
                     (!parent || parent->exists);
    if (entity->is_disputed && !entity->is_implied)
        merge_note_entity(m, entity->dispute, entity, NULL)->user = entity->disputed_in;
}

static const char *code_label(merger *m, int32_t code)
{
    return code == GC_NO_CODE ? "none" : merge_print(m, "U+%04" PRIX32, (uint32_t)code);
}

static void decide_code(merger *m, merge_entity *glyph)
{
    uint64_t codes[GC_MERGE_SIDES];

    if (first_side(glyph) == GC_BASE)
        return;
    glyph->code = glyph_in(m, glyph, first_side(glyph))->code;
    if (merge_deleter(glyph) != GC_BASE && glyph->code != glyph_in(m, glyph, GC_BASE)->code)
        merge_dispute(m, glyph, GC_CHANGED_AND_DELETED);
    if (!is_in_both(glyph))
        return;
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        codes[side] =
            glyph->in[side].is_present ? (uint32_t)glyph_in(m, glyph, side)->code : UINT64_MAX;
    if (glyph->in[GC_BASE].is_present &&
        merge_is_unsettled(m, glyph_in(m, glyph, GC_BASE)->encoded))
        codes[GC_BASE] = UINT64_MAX;
    const gc_merge_side picked = merge_pick(codes);
    glyph->code = (int32_t)codes[picked == GC_BASE ? m->pass->winner : picked];
    if (picked != GC_BASE)
        return;
    gc_conflict *const conflict = merge_note_entity(m, GC_BOTH_CHANGED, glyph, "code point");
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        conflict->values[side] =
            codes[side] != UINT64_MAX ? code_label(m, (int32_t)codes[side]) : NULL;
}

/* Whether that side has the entity with the name, or with `of_code` the code, that it now has. */
static bool is_as_in(const merger *m, const merge_entity *entity, gc_merge_side side, bool of_code)
{
    return entity->in[side].is_present &&
           (of_code ? glyph_in(m, entity, side)->code == entity->code
                    : gc_equal(entity->in[side].name, merge_name_of(entity)));
}

/* The loser goes back to what it is on the winning side, or else goes without. */
static void settle_claim(merger *m, merge_entity *one, merge_entity *other, bool of_code)
{
    const gc_merge_side winner = m->pass->winner;

    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES; side++)
        if (is_as_in(m, one, side, of_code) && is_as_in(m, other, side, of_code))
            return;
    merge_entity *const loser = is_as_in(m, one, winner, of_code) ? other : one;
    const merge_entity *const keeper = loser == one ? other : one;
    gc_conflict *const conflict = merge_note_entity(
        m, GC_BOTH_CLAIMED, keeper,
        of_code ? merge_print(m, "code point %s", code_label(m, one->code)) : "name");

    conflict->deleter = GC_BASE;
    if (of_code)
        loser->code = loser->in[winner].is_present ? glyph_in(m, loser, winner)->code : GC_NO_CODE;
    else if (loser->in[winner].is_present)
        loser->namer = winner;
    else
        loser->exists = false;
}

static void settle_claims(merger *m, bool of_code)
{
    merge_entity **const entities = m->face->entities.items;
    gc_map claimed = {0};

    gc_map_reserve(m->arena, &claimed, m->face->entities.count);
    for (uint32_t i = 0; i < m->face->entities.count; i++) {
        merge_entity *const entity = entities[i];
        if (!entity->exists || (of_code ? entity->kind != MERGE_GLYPH || entity->code == GC_NO_CODE
                                        : entity->kind >= MERGE_LAYER))
            continue;
        gc_key key = {.number = (uint32_t)entity->code};
        if (!of_code)
            key = (gc_key){merge_name_of(entity), entity->kind};
        const uint32_t first = gc_map_insert(m->arena, &claimed, key, i);
        if (first != i)
            settle_claim(m, entities[first], entity, of_code);
    }
    gc_map_free(m->arena, &claimed);
}

/* In our order, and then what only theirs has. */
static void number_in_order(merger *m, merge_kind kind)
{
    for (gc_merge_side side = GC_OURS; side < GC_MERGE_SIDES; side++) {
        const merge_view *const view = &m->face->views[side];
        for (uint32_t i = 0; i < view->of[kind].count; i++) {
            merge_entity *const entity = view->of[kind].items[i];
            if (entity->exists && first_side(entity) == side)
                entity->number = m->face->counts[kind]++;
        }
    }
}

static bool take_id(merger *m, int64_t id)
{
    gc_map *const ids = &m->face->ids;
    const uint32_t count = ids->entries.count;

    if (id >= m->face->id_limit)
        m->face->id_limit = id + 1;
    return gc_map_insert(m->arena, ids, (gc_key){.number = (uint64_t)id}, count) == count;
}

/* An id that our side uses but gives to no glyph must not come to mean one of theirs. */
static gc_map find_dangling_ids(merger *m)
{
    const sfd_tree *const tree = &m->versions[GC_OURS].job->sfd->tree;
    const uint32_t next_face = m->face->index + 1;
    const uint32_t end = next_face < m->face_count
                             ? m->faces[next_face].views[GC_OURS].digester.face->first_node
                             : tree->nodes.count;
    gc_map dangling = {0};

    for (uint32_t i = merge_facts(m, GC_OURS)->first_node; i < end; i++)
        if (tree->nodes.items[i].type == SFD_NODE_GLYPH_ID &&
            tree->nodes.items[i].glyph == SFD_NONE)
            gc_map_insert(m->arena, &dangling,
                          (gc_key){.number = (uint64_t)tree->nodes.items[i].integer}, 0);
    return dangling;
}

static bool has_id(const gc_map *ids, int64_t id)
{
    return gc_map_find(ids, (gc_key){.number = (uint64_t)id}) != GC_ABSENT;
}

/* In a CID-keyed font the id is the CID, which is part of the font and cannot be chosen anew. */
static int64_t cid_of(const merger *m, const merge_entity *glyph)
{
    uint64_t ids[GC_MERGE_SIDES];

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        ids[side] =
            (uint32_t)glyph_in(m, glyph, glyph->in[side].is_present ? side : first_side(glyph))
                ->gid;
    const gc_merge_side picked = merge_pick(ids);
    return (int32_t)ids[picked == GC_BASE ? m->pass->winner : picked];
}

static void assign_ids(merger *m)
{
    merge_face *const face = m->face;
    const merge_view *const ours = &face->views[GC_OURS], *const theirs = &face->views[GC_THEIRS];
    const bool has_cids = merge_facts(m, GC_OURS)->headers.count > 1;

    gc_map_reserve(m->arena, &face->ids, face->entities.count);
    for (uint32_t i = 0; i < ours->of[MERGE_GLYPH].count; i++) {
        merge_entity *const glyph = ours->of[MERGE_GLYPH].items[i];
        glyph->number = has_cids ? cid_of(m, glyph) : glyph_in(m, glyph, GC_OURS)->gid;
        take_id(m, glyph->number);
        face->has_new_ids |= !glyph->exists;
    }
    gc_map dangling = find_dangling_ids(m);
    for (uint32_t i = 0; i < theirs->of[MERGE_GLYPH].count; i++) {
        merge_entity *const glyph = theirs->of[MERGE_GLYPH].items[i];
        if (first_side(glyph) == GC_OURS || !may_exist(glyph))
            continue;
        glyph->number = glyph_in(m, glyph, GC_THEIRS)->gid;
        if (!has_cids && (glyph->number < 0 || has_id(&face->ids, glyph->number) ||
                          has_id(&dangling, glyph->number)))
            for (glyph->number = face->id_limit; has_id(&dangling, glyph->number);)
                glyph->number++;
        take_id(m, glyph->number);
        face->has_new_ids = true;
    }
    gc_map_free(m->arena, &dangling);
}

typedef struct encoding {
    gc_merge_side leader; /* whose encoding the result has */
    bool is_shared;       /* both sides have it */
    int64_t size;         /* past which glyphs merely stand in a row */
    bool is_unicode;
    gc_map taken; /* from a slot to an entity's index */
    int64_t next;
} encoding;

static encoding find_encoding(merger *m)
{
    uint64_t names[GC_MERGE_SIDES] = {0};

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        const sfd_face *const facts = merge_facts(m, side);
        const sfd_setting *const line =
            facts ? sfd_find_setting(facts->headers.items[0], "Encoding:") : NULL;
        names[side] = line ? gc_hash_bytes(0, line->text) : 0;
    }
    const gc_merge_side leader = merge_pick(names) == GC_BASE ? m->pass->winner : merge_pick(names);
    const sfd_header *const header = merge_facts(m, leader)->headers.items[0];
    const int64_t size = header->least_slots.value;

    m->face->least_slots = header->slots.value;
    return (encoding){
        .leader = leader,
        .is_shared = names[GC_OURS] == names[GC_THEIRS],
        .size = names[leader] == gc_hash_bytes(0, gc_bytes_of("Custom")) ? CUSTOM_SLOTS : size,
        .is_unicode = size >= UNICODE_SLOTS_LEAST,
        .next = size};
}

/* The side whose slot the glyph should have. A slot goes with its code. */
static gc_merge_side side_of_slot(const merger *m, const encoding *e, const merge_entity *glyph)
{
    const gc_merge_side other = gc_other_side(e->leader);

    if (!is_in_both(glyph))
        return first_side(glyph);
    const sfd_glyph *const own = glyph_in(m, glyph, e->leader), *const rival =
                                                                    glyph_in(m, glyph, other);
    if (own->code != glyph->code)
        return other;
    const bool was_moved =
        glyph->in[GC_BASE].is_present && glyph_in(m, glyph, GC_BASE)->slot == own->slot;
    return e->is_shared && was_moved && rival->code == glyph->code &&
                   (rival->slot < e->size || own->slot < e->size)
               ? other
               : e->leader;
}

/* Gives the glyph the slot that it asks for, or else leaves it without one for now. */
static void try_slot(merger *m, encoding *e, uint32_t index)
{
    merge_entity *const glyph = m->face->entities.items[index];
    const gc_merge_side side = side_of_slot(m, e, glyph);
    const sfd_glyph *const source = glyph_in(m, glyph, side);

    glyph->slot = source->slot;
    if (source->code != glyph->code || !(e->is_shared || side == e->leader))
        glyph->slot = e->is_unicode && glyph->code != GC_NO_CODE && glyph->code < e->size
                          ? glyph->code
                          : INT32_MIN;
    if (glyph->slot < 0)
        return;
    const merge_entity *const holder = m->face->entities.items[gc_map_insert(
        m->arena, &e->taken, (gc_key){.number = (uint32_t)glyph->slot}, index)];
    const bool shared_it_before =
        holder->in[side].is_present && glyph_in(m, holder, side)->slot == glyph->slot;
    if (holder != glyph && holder->exists && glyph->exists && !shared_it_before)
        glyph->slot = INT32_MIN;
    else if (glyph->slot >= e->next)
        e->next = (int64_t)glyph->slot + 1;
}

/* Entities come in the order base, ours, theirs, which is also who may keep a slot. */
static void assign_slots(merger *m)
{
    merge_face *const face = m->face;
    encoding e = find_encoding(m);

    gc_map_reserve(m->arena, &e.taken, face->entities.count);
    for (int existing = 1; existing >= 0; existing--)
        for (uint32_t i = 0; i < face->entities.count; i++)
            if (face->entities.items[i]->kind == MERGE_GLYPH &&
                may_exist(face->entities.items[i]) && face->entities.items[i]->exists == existing)
                try_slot(m, &e, i);
    for (uint32_t i = 0; i < face->entities.count; i++) {
        merge_entity *const glyph = face->entities.items[i];
        if (glyph->kind != MERGE_GLYPH || !may_exist(glyph))
            continue;
        if (glyph->slot == INT32_MIN)
            glyph->slot = (int32_t)(e.next < INT32_MAX ? e.next++ : e.next);
        /* A slot that lies past its own side's count is that side's fault, and stays one. */
        const gc_merge_side side = first_side(glyph);
        if (glyph->slot >= face->least_slots &&
            (side != GC_OURS || glyph->slot != glyph_in(m, glyph, side)->slot))
            face->least_slots = (int64_t)glyph->slot + 1;
    }
    gc_map_free(m->arena, &e.taken);
}

void merge_number_entities(merger *m)
{
    merge_face *const face = m->face;

    memset(face->counts, 0, sizeof face->counts);
    face->id_limit = 0;
    face->has_new_ids = face->has_losses = false;
    gc_map_free(m->arena, &face->ids);
    for (uint32_t i = 0; i < face->entities.count; i++) {
        merge_entity *const entity = face->entities.items[i];
        decide_name(m, entity);
        decide_existence(m, entity);
        if (entity->kind == MERGE_GLYPH)
            decide_code(m, entity);
    }
    settle_claims(m, false);
    settle_claims(m, true);
    for (uint32_t i = 0; i < face->entities.count; i++) {
        const merge_entity *const entity = face->entities.items[i];
        face->has_losses |=
            first_side(entity) != GC_BASE && (!entity->exists || merge_deleter(entity) != GC_BASE);
        face->counts[MERGE_GLYPH] += entity->kind == MERGE_GLYPH && entity->exists;
    }
    for (merge_kind kind = MERGE_LAYER; kind < MERGE_KINDS; kind++)
        number_in_order(m, kind);
    assign_ids(m);
    assign_slots(m);
}
