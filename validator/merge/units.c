#include "merge/units.h"

#include "diff/common/pairing.h"
#include "merge/entities.h"
#include "merge/report.h"
#include "sfd/document/order.h"

static uint64_t with_doubt(const merger *m, gc_merge_side side, merge_piece piece, uint64_t digest)
{
    if (side != GC_BASE || m->unsettled.count == 0 || !piece.first)
        return digest;
    const sfd_node *last = piece.first;

    while (sfd_after(last) < piece.end)
        last = sfd_after(last);
    return merge_is_unsettled(m, sfd_span_through(piece.first->span, last->span)) ? ~digest
                                                                                  : digest;
}

uint64_t merge_quick_digest(const merger *m, gc_merge_side side, merge_piece piece)
{
    uint64_t digest = 0;

    for (const sfd_node *node = piece.first; node && node < piece.end; node = sfd_after(node)) {
        const uint64_t part = sfd_digest(&m->face->views[side].digester, node);
        digest = part != 0 ? gc_mix_hash(digest, part) : digest;
    }
    return with_doubt(m, side, piece, digest);
}

static bool has_spans(const sfd_node *node)
{
    SFD_EACH_CHILD (child, node)
        if (child->type >= SFD_NODE_POINTS && child->type <= SFD_NODE_DATA)
            return true;
    return false;
}

/* Of a glyph, only what its owner would miss counts: not its slot, its flags, or the order of
 * lines. */
static uint64_t exact_digest(const merger *m, gc_merge_side side, const sfd_node *node)
{
    const sfd_digester *const digester = &m->face->views[side].digester;
    sfd_document *const document = m->versions[side].document;
    const bool is_statement = node->type == SFD_NODE_STATEMENT;
    uint64_t digest = 0;

    if (is_statement && has_spans(node)) {
        const gc_pool_mark mark = gc_mark_pool(sfd_document_pool(document));
        gc_node *const said = sfd_statement_node(document, m->face->index, node);
        gc_node *const value = gc_member(said, "value");
        /* A bitmap is known by its glyph, whose name may have changed. */
        if (value && value->type == GTFCHECK_NODE_OBJECT)
            gc_take_member(value, "glyph");
        digest = gc_hash_node(said);
        gc_rewind_pool(sfd_document_pool(document), mark);
        return digest;
    }
    if (node->type == SFD_NODE_FILE || sfd_is_glyph(node) ||
        (is_statement && sfd_is_field(node, "strikes"))) {
        SFD_EACH_CHILD (child, node)
            if (!sfd_is_field(child, "encoding") && !sfd_is_field(child, "flags"))
                digest += exact_digest(m, side, child) * (child->type == SFD_NODE_STATEMENT &&
                                                                  sfd_is_layered(child) &&
                                                                  child->layer == SFD_BACK
                                                              ? 3
                                                              : 1);
        return digest;
    }
    if (!is_statement || !sfd_is_layered(node))
        return sfd_digest(digester, node);
    /* Without the layer's number, which a new or deleted layer may have changed. */
    SFD_EACH_CHILD (child, node) {
        const uint64_t part = sfd_digest(digester, child);
        digest = part != 0 ? gc_mix_hash(digest, part) : digest;
    }
    return digest;
}

uint64_t merge_exact_digest(const merger *m, gc_merge_side side, merge_piece piece)
{
    uint64_t digest = 0;

    for (const sfd_node *node = piece.first; node && node < piece.end; node = sfd_after(node)) {
        const uint64_t part = exact_digest(m, side, node);
        digest = part != 0 ? gc_mix_hash(digest, part) : digest;
    }
    return with_doubt(m, side, piece, digest);
}

static bool is_in_glyph(const merger *m, const sfd_node *node)
{
    return m->glyph && node->type == SFD_NODE_STATEMENT;
}

bool merge_starts_layer(const merger *m, const sfd_node *node)
{
    return is_in_glyph(m, node) && (sfd_names_layer(node) || sfd_is_layered(node));
}

