#include "sfd/document/version1.h"

#include <stdlib.h>

#include "core/sort.h"
#include "sfd/document/lookup_flags.h"
#include "sfd/document/values.h"
#include "sfd/link/index.h"

enum {
    NESTED = 0xFFFE,      /* a script list that means "only called by other lookups" */
    UNSPECIFIED = 0xFFFF, /* FontForge guesses the scripts from the glyphs */
    HAS_BASES = 1,
    HAS_LIGATURES = 2
};

/* The spaces of the table of names. */
enum {
    BY_FEATURE,
    BY_STATEMENT,
    BY_NESTED_TAG,
    ANCHOR_CLASS
};

/* Entries that agree in all this share a lookup. */
typedef struct feature {
    uint32_t type, tag, is_apple, script_list, flags;
    uint32_t
        group; /* of anchor classes that are merged, or of a block that has a lookup to itself */
} feature;

typedef struct old_lookup {
    feature feature;
    uint32_t made,
        rank;        /* its place in the order of making, and its feature's in that of applying */
    uint32_t number; /* its final place */
    uint32_t subtables;
    bool has_entries; /* its first subtable is that of the glyphs' own entries */
} old_lookup;

typedef struct sfd_old_layout {
    sfd_symbols names;
    GC_LIST(old_lookup) lookups;
    const sfd_node *script_lists, *substitution_order;
} sfd_old_layout;

static uint32_t tag_of(gc_bytes text)
{
    return SFD_TAG(gc_u8(text, 0), gc_u8(text, 1), gc_u8(text, 2), gc_u8(text, 3));
}

static feature feature_of(const sfd_keyword *keyword, const sfd_node *item)
{
    feature found = {
        .type = keyword ? sfd_type_of_keyword(keyword) : 0,
        .tag = tag_of(sfd_node_text(sfd_child(item, "tag"))),
        .is_apple = sfd_child(item, "apple_type") != NULL,
        .script_list = (uint16_t)sfd_child_integer(item, "script_list", UNSPECIFIED),
        .flags = (uint16_t)sfd_child_integer(item, "flags", 0),
    };
    const gc_part part = keyword ? keyword->part : GC_PART_ANCHOR;

    if (found.is_apple)
        found.tag = (uint32_t)sfd_child_integer(item, "apple_type", 0) << 16 |
                    (uint16_t)sfd_child_integer(item, "apple_setting", 0);
    else if (part == GC_PART_KERN || part == GC_PART_VERTICAL_KERN)
        found.tag = tag_of(gc_bytes_of(part == GC_PART_KERN ? "kern" : "vkrn"));
    else if (found.tag == 0 && found.type == SFD_LIGATURE_SUB)
        found.tag = tag_of(gc_bytes_of("liga"));
    return found;
}

static gc_bytes key_of(const feature *f)
{
    return (gc_bytes){(const uint8_t *)f, sizeof *f};
}

/* Gives the lookup's index. */
static uint32_t require_lookup(sfd_old_layout *old, feature f)
{
    gc_arena *const arena = old->names.arena;
    uint32_t symbol = sfd_find_symbol(&old->names, BY_FEATURE, key_of(&f));

    if (symbol != 0)
        return sfd_meaning_of(&old->names, symbol);
    const uint32_t index = old->lookups.count;
    symbol = sfd_symbol_for(&old->names, BY_FEATURE,
                            (gc_bytes){(const uint8_t *)gc_copy_text(arena, key_of(&f)), sizeof f});
    sfd_declare(&old->names, symbol, (gc_span){0}, index);
    *GC_APPEND(arena, old->lookups) = (old_lookup){.feature = f, .made = index};
    if (f.script_list == NESTED)
        sfd_declare(&old->names, sfd_symbol_for_numbers(&old->names, BY_NESTED_TAG, f.tag, 0),
                    (gc_span){0}, index);
    return index;
}

static void require_entry_lookup(sfd_old_layout *old, feature f)
{
    const uint32_t index = require_lookup(old, f);

    old->lookups.items[index].has_entries = true;
    old->lookups.items[index].subtables = 1;
}

static bool is_old(const sfd_node *node, const char *field)
{
    return node->type == SFD_NODE_STATEMENT && node->keyword && (node->keyword->flags & OLD) &&
           sfd_is_field(node, field);
}

