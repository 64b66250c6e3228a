#include "merge/entities.h"

#include "diff/common/pairing.h"

typedef GC_LIST(merge_declaration) declarations;

/* What is known of one version while its entities are paired. */
typedef struct gathering {
    merger *m;
    gc_merge_side side;
    declarations found[MERGE_KINDS];
    gc_map first_users; /* from a subtable's or an anchor class's name to a hash of who uses it */
    bool has_first_users;
} gathering;

static merge_kind kind_of_leaf(sfd_node_type type)
{
    return type == SFD_NODE_LOOKUP_NAME         ? MERGE_LOOKUP
           : type == SFD_NODE_SUBTABLE_NAME     ? MERGE_SUBTABLE
           : type == SFD_NODE_ANCHOR_CLASS_NAME ? MERGE_ANCHOR_CLASS
                                                : MERGE_GLYPH;
}

merge_entity *merge_entity_named(const merge_face *face, gc_merge_side side, merge_kind kind,
                                 gc_bytes name)
{
    merge_entity *const own = merge_entity_at(
        face, side, kind, gc_map_find(&face->views[side].by_name, (gc_key){name, kind}));

    return own || side == GC_BASE ? own : merge_entity_named(face, GC_BASE, kind, name);
}

merge_entity *merge_entity_of(const merge_face *face, gc_merge_side side, const sfd_node *leaf)
{
    if (leaf->type == SFD_NODE_GLYPH_ID || leaf->type == SFD_NODE_GLYPH_SLOT)
        return merge_entity_at(face, side, MERGE_GLYPH, leaf->glyph);
    if (leaf->type < SFD_NODE_GLYPH_NAME || !sfd_has_text(leaf))
        return NULL;
    return merge_entity_named(face, side, kind_of_leaf(leaf->type), sfd_node_text(leaf));
}

static const struct {
    const char *field;
    sfd_node_type type;
} declarers[MERGE_KINDS] = {
    [MERGE_GLYPH] = {"glyphs", SFD_NODE_STATEMENT},
    [MERGE_LOOKUP] = {"lookups", SFD_NODE_STATEMENT},
    [MERGE_SUBTABLE] = {"subtables", SFD_NODE_GROUP},
    [MERGE_ANCHOR_CLASS] = {"anchor_classes", SFD_NODE_GROUP},
    [MERGE_LAYER] = {"layers", SFD_NODE_STATEMENT},
    [MERGE_MARK_CLASS] = {"mark_classes", SFD_NODE_GROUP},
    [MERGE_MARK_SET] = {"mark_sets", SFD_NODE_GROUP},
};

static merge_kind kind_declared_by(const sfd_node *node)
{
    merge_kind kind = MERGE_GLYPH;

    while (kind < MERGE_KINDS &&
           !(node->type == declarers[kind].type && sfd_is_field(node, declarers[kind].field)))
        kind++;
    return kind == MERGE_GLYPH && !sfd_is_glyph(node) ? MERGE_KINDS : kind;
}

/* All but layers are declared in the order of their nodes. */
merge_entity *merge_declared_by(const merge_face *face, gc_merge_side side, const sfd_node *node)
{
    const merge_kind kind = kind_declared_by(node);
    uint32_t low = 0;

    if (kind == MERGE_KINDS)
        return NULL;
    if (kind == MERGE_LAYER)
        low = (uint32_t)sfd_child_integer(node, "index", SFD_LAYERS_MAX);
    for (uint32_t high = kind == MERGE_LAYER ? 0 : face->views[side].of[kind].count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (face->views[side].of[kind].items[middle]->in[side].node < node)
            low = middle + 1;
        else
            high = middle;
    }
    merge_entity *const entity = merge_entity_at(face, side, kind, low);
    return entity && entity->in[side].node == node ? entity : NULL;
}

static void declare(gathering *g, merge_kind kind, gc_bytes name, const sfd_node *node)
{
    const uint32_t index = g->found[kind].count;

    *GC_APPEND(g->m->arena, g->found[kind]) = (merge_declaration){name, node, index, true};
}