/* Whether a statement belongs with the one before it, which starts with `first`. */
static bool continues(const merger *m, const sfd_node *first, const sfd_node *node)
{
    if (node->type != SFD_NODE_STATEMENT)
        return false;
    if (merge_starts_layer(m, first))
        return !sfd_names_layer(node) && node->layer == first->layer &&
               (sfd_is_layered(node) || sfd_has_flag(node, VOLATILE));
    return sfd_is_field(node, "scripts") || sfd_is_field(node, "mac_names") ||
           (sfd_is_field(node, "encoding.remaps") && sfd_is_field(first, "encoding.remaps"));
}

static uint64_t hash_field(const sfd_node *node)
{
    return node->field ? gc_hash_bytes(0, gc_bytes_of(node->field)) : 0;
}

static uint64_t mix_children(const merger *m, gc_merge_side side, const sfd_node *node,
                             const char *const *keys, uint64_t key)
{
    for (; *keys; keys++) {
        const sfd_node *const child = sfd_child(node, *keys);
        key = gc_mix_hash(key, child ? sfd_digest(&m->face->views[side].digester, child) : 0);
    }
    return key;
}

/* The values that tell a statement or item from others with its field. */
static const char *const *identifiers_of(const sfd_node *node)
{
    static const char *const owners[] = {"glyphs", "", "lookups", "features"};
    static const struct {
        const char *field, *keys[3];
    } others[] = {
        {"bitmaps", {"glyph"}}, {"bitmap_references", {"glyph", "part"}}, {"properties", {"name"}}};

    for (size_t i = 0; i < GC_COUNT(others); i++)
        if (sfd_is_field(node, others[i].field))
            return others[i].keys;
    for (size_t i = 0; node->field && i < GC_COUNT(owners); i++) {
        const sfd_unordered *const list = sfd_find_unordered(owners[i], node->field);
        if (list)
            return list->keys;
    }
    return NULL;
}

/* A file of an .sfdir is known by its glyph, or else by its path. */
static uint64_t key_of_file(const merger *m, gc_merge_side side, const sfd_node *file)
{
    gc_bytes path = gc_bytes_of(merge_list(m, side)->sources.items[file->span.source].path);
    const sfd_node *const glyph = sfd_child(sfd_child(file, "bitmaps"), "glyph");

    while (glyph && path.size > 0 && path.data[path.size - 1] != '/')
        path.size--;
    return gc_hash_bytes(glyph ? sfd_digest(&m->face->views[side].digester, glyph) : 0, path);
}

static void identify(const merger *m, gc_merge_side side, const sfd_node *node, merge_unit *unit)
{
    const sfd_header *const header = merge_facts(m, side)->headers.items[0];
    const sfd_node *const declaration =
        node->type == SFD_NODE_FILE && m->versions[side].job->sfd->is_directory
            ? sfd_child(node, "glyphs")
            : node;
    const gc_part part = sfd_has_keyword(node) ? node->keyword->part : GC_PART_COUNT;
    const bool counts_layers =
        header->switches[SFD_TYPE3] && is_in_glyph(m, node) && sfd_is_field(node, "layers");

    unit->entity = declaration ? merge_declared_by(m->face, side, declaration) : NULL;
    unit->is_in_layer =
        merge_starts_layer(m, node) || counts_layers ||
        (is_in_glyph(m, node) && (part == GC_PART_HINT || part == GC_PART_INSTRUCTION ||
                                  sfd_is_field(node, "type1_program")));
    if (unit->is_in_layer)
        unit->layer = merge_entity_at(
            m->face, side, MERGE_LAYER,
            merge_starts_layer(m, node) ? sfd_drawing_of(header, node->layer) : SFD_FORE);

    if (unit->entity)
        unit->key = unit->entity->key;
    else if (node->type == SFD_NODE_FILE)
        unit->key = m->versions[side].job->sfd->is_directory ? key_of_file(m, side, node) : 1;
    else if (merge_starts_layer(m, node))
        unit->key = unit->layer ? unit->layer->key : node->layer;
    else if (sfd_is_leaf(node) || !node->field)
        unit->key = sfd_digest(&m->face->views[side].digester, node);
    else if (sfd_is_field(node, "font") && m->face_count > 1)
        unit->key = 0; /* masters are paired by their order, as their faces are */
    else if (sfd_is_field(node, "font") && sfd_child(node, "name"))
        unit->key = sfd_digest(&m->face->views[side].digester, sfd_child(node, "name"));
    else
        unit->key =
            gc_mix_hash(hash_field(node), part == GC_PART_SUBSTITUTION || sfd_has_flag(node, EDITOR)
                                              ? (uintptr_t)node->keyword
                                              : part);
    const char *const *const keys = unit->entity || sfd_is_leaf(node) ? NULL : identifiers_of(node);
    if (keys)
        unit->key = mix_children(m, side, node, keys, unit->key);
}