/* FontForge makes the lookups of substitutions and positionings first, and then those of kerns. */
static void gather_glyphs(const sfd_document *d, sfd_old_layout *old, const sfd_index *by_id,
                          gc_part kern_part)
{
    for (uint32_t i = 0; i < by_id->count; i++) {
        const sfd_node *const glyph =
            sfd_tree_node(d, d->face->glyphs.items[sfd_index_value(by_id, i)].node);
        SFD_EACH_CHILD (line, glyph) {
            if (kern_part == GC_PART_COUNT &&
                (is_old(line, "substitutions") || is_old(line, "positionings") ||
                 is_old(line, "pairs")))
                require_entry_lookup(old, feature_of(line->keyword, line));
            const sfd_node *const kerns = is_old(line, "kerns") && line->keyword->part == kern_part
                                              ? sfd_child(line, "kerns")
                                              : NULL;
            if (kerns)
                SFD_EACH_CHILD (kern, kerns)
                    require_entry_lookup(old, feature_of(line->keyword, kern));
        }
    }
}

static uint32_t index_of_node(const sfd_document *d, const sfd_node *node)
{
    return (uint32_t)(node - sfd_tree_node(d, 0));
}

/* A block is a subtable by itself. Tables of kerning classes share a lookup, and others do not. */
static feature feature_of_block(const sfd_document *d, const sfd_node *statement)
{
    feature found = feature_of(statement->keyword, statement);

    if (!sfd_is_field(statement, "class_kerning"))
        found.group = index_of_node(d, statement);
    if (sfd_is_field(statement, "state_machines")) {
        const bool is_vertical = found.flags & 0x8000;
        found.flags = 0;
        if (found.type == SFD_MAC_KERN)
            found = (feature){found.type, tag_of(gc_bytes_of(is_vertical ? "vkrn" : "kern")),
                              false,      UNSPECIFIED,
                              0,          found.group};
    }
    return found;
}

static void gather_blocks(const sfd_document *d, sfd_old_layout *old, const sfd_node *header,
                          const char *field, gc_part part)
{
    SFD_EACH_CHILD (line, header) {
        if (!is_old(line, field) || line->keyword->part != part)
            continue;
        const uint32_t index = require_lookup(old, feature_of_block(d, line));
        sfd_declare(&old->names,
                    sfd_symbol_for_numbers(&old->names, BY_STATEMENT, index_of_node(d, line), 0),
                    (gc_span){0}, old->lookups.items[index].subtables++);
    }
}

static uint32_t kinds_of_anchors(const sfd_old_layout *old, gc_bytes name)
{
    return old->names.list.items[sfd_find_symbol(&old->names, ANCHOR_CLASS, name)].value;
}

/* The type says mark, mark to mark or cursive; only the glyphs show whether it has ligatures. */
static feature feature_of_class(const sfd_document *d, const sfd_node *item, bool of_ligatures)
{
    static const uint32_t types[] = {SFD_MARK_TO_BASE, SFD_MARK_TO_MARK, SFD_CURSIVE_POS,
                                     SFD_MARK_TO_LIGATURE};
    feature found = feature_of(NULL, item);
    const int64_t implied =
        found.tag == tag_of(gc_bytes_of("curs")) ? 2 : found.tag == tag_of(gc_bytes_of("mkmk"));
    const int64_t type = sfd_child_integer(item, "type", implied);

    found.type = types[type >= 0 && type < (int64_t)GC_COUNT(types) ? type : 0];
    if (of_ligatures && found.type == SFD_MARK_TO_BASE)
        found.type = SFD_MARK_TO_LIGATURE;
    found.group = (uint16_t)sfd_child_integer(item, "merge_group", UNSPECIFIED);
    if (found.group == UNSPECIFIED)
        found.group += index_of_node(d, item);
    return found;
}

static void gather_anchor_classes(const sfd_document *d, sfd_old_layout *old,
                                  const sfd_node *classes)
{
    for (uint32_t i = 0; i < d->face->anchors.count; i++) {
        const sfd_anchor *const anchor = &d->face->anchors.items[i];
        const uint32_t symbol =
            sfd_symbol_for(&old->names, ANCHOR_CLASS, sfd_name_of(&d->face->names, anchor->name));
        old->names.list.items[symbol].value |=
            (anchor->kind == SFD_BASE_ANCHOR ? HAS_BASES : 0) |
            (anchor->kind == SFD_LIGATURE_ANCHOR ? HAS_LIGATURES : 0);
    }
    SFD_EACH_CHILD (item, classes) {
        const uint32_t kinds = kinds_of_anchors(old, sfd_node_text(sfd_child(item, "name")));
        if (kinds != HAS_LIGATURES)
            require_entry_lookup(old, feature_of_class(d, item, false));
        if (kinds & HAS_LIGATURES)
            require_entry_lookup(old, feature_of_class(d, item, true));
    }
}

