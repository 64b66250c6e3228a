#include "diff/sfd/header.h"

#include <inttypes.h>

#include "diff/sfd/kern_classes.h"
#include "diff/sfd/layout.h"
#include "diff/sfd/outlines.h"

static gc_bytes without_last_blanks(gc_bytes text)
{
    while (text.size > 0 && text.data[text.size - 1] <= ' ')
        text.size--;
    return text;
}

/* A statement that its first value tells from others of its keyword. */
static void describe_keyed(const diff_face *face, diff_item item)
{
    const sfd_node *const statement = item.node->source;

    diff_put(&face->d->text,
             item.part == GC_PART_INSTRUCTION ? gc_bytes_of("table") : item.subject);
    diff_quote_node(face, statement->size > 1 ? statement + 1 : NULL);
    item.subject = diff_label(face->d->arena, without_last_blanks(diff_take(&face->d->text)));
    item.print = diff_print_quoted_after_key;
    diff_add(face, item);
}

static void describe_baselines(const diff_face *face, diff_item item)
{
    const gc_node *const scripts = gc_member(item.node, "scripts");

    item.node = gc_member(item.node, "tags");
    if (item.node)
        diff_add(face, item);
    item.subject = gc_bytes_of("BaseScript");
    for (item.node = gc_first_child(scripts); item.node; item.node = item.node->next)
        describe_keyed(face, item);
}

static void print_text(diff_text *text, const diff_item *item)
{
    diff_put_lines(text, gc_node_text(item->node));
}

static void describe_name(const diff_face *face, diff_item item, const gc_node *name, ptrdiff_t id)
{
    diff_put(&face->d->text, item.subject);
    diff_print(&face->d->text, ", id %d", (int)id);
    diff_add(face, (diff_item){item.part, item.place, diff_take(&face->d->text),
                               .print = print_text, .node = name, .traits = DIFF_TEXT});
}

/* A name's id is its place on the line, after the language. */
static void describe_names(const diff_face *face, diff_item item)
{
    const sfd_node *const first = item.node->source + 2;

    diff_extend_subject(face, &item, gc_member(item.node, "language"));
    GC_EACH_CHILD (name, item.node) {
        if (name->type == GTFCHECK_NODE_STRING)
            describe_name(face, item, name, name->source - first);
        GC_EACH_CHILD (further, name)
            describe_name(face, item, further, further->source - first - 1);
    }
}

static void describe_private(const diff_face *face, diff_item item)
{
    item.subject = gc_bytes_of("Private");
    diff_extend_subject(face, &item, gc_member(item.node, "key"));
    diff_put_lines(&face->d->text,
                   without_last_blanks(gc_node_text(gc_member(item.node, "value"))));
    diff_add(face, (diff_item){item.part, item.place, item.subject, diff_take(&face->d->text),
                               .traits = DIFF_TEXT});
}

static void describe_layer(const diff_face *face, diff_item item)
{
    diff_text *const text = &face->d->text;

    item.subject = gc_bytes_of("Layer");
    diff_extend_subject(face, &item, gc_member(item.node, "index"));
    diff_put_values(text, gc_member(item.node, "quadratic"));
    diff_print(text, " \"");
    diff_put(text, gc_node_text(gc_member(item.node, "name")));
    diff_print(text, "\"");
    diff_put_values(text, gc_member(item.node, "background"));
    diff_put_values(text, gc_member(item.node, "ufo_path"));
    diff_add(face, (diff_item){item.part, item.place, item.subject, .value = diff_take(text)});
}

static void describe_guides(const diff_face *face, diff_item item)
{
    item.place = gc_bytes_of("guides");
    diff_describe_contours(face, item);
}

static void describe_further_slot(const diff_face *face, diff_item item)
{
    const gc_bytes glyph = diff_text_of(face, item.node, "glyph");

    diff_put_values(&face->d->text, gc_member(item.node, "slot"));
    diff_add(face, (diff_item){GC_PART_SLOT, .subject = glyph, .value = diff_take(&face->d->text)});
}

static void describe_strike(const diff_face *face, diff_item item)
{
    const gc_bytes label = diff_strike_label(face, item.node);

    diff_print(&face->d->text, "ascent %" PRId64 ", descent %" PRId64,
               diff_integer_of(item.node, "ascent"), diff_integer_of(item.node, "descent"));
    diff_put_values(&face->d->text, gc_member(item.node, "foundry"));
    diff_add(face, (diff_item){GC_PART_STRIKE, label, .value = diff_take(&face->d->text),
                               .traits = diff_bitmap_traits(face)});
}