/* One subtable can have many ligatures of one glyph. They are told apart by their parts first. */
static uint64_t finer_key(const merger *m, gc_merge_side side, const merge_unit *unit,
                          const sfd_node *node)
{
    static const char *const parts[] = {"names", NULL};

    return sfd_has_flag(node, MANY) && node->keyword->part == GC_PART_SUBSTITUTION
               ? mix_children(m, side, node, parts, unit->key)
               : unit->key;
}

/* A piece of one version, before it has its partners. */
typedef struct found_piece {
    merge_unit as_unit;
    uint64_t finer_key;
    uint32_t unit; /* or GC_ABSENT */
    uint32_t twin; /* the last earlier piece with its key, or GC_ABSENT */
} found_piece;

typedef GC_LIST(found_piece) found_pieces;

typedef struct finder {
    merger *m;
    found_pieces found[GC_MERGE_SIDES];
    merge_units units;
    gc_merge_side paired[GC_SIDES];
} finder;

static void find_pieces(finder *f, gc_merge_side side, merge_piece siblings)
{
    for (const sfd_node *node = siblings.first; node && node < siblings.end;) {
        found_piece piece = {.unit = GC_ABSENT};
        const sfd_node *end = sfd_after(node);
        while (end < siblings.end && continues(f->m, node, end))
            end = sfd_after(end);
        identify(f->m, side, node, &piece.as_unit);
        piece.as_unit.pieces[side] = (merge_piece){node, end};
        piece.finer_key = finer_key(f->m, side, &piece.as_unit, node);
        *GC_APPEND(f->m->arena, f->found[side]) = piece;
        node = end;
    }
}

static void find_twins(gc_arena *arena, found_pieces *pieces)
{
    uint32_t *const latest = gc_resize(arena, NULL, (uint64_t)pieces->count + 1, sizeof *latest);
    gc_map firsts = {0};

    gc_map_reserve(arena, &firsts, pieces->count);
    for (uint32_t i = 0; i < pieces->count; i++) {
        found_piece *const piece = &pieces->items[i];
        const uint32_t first =
            gc_map_insert(arena, &firsts, (gc_key){.number = piece->as_unit.key}, i);
        piece->twin = first == i ? GC_ABSENT : latest[first];
        latest[first] = i;
    }
    gc_map_free(arena, &firsts);
    gc_release(arena, latest);
}

static bool key_of_piece(const finder *f, gc_side which, uint32_t index, bool is_finer, gc_key *key)
{
    const found_piece *const piece = &f->found[f->paired[which]].items[index];
    const bool is_in_base =
        piece->unit != GC_ABSENT && f->units.all[piece->unit].pieces[GC_BASE].first;

    *key = (gc_key){.number = is_finer ? piece->finer_key : piece->as_unit.key};
    if (f->paired[GC_OLD] == GC_BASE)
        return true;
    /* Two new ligatures are two entries, but two new substitutions of another kind are rivals. */
    const sfd_node *const node = piece->as_unit.pieces[f->paired[which]].first;
    return !is_in_base && (is_finer || !sfd_has_flag(node, MANY) ||
                           strncmp(node->keyword->name, "Ligature", strlen("Ligature")) != 0);
}

static bool by_finer_key(void *context, gc_side which, uint32_t index, gc_key *key)
{
    return key_of_piece(context, which, index, true, key);
}