static void gather_header(gathering *g, const sfd_node *parent)
{
    SFD_EACH_CHILD (node, parent) {
        const merge_kind kind = kind_declared_by(node);
        const sfd_node *const name = kind != MERGE_KINDS ? sfd_child(node, "name") : NULL;
        const uint64_t layer =
            (uint64_t)sfd_child_integer(kind == MERGE_LAYER ? node : NULL, "index", -1);
        if (layer < g->found[MERGE_LAYER].count)
            g->found[MERGE_LAYER].items[layer] =
                (merge_declaration){sfd_node_text(name), node, (uint32_t)layer, true};
        else if (name && kind != MERGE_LAYER && kind != MERGE_GLYPH)
            declare(g, kind, sfd_node_text(name), node);
        if (node->type == SFD_NODE_LIST ||
            (node->type == SFD_NODE_STATEMENT && node->keyword &&
             node->keyword->part >= GC_PART_LOOKUP && node->keyword->part <= GC_PART_CLASS))
            gather_header(g, node);
    }
}

static void gather(gathering *g)
{
    const sfd_face *const facts = merge_facts(g->m, g->side);

    if (!facts || facts->headers.count == 0)
        return;
    const sfd_header *const header = facts->headers.items[0];
    for (uint32_t i = 0; i < facts->glyphs.count; i++)
        declare(g, MERGE_GLYPH, sfd_glyph_name(facts, i),
                merge_tree_node(g->m, g->side, facts->glyphs.items[i].node));
    for (int64_t i = 0; i < SFD_LAYERS_MAX && (i <= SFD_FORE || i < header->layer_count.value); i++)
        declare(g, MERGE_LAYER, gc_bytes_of(""), NULL);
    if (header->node != SFD_NONE)
        gather_header(g, merge_tree_node(g->m, g->side, header->node));
}

static const sfd_glyph *glyph_of(const gathering *g, const merge_declaration *own)
{
    return &merge_facts(g->m, g->side)->glyphs.items[own->index];
}

/* Each round gives a key to pair by, or false for one that sits the round out. */
typedef bool key_maker(gathering *g, merge_kind kind, const merge_declaration *own, gc_key *key);

/* The background and the foreground are known by their places, whatever they are called. */
static bool by_name_and_code(gathering *g, merge_kind kind, const merge_declaration *own,
                             gc_key *key)
{
    *key = (gc_key){own->name, kind == MERGE_GLYPH ? (uint32_t)glyph_of(g, own)->code : 0};
    if (kind == MERGE_LAYER && own->index <= SFD_FORE)
        *key = (gc_key){.number = own->index + 1};
    return true;
}

static bool by_name(gathering *g, merge_kind kind, const merge_declaration *own, gc_key *key)
{
    (void)g;
    *key = (gc_key){.text = own->name};
    return kind == MERGE_GLYPH;
}

static bool by_code(gathering *g, merge_kind kind, const merge_declaration *own, gc_key *key)
{
    *key = (gc_key){.number = kind == MERGE_GLYPH ? (uint32_t)glyph_of(g, own)->code : 0};
    return kind == MERGE_GLYPH && glyph_of(g, own)->code != GC_NO_CODE;
}

/* Its foreground as the document has it, so that spelling and selection do not count. */
static uint64_t shape_of(gathering *g, const merge_declaration *own)
{
    sfd_document *const document = g->m->versions[g->side].document;
    const gc_pool_mark mark = gc_mark_pool(sfd_document_pool(document));
    gc_node *const glyph = sfd_glyph_node(document, g->m->face->index, own->index);
    uint64_t shape = gc_node_is_empty(gc_member(glyph, "contours"))
                         ? 0
                         : gc_hash_node(gc_member(glyph, "contours"));

    GC_EACH_CHILD (reference, gc_member(glyph, "references"))
        shape += gc_mix_hash(gc_hash_node(gc_member(reference, "name")),
                             gc_hash_node(gc_member(reference, "matrix")));
    gc_rewind_pool(sfd_document_pool(document), mark);
    return shape != 0 ? gc_mix_hash(shape, (uint32_t)glyph_of(g, own)->width) : 0;
}