/* Without a TableOrder, substitutions go in the order in which shaping engines apply features. */
static uint32_t standard_rank(uint32_t tag)
{
    static const char *const ranks[] = {"ccmp",     "locl",         "isol",         "jalt",
                                        "fina",     "fin2falt",     "fin3",         "medi",
                                        "med2",     "init",         "rtla",         "smcpc2sc",
                                        "rlig",     "caltnuktpref", "ligaakhn",     "dlighligrphf",
                                        "cswhblwf", "msethalfabvf", "fracpstf",     "vatu",
                                        "pres",     "blws",         "abvs",         "psts",
                                        "clig",     "haln",         "afrcljmovjmo", "",
                                        "vrt2vert"};
    uint32_t others = 0;

    for (uint32_t rank = 0; rank < GC_COUNT(ranks); rank++) {
        others = *ranks[rank] ? others : rank;
        for (const char *at = ranks[rank]; *at; at += sizeof tag)
            if (tag_of(gc_bytes_of(at)) == tag)
                return rank;
    }
    return others;
}

static int compare_lookups(const void *left, const void *right)
{
    const old_lookup *const a = left, *const b = right;

    return a->rank != b->rank ? GC_ORDER(a->rank, b->rank) : GC_ORDER(b->made, a->made);
}

/* Each new lookup goes before the earlier ones, and then substitutions are sorted by feature. */
static void number_lookups(const sfd_document *d, sfd_old_layout *old)
{
    gc_arena *const arena = d->pool.arena;
    const uint32_t count = old->lookups.count;
    old_lookup *const sorted = gc_allocate(arena, count, sizeof *sorted);
    sfd_index listed = {0};

    if (old->substitution_order)
        SFD_EACH_CHILD (item, old->substitution_order)
            sfd_index_add(arena, &listed, feature_of(NULL, item).tag, index_of_node(d, item));
    sfd_index_sort(arena, &listed);
    for (uint32_t i = 0; i < count; i++) {
        sorted[i] = old->lookups.items[i];
        const feature *const f = &sorted[i].feature;
        const uint32_t tag = f->script_list == NESTED ? 0 : f->tag;
        const uint32_t rank =
            old->substitution_order ? sfd_index_find(&listed, tag) : standard_rank(tag);
        sorted[i].rank = f->type >= SFD_SINGLE_POS ? UINT32_MAX
                         : tag == 0                ? UINT32_MAX - 1
                         : rank == SFD_NONE        ? UINT32_MAX - 2
                                                   : rank;
    }
    if (count > 0)
        qsort(sorted, count, sizeof *sorted, compare_lookups);
    for (uint32_t i = 0; i < count; i++)
        old->lookups.items[sorted[i].made].number = i;
}

static sfd_old_layout *gather(const sfd_document *d)
{
    gc_arena *const arena = d->pool.arena;
    sfd_old_layout *const old = gc_allocate(arena, 1, sizeof *old);
    const uint32_t header_node = d->face->headers.items[0]->node;
    const sfd_node *const header =
        header_node != SFD_NONE ? sfd_tree_node(d, header_node) : &(const sfd_node){.size = 1};
    sfd_index by_id = {0};

    sfd_init_symbols(&old->names, arena, 0);
    for (uint32_t i = 0; i < d->face->glyphs.count; i++)
        sfd_index_add(arena, &by_id, (uint32_t)d->face->glyphs.items[i].gid, i);
    sfd_index_sort(arena, &by_id);
    gather_glyphs(d, old, &by_id, GC_PART_COUNT);
    for (gc_part part = GC_PART_KERN; part <= GC_PART_VERTICAL_KERN; part++) {
        gather_glyphs(d, old, &by_id, part);
        gather_blocks(d, old, header, "class_kerning", part);
    }
    gather_blocks(d, old, header, "contexts", GC_PART_RULE);
    gather_blocks(d, old, header, "state_machines", GC_PART_RULE);
    SFD_EACH_CHILD (line, header) {
        if (is_old(line, "anchor_classes") && sfd_child(line, "anchor_classes"))
            gather_anchor_classes(d, old, sfd_child(line, "anchor_classes"));
        if (is_old(line, "script_lists"))
            old->script_lists = sfd_child(line, "script_lists");
        if (is_old(line, "feature_order") && gc_is(sfd_node_text(sfd_child(line, "table")), "GSUB"))
            old->substitution_order = sfd_child(line, "features");
    }
    number_lookups(d, old);
    return old;
}