static bool by_key(void *context, gc_side which, uint32_t index, gc_key *key)
{
    return key_of_piece(context, which, index, false, key);
}

static void join(finder *f, gc_merge_side side, uint32_t index, uint32_t unit)
{
    found_piece *const piece = &f->found[side].items[index];

    piece->unit = unit;
    f->units.all[unit].pieces[side] = piece->as_unit.pieces[side];
}

static bool are_alike(const found_pieces *one, const found_pieces *other)
{
    for (uint32_t i = 0; one->count == other->count && i < one->count; i++)
        if (one->items[i].finer_key != other->items[i].finer_key)
            return false;
    return one->count == other->count;
}

static bool has_single(const found_pieces *pieces)
{
    for (uint32_t i = 0; i < pieces->count; i++)
        if (pieces->items[i].unit == GC_ABSENT)
            return true;
    return false;
}

static void pair(finder *f, gc_merge_side earlier, gc_merge_side later)
{
    static const diff_round rounds[] = {{by_finer_key, false}, {by_key, false}};
    const uint32_t counts[GC_SIDES] = {f->found[earlier].count, f->found[later].count};

    if (counts[GC_OLD] == 0 || !has_single(&f->found[later]))
        return;
    if (earlier == GC_BASE && are_alike(&f->found[earlier], &f->found[later])) {
        for (uint32_t i = 0; i < counts[GC_NEW]; i++)
            join(f, later, i, f->found[earlier].items[i].unit);
        return;
    }
    f->paired[GC_OLD] = earlier;
    f->paired[GC_NEW] = later;
    const diff_pairing paired = diff_pair(f->m->arena, counts, rounds, GC_COUNT(rounds), f);
    for (uint32_t i = 0; i < counts[GC_NEW]; i++)
        if (paired.partners[GC_NEW][i] != GC_ABSENT)
            join(f, later, i, f->found[earlier].items[paired.partners[GC_NEW][i]].unit);
}

/* A unit's key is made unique by its place, which is the same in both passes. */
static void add_units(finder *f, gc_merge_side side)
{
    for (uint32_t i = 0; i < f->found[side].count; i++) {
        found_piece *const piece = &f->found[side].items[i];
        if (piece->unit != GC_ABSENT)
            continue;
        piece->unit = f->units.count++;
        f->units.all[piece->unit] = piece->as_unit;
        f->units.all[piece->unit].key = gc_mix_hash(piece->as_unit.key, piece->unit);
    }
}

static merge_unit *unit_at(const finder *f, gc_merge_side side, uint32_t index)
{
    return &f->units.all[f->found[side].items[index].unit];
}

/* Mark classes and sets are numbered by their places, so new ones go last. */
static bool stays_before(const merge_unit *placed, const merge_unit *added, gc_merge_side leader)
{
    const gc_merge_side follower = gc_other_side(leader);
    const char *const field = added->pieces[follower].first->field;

    if (added->entity && added->entity->kind >= MERGE_MARK_CLASS)
        return true;
    return !placed->pieces[follower].first &&
           (placed->pieces[leader].first->type == SFD_NODE_FILE ||
            (field && sfd_is_field(placed->pieces[leader].first, field)));
}

/*
 * What only the follower has goes after what it follows there. It also goes after the leader's
 * additions at that place, even if something that the follower deleted lies before those.
 */
static merge_unit *order_units(const finder *f, gc_merge_side leader)
{
    const gc_merge_side follower = gc_other_side(leader);
    merge_unit start = {0};
    merge_unit *before = &start;

    for (uint32_t i = 0; i < f->found[leader].count; i++) {
        before = before->next = unit_at(f, leader, i);
        before->rank = 2 * (i + 1);
    }
    before->next = NULL;
    before = &start;
    for (uint32_t i = 0; i < f->found[follower].count; i++) {
        merge_unit *const unit = unit_at(f, follower, i);
        if (!unit->pieces[leader].first) {
            /* Of two entries with one key, the order says which is used. */
            const uint32_t twin = f->found[follower].items[i].twin;
            if (twin != GC_ABSENT && unit_at(f, follower, twin)->rank > before->rank)
                before = unit_at(f, follower, twin);
            while (before->next && before->next->pieces[leader].first &&
                   stays_before(before->next, unit, leader))
                before = before->next;
            unit->rank = before->rank | 1;
            unit->next = before->next;
            before->next = unit;
        }
        before = unit;
    }
    return start.next;
}