static void note_first_users(gathering *g, const sfd_node *node, const sfd_node *end, gc_bytes user)
{
    for (const sfd_node *statement = node; node < end; node++) {
        if (sfd_is_glyph(node))
            user = sfd_node_text(sfd_child(node, "name"));
        if (node->type == SFD_NODE_STATEMENT)
            statement = node;
        if ((node->type == SFD_NODE_SUBTABLE_NAME || node->type == SFD_NODE_ANCHOR_CLASS_NAME) &&
            !sfd_is_field(node, "name"))
            gc_map_insert(g->m->arena, &g->first_users, (gc_key){sfd_node_text(node), node->type},
                          (uint32_t)gc_hash_bytes((uintptr_t)statement->keyword, user) >> 1);
    }
}

static uint64_t first_user_of(gathering *g, const sfd_node *name)
{
    const sfd_tree *const tree = &g->m->versions[g->side].job->sfd->tree;

    if (!g->has_first_users)
        note_first_users(g, tree->nodes.items + merge_facts(g->m, g->side)->first_node,
                         tree->nodes.items + tree->nodes.count, gc_bytes_of(""));
    g->has_first_users = true;
    return name ? gc_map_find(&g->first_users, (gc_key){sfd_node_text(name), name->type})
                : GC_ABSENT;
}

/* What shows that something with a new name is an old thing: what it holds, or who uses it. */
static bool by_contents(gathering *g, merge_kind kind, const merge_declaration *own, gc_key *key)
{
    const sfd_node *const subtables =
        kind == MERGE_LOOKUP ? sfd_child(own->node, "subtables") : NULL;

    *key = (gc_key){0};
    if (kind == MERGE_GLYPH)
        key->number = shape_of(g, own);
    else if (kind == MERGE_LAYER)
        key->number = own->index;
    else if (kind >= MERGE_MARK_CLASS)
        key->text = sfd_node_text(sfd_child(own->node, "glyphs"));
    else if (kind != MERGE_LOOKUP)
        key->number = first_user_of(g, sfd_child(own->node, "name"));
    else if (subtables && subtables->size > 1)
        key->number = gc_mix_hash(first_user_of(g, sfd_child(subtables + 1, "name")),
                                  (uint64_t)sfd_child_integer(own->node, "type", 0));
    return key->text.size > 0 || (key->number != 0 && key->number != GC_ABSENT);
}

static key_maker *const key_makers[] = {by_name_and_code, by_name, by_code, by_contents};

/* The base and one side; or what ours added, and what theirs added. */
typedef struct pairing {
    gathering *of[GC_SIDES];
    merge_kind kind;
} pairing;

static merge_entity **entity_slot(const gathering *g, merge_kind kind, uint32_t index)
{
    return &g->m->face->views[g->side].of[kind].items[index];
}

static bool key_in_round(const pairing *p, size_t round, gc_side which, uint32_t index, gc_key *key)
{
    gathering *const g = p->of[which];
    const merge_entity *const entity = *entity_slot(g, p->kind, index);

    if (p->of[GC_OLD]->side != GC_BASE &&
        (key_makers[round] == by_contents || (entity && entity->in[GC_BASE].is_present)))
        return false;
    return key_makers[round](g, p->kind, &g->found[p->kind].items[index], key);
}

#define ROUND(number)                                                                              \
    static bool round_##number(void *context, gc_side which, uint32_t index, gc_key *key)          \
    {                                                                                              \
        return key_in_round(context, number, which, index, key);                                   \
    }
ROUND(0)
ROUND(1)
ROUND(2)
ROUND(3)

static void join(gathering *g, merge_kind kind, uint32_t index, merge_entity *entity)
{
    entity->in[g->side] = g->found[kind].items[index];
    *entity_slot(g, kind, index) = entity;
}

static void pair(gathering *earlier, gathering *later, merge_kind kind)
{
    static const diff_round rounds[] = {
        {round_0, false}, {round_1, false}, {round_2, true}, {round_3, true}};
    const uint32_t counts[GC_SIDES] = {earlier->found[kind].count, later->found[kind].count};
    const diff_pairing paired = diff_pair(later->m->arena, counts, rounds, GC_COUNT(rounds),
                                          &(pairing){{earlier, later}, kind});

    for (uint32_t i = 0; i < counts[GC_NEW]; i++)
        if (paired.partners[GC_NEW][i] != GC_ABSENT)
            join(later, kind, i, *entity_slot(earlier, kind, paired.partners[GC_NEW][i]));
}