static void describe_property(const diff_face *face, diff_item item)
{
    item.subject = gc_bytes_of("property");
    diff_extend_subject(face, &item, gc_member(item.node, "name"));
    item.print = diff_print_quoted_after_key;
    diff_add(face, item);
}

static void describe_loose_bitmap(const diff_face *face, diff_item item)
{
    item.part = GC_PART_STRIKE;
    diff_add(face, item);
}

static const diff_field strike_fields[] = {
    {"properties", describe_property, false},
    {"loose_bitmaps", describe_loose_bitmap, false},
    /* These are in the strike's own item. */
    {"ascent", NULL, false},
    {"descent", NULL, false},
    {"foundry", NULL, false},
    {0},
};

static const diff_field font_fields[] = {
    {"names", describe_names, false},
    {"private", describe_private, false},
    {"layers", describe_layer, false},
    {"guides", describe_guides, true},
    {"feature_names", describe_keyed, false},
    {"tables", describe_keyed, false},
    {"axis_maps", describe_keyed, false},
    {"horizontal", describe_baselines, false},
    {"vertical", describe_baselines, false},
    {"ascent", diff_describe_number, false},
    {"descent", diff_describe_number, false},
    {"further_slots", describe_further_slot, false},
    {"groups", diff_add, false},
    {"group_kerns", diff_add, false},
    {"vertical_group_kerns", diff_add, false},
    {"lookups", diff_describe_lookup, false},
    {"anchor_classes", diff_describe_anchor_class, false},
    {"contexts", diff_describe_context, false},
    {"state_machines", diff_describe_machine, false},
    {"strikes", describe_strike, false},
    {"unread", diff_describe_unread, false},
    /* Compared below. */
    {"class_kerning", NULL, false},
    {"subfonts", NULL, false},
    /* The sum of the ascent and the descent. */
    {"em", NULL, false},
    {0},
};

static bool by_size(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    *key = diff_strike_key(((const diff_lists *)lists)->items[side][index]);
    return true;
}

static diff_lists pair_members(const diff_face faces[GC_SIDES], const char *name, diff_round round)
{
    const gc_node *const lists[GC_SIDES] = {gc_member(faces[GC_OLD].node, name),
                                            gc_member(faces[GC_NEW].node, name)};
    return diff_pair_lists(faces->d->arena, lists, &round, 1, NULL);
}

static void walk_strikes(diff_face faces[GC_SIDES])
{
    const diff_lists strikes = pair_members(faces, "strikes", (diff_round){by_size, false});
    gc_node *pair[GC_SIDES];

    for (uint32_t cursor = 0; diff_next_pair(&strikes, &cursor, pair);)
        if (pair[GC_OLD] && pair[GC_NEW])
            diff_walk(&(diff_scope){faces, strike_fields, GC_PART_STRIKE,
                                    .place = diff_strike_label(faces, pair[GC_NEW])},
                      pair[GC_OLD], pair[GC_NEW]);
}

static void walk_font(diff_scope scope, gc_node *const fonts[GC_SIDES])
{
    diff_walk(&scope, fonts[GC_OLD], fonts[GC_NEW]);
    diff_compare_items(scope.faces->d);
    diff_compare_kern_classes(scope.faces, fonts);
}

void diff_compare_headers(diff_face faces[GC_SIDES])
{
    const diff_lists subfonts = pair_members(faces, "subfonts", (diff_round){diff_by_name, false});
    diff_scope scope = {faces, font_fields, .part = GC_PART_HEADER};
    gc_node *pair[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const sfd_face *const facts = faces[side].facts;
        pair[side] = faces[side].node;
        if (facts->headers.count > 0)
            scope.blocks[side] = diff_tree_node(&faces[side], facts->headers.items[0]->node);
    }
    walk_strikes(faces);
    walk_font(scope, pair);
    for (uint32_t cursor = 0; diff_next_pair(&subfonts, &cursor, pair);) {
        scope.place = diff_text_of(faces, pair[pair[GC_NEW] ? GC_NEW : GC_OLD], "name");
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            scope.blocks[side] = pair[side] ? pair[side]->source : NULL;
        walk_font(scope, pair);
    }
}