/* Lookups and subtables are applied in their order. */
static bool is_ordered(const merge_unit *unit)
{
    return unit->entity &&
           (unit->entity->kind == MERGE_LOOKUP || unit->entity->kind == MERGE_SUBTABLE);
}

/* Of the ordered units that all versions have. */
static uint64_t hash_order(const finder *f, gc_merge_side side)
{
    uint64_t hash = 0;

    for (uint32_t i = 0; i < f->found[side].count; i++) {
        const merge_unit *const unit = unit_at(f, side, i);
        if (is_ordered(unit) && unit->pieces[GC_BASE].first && unit->pieces[GC_OURS].first &&
            unit->pieces[GC_THEIRS].first)
            hash = gc_mix_hash(hash, unit->key);
    }
    return hash;
}

/* The ordered units keep the places that they have among ours, but take them in their order. */
static merge_unit *follow_their_order(const finder *f)
{
    uint32_t *const theirs = gc_allocate(f->m->arena, 2 * (uint64_t)f->units.count, sizeof *theirs);
    uint32_t *const places = theirs + f->units.count;
    uint32_t taken = 0, count = 0;

    for (const merge_unit *unit = order_units(f, GC_THEIRS); unit; unit = unit->next)
        if (is_ordered(unit))
            theirs[taken++] = (uint32_t)(unit - f->units.all);
    taken = 0;
    for (const merge_unit *unit = order_units(f, GC_OURS); unit; unit = unit->next)
        places[count++] = is_ordered(unit) ? theirs[taken++] : (uint32_t)(unit - f->units.all);
    for (uint32_t i = 0; i < count; i++)
        f->units.all[places[i]].next = i + 1 < count ? &f->units.all[places[i + 1]] : NULL;
    return &f->units.all[places[0]];
}

static merge_unit *choose_order(const finder *f)
{
    const uint64_t orders[GC_MERGE_SIDES] = {hash_order(f, GC_BASE), hash_order(f, GC_OURS),
                                             hash_order(f, GC_THEIRS)};
    gc_merge_side leader = merge_pick(orders);

    if (leader == GC_BASE) {
        const bool has_subtables =
            f->found[GC_OURS].items[0].as_unit.pieces[GC_OURS].first->type == SFD_NODE_GROUP;
        const merge_entity *const first = unit_at(f, GC_OURS, 0)->entity;
        if (has_subtables && first && first->parent)
            merge_note_entity(f->m, GC_BOTH_CHANGED, first->parent, "order of the subtables");
        else
            merge_note_conflict(f->m, GC_BOTH_CHANGED, "order of the lookups");
        leader = f->m->pass->winner;
    }
    return leader == GC_OURS ? order_units(f, GC_OURS) : follow_their_order(f);
}

merge_units merge_find_units(merger *m, const merge_piece siblings[GC_MERGE_SIDES])
{
    finder f = {.m = m};
    uint64_t most = 1;

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        find_pieces(&f, side, siblings[side]);
        most += f.found[side].count;
        if (side != GC_BASE)
            find_twins(m->arena, &f.found[side]);
    }
    f.units.all = gc_resize(m->arena, NULL, most, sizeof *f.units.all);
    add_units(&f, GC_BASE);
    pair(&f, GC_BASE, GC_OURS);
    add_units(&f, GC_OURS);
    pair(&f, GC_BASE, GC_THEIRS);
    pair(&f, GC_OURS, GC_THEIRS);
    add_units(&f, GC_THEIRS);
    f.units.first = choose_order(&f);
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        gc_release(m->arena, f.found[side].items);
    return f.units;
}