/* Each declaration that has no partner so far is something new. */
static void add_entities(gathering *g, merge_kind kind)
{
    merger *const m = g->m;

    for (uint32_t i = 0; i < g->found[kind].count; i++) {
        if (*entity_slot(g, kind, i))
            continue;
        merge_entity *const entity = gc_allocate(m->arena, 1, sizeof *entity);
        entity->kind = kind;
        entity->name_hash = gc_hash_bytes(0, g->found[kind].items[i].name);
        entity->key = gc_mix_hash(m->face->entities.count, m->face->index + 1);
        join(g, kind, i, entity);
        *GC_APPEND(m->arena, m->face->entities) = entity;
    }
}

static uint64_t hash_name(const sfd_digester *digester, sfd_node_type type, gc_bytes name)
{
    const merge_view *const view = (const merge_view *)digester;
    const merge_entity *const entity = merge_entity_named(
        view->face, (gc_merge_side)(view - view->face->views), kind_of_leaf(type), name);

    return entity ? entity->name_hash : gc_hash_bytes(0, name);
}

static void index_names(merger *m, gc_merge_side side)
{
    merge_view *const view = &m->face->views[side];

    for (merge_kind kind = MERGE_GLYPH; kind <= MERGE_ANCHOR_CLASS; kind++) {
        for (uint32_t i = 0; i < view->of[kind].count; i++) {
            const merge_entity *const entity = view->of[kind].items[i];
            gc_map_insert(m->arena, &view->by_name, (gc_key){entity->in[side].name, kind}, i);
            m->face->has_renames |= gc_hash_bytes(0, entity->in[side].name) != entity->name_hash;
        }
    }
}

/* Ours says where a thing belongs, if it has it. */
static void find_parents(merger *m, gc_merge_side side)
{
    const merge_view *const view = &m->face->views[side];

    for (uint32_t i = 0; i < view->of[MERGE_LOOKUP].count; i++) {
        merge_entity *const lookup = view->of[MERGE_LOOKUP].items[i];
        const sfd_node *const subtables = sfd_child(lookup->in[side].node, "subtables");
        for (const sfd_node *item = subtables ? subtables + 1 : NULL;
             item && item < sfd_after(subtables); item = sfd_after(item)) {
            merge_entity *const subtable = merge_declared_by(m->face, side, item);
            if (subtable)
                subtable->parent = lookup;
        }
    }
    for (uint32_t i = 0; i < view->of[MERGE_ANCHOR_CLASS].count; i++) {
        merge_entity *const anchor_class = view->of[MERGE_ANCHOR_CLASS].items[i];
        const sfd_node *const name = sfd_child(anchor_class->in[side].node, "subtable");
        merge_entity *const subtable = name ? merge_entity_of(m->face, side, name) : NULL;
        anchor_class->parent = subtable && subtable->in[side].is_present ? subtable : NULL;
    }
}

void merge_find_entities(merger *m)
{
    merge_face *const face = m->face;
    gathering of[GC_MERGE_SIDES];

    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++) {
        of[side] = (gathering){.m = m, .side = side};
        gather(&of[side]);
        for (merge_kind kind = MERGE_GLYPH; kind < MERGE_KINDS; kind++) {
            face->views[side].of[kind].count = of[side].found[kind].count;
            face->views[side].of[kind].items =
                gc_allocate(m->arena, (uint64_t)of[side].found[kind].count + 1, sizeof(void *));
        }
    }
    for (merge_kind kind = MERGE_GLYPH; kind < MERGE_KINDS; kind++) {
        add_entities(&of[GC_BASE], kind);
        pair(&of[GC_BASE], &of[GC_OURS], kind);
        add_entities(&of[GC_OURS], kind);
        pair(&of[GC_BASE], &of[GC_THEIRS], kind);
        pair(&of[GC_OURS], &of[GC_THEIRS], kind);
        add_entities(&of[GC_THEIRS], kind);
    }
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES; side++)
        index_names(m, side);
    for (gc_merge_side side = GC_BASE; side < GC_MERGE_SIDES && face->has_renames; side++)
        face->views[side].digester.hash_name = hash_name;
    find_parents(m, GC_THEIRS);
    find_parents(m, GC_OURS);
}