static sfd_old_layout *old_layout(sfd_document *d)
{
    if (!d->plan->old_layout)
        d->plan->old_layout = gather(d);
    return d->plan->old_layout;
}

static gc_node *lookup_name(sfd_document *d, const old_lookup *lookup)
{
    return sfd_new_name(d, SFD_LOOKUP,
                        gc_new_printed(&d->pool, "lookup %u", (unsigned)lookup->number)->text);
}

static gc_node *subtable_name(sfd_document *d, const old_lookup *lookup, uint32_t subtable)
{
    const gc_node *const name = gc_new_printed(&d->pool, "lookup %u subtable %u",
                                               (unsigned)lookup->number, (unsigned)subtable);

    return sfd_new_name(d, SFD_SUBTABLE, name->text);
}

/* NULL for a block in a subfont's header, which FontForge gives no lookup. */
static gc_node *find_subtable(sfd_document *d, feature f, uint32_t subtable)
{
    const sfd_old_layout *const old = old_layout(d);
    const uint32_t index =
        sfd_meaning_of(&old->names, sfd_find_symbol(&old->names, BY_FEATURE, key_of(&f)));

    return index == SFD_NONE || subtable == SFD_NONE
               ? NULL
               : subtable_name(d, &old->lookups.items[index], subtable);
}

gc_node *sfd_subtable_of(sfd_document *d, const sfd_node *statement, const sfd_node *item)
{
    if (!(statement->keyword->flags & OLD))
        return sfd_value_of(d, statement, sfd_child(item, "subtable"));
    if (!(statement->keyword->scopes & IN_HEADER))
        return find_subtable(d, feature_of(statement->keyword, item), 0);
    const sfd_symbols *const names = &old_layout(d)->names;
    return find_subtable(d, feature_of_block(d, statement),
                         sfd_meaning_of(names, sfd_find_numbers(names, BY_STATEMENT,
                                                                index_of_node(d, statement), 0)));
}

void sfd_name_called_lookup(sfd_document *d, const sfd_node *statement, gc_node *caller,
                            const char *field)
{
    const gc_node *const tag = gc_member(caller, field);

    if (!tag || !(statement->keyword->flags & OLD))
        return;
    const sfd_old_layout *const old = old_layout(d);
    const uint32_t index = sfd_meaning_of(
        &old->names, sfd_find_numbers(&old->names, BY_NESTED_TAG, tag_of(tag->text), 0));
    if (index != SFD_NONE)
        gc_set_member(caller, field, lookup_name(d, &old->lookups.items[index]));
}

static gc_node *ligature_class_name(sfd_document *d, gc_bytes name)
{
    const gc_bytes prefix = gc_bytes_of("Ligature ");
    uint8_t *const text = gc_pool_allocate(&d->pool, prefix.size + name.size);

    memcpy(text, prefix.data, prefix.size);
    memcpy(text + prefix.size, name.data, name.size);
    return sfd_new_name(d, SFD_ANCHOR_CLASS, (gc_bytes){text, prefix.size + name.size});
}

gc_node *sfd_old_anchor_classes(sfd_document *d, const sfd_node *statement)
{
    const sfd_node *const classes = sfd_child(statement, "anchor_classes");
    gc_node *const list = sfd_new_list(d);

    for (const sfd_node *item = classes ? classes + 1 : NULL; item && item < sfd_after(classes);
         item = sfd_after(item)) {
        const gc_bytes name = sfd_node_text(sfd_child(item, "name"));
        const uint32_t kinds = kinds_of_anchors(old_layout(d), name);
        const int parts = kinds == (HAS_BASES | HAS_LIGATURES) ? 2 : 1;
        for (int part = 0; part < parts; part++) {
            const bool second = part == 1;
            gc_node *const made = gc_append_item(list, sfd_new_object(d, item));
            gc_add_member(made, "name",
                          second ? ligature_class_name(d, name)
                                 : sfd_new_name(d, SFD_ANCHOR_CLASS, name));
            gc_add_member(
                made, "subtable",
                find_subtable(d, feature_of_class(d, item, second || kinds == HAS_LIGATURES), 0));
        }
    }
    list->source = statement;
    return list->count > 0 ? list : NULL;
}

void sfd_split_old_anchors(sfd_document *d, gc_node *glyph)
{
    gc_node *const anchors = d->font->has_old_gids ? gc_member(glyph, "anchors") : NULL;
    gc_node *const added = sfd_new_list(d);

    GC_EACH_CHILD (anchor, anchors) {
        const gc_bytes name = sfd_node_text(sfd_child(anchor->source, "class"));
        const gc_bytes type = gc_node_text(gc_member(anchor, "type"));
        if (kinds_of_anchors(old_layout(d), name) != (HAS_BASES | HAS_LIGATURES))
            continue;
        if (gc_is(type, "baselig"))
            gc_set_member(anchor, "class", ligature_class_name(d, name));
        if (gc_is(type, "mark"))
            gc_set_member(gc_append_item(added, gc_copy_node(&d->pool, anchor)), "class",
                          ligature_class_name(d, name));
    }
    if (anchors)
        gc_move_children(anchors, added);
}

static gc_node *features_of(sfd_document *d, const feature *f, const sfd_node *statement,
                            const sfd_node *script_list)
{
    gc_node *const features = sfd_new_list(d);

    if (f->script_list == NESTED)
        return features;
    gc_node *const made = gc_append_item(features, sfd_new_object(d, NULL));
    if (f->is_apple) {
        sfd_put_integer(d, made, "apple_type", f->tag >> 16);
        sfd_put_integer(d, made, "apple_setting", f->tag & UINT16_MAX);
    } else {
        gc_add_member(made, "tag",
                      gc_new_printed(&d->pool, "%c%c%c%c", f->tag >> 24, f->tag >> 16 & 0xFF,
                                     f->tag >> 8 & 0xFF, f->tag & 0xFF));
    }
    gc_add_member(made, "scripts", sfd_value_of(d, statement, sfd_child(script_list, "scripts")));
    return features;
}

static gc_node *lookup_node(sfd_document *d, const old_lookup *lookup, const sfd_node *script_list)
{
    const feature *const f = &lookup->feature;
    gc_node *const node = sfd_new_object(d, NULL);

    gc_add_member(node, "type", sfd_number_or_words(&d->pool, "lookups", "type", f->type));
    gc_add_member(node, "name", lookup_name(d, lookup));
    sfd_put_boolean(d, node, "is_generated", true);
    sfd_put_lookup_flags(d, node, f->flags);
    for (uint32_t i = 0; i < lookup->subtables; i++) {
        gc_node *const subtable =
            gc_append_item(sfd_list_in(d, node, "subtables"), sfd_new_object(d, NULL));
        gc_add_member(subtable, "name", subtable_name(d, lookup, i));
        if (f->type == SFD_PAIR_POS && f->tag == tag_of(gc_bytes_of("vkrn")))
            sfd_put_boolean(d, subtable, "vertical", true);
    }
    sfd_put_unless_empty(
        node, "features",
        features_of(d, f, &(const sfd_node){.type = SFD_NODE_STATEMENT}, script_list));
    return node;
}

void sfd_add_old_lookups(sfd_document *d, gc_node *font)
{
    if (!d->font->has_old_gids)
        return;
    const sfd_old_layout *const old = old_layout(d);
    const uint32_t count = old->lookups.count;
    uint32_t *const order = gc_pool_allocate(&d->pool, count * sizeof *order);
    GC_LIST(uint32_t) lists = {0};

    if (old->script_lists)
        SFD_EACH_CHILD (item, old->script_lists)
            *GC_APPEND(d->pool.arena, lists) = index_of_node(d, item);
    for (uint32_t i = 0; i < count; i++)
        order[old->lookups.items[i].number] = i;
    for (uint32_t i = 0; i < count; i++) {
        const old_lookup *const lookup = &old->lookups.items[order[i]];
        const uint32_t list = lookup->feature.script_list;
        gc_append_item(
            sfd_list_in(d, font, "lookups"),
            lookup_node(d, lookup,
                        list < lists.count ? sfd_tree_node(d, lists.items[list]) : NULL));
    }
}
