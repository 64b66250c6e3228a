#include "sfd/document/order.h"

static const sfd_unordered lists[] = {
    {"glyphs", "kerns", {"vertical", "subtable", "second"}, false},
    {"glyphs", "anchors", {"class", "type", "component"}, false},
    {"glyphs", "substitutions", {"subtable", "type"}, false},
    {"glyphs", "positionings", {"subtable"}, false},
    {"glyphs", "pairs", {"subtable", "second"}, false},
    {"glyphs", "alternate_codes", {"code", "selector"}, false},
    {"glyphs", "bitmaps", {"size", "depth"}, true},
    {"", "glyphs", {"name"}, true},
    {"", "strikes", {"size", "depth"}, true},
    {"", "names", {"language"}, false},
    {"", "feature_names", {"tag"}, false},
    {"", "private", {"key"}, false},
    {"", "tables", {"tag"}, false},
    {"", "further_slots", {"slot"}, false},
    {"", "anchor_classes", {"name"}, false},
    {"", "class_kerning", {"subtable"}, false},
    {"", "contexts", {"subtable"}, false},
    {"", "state_machines", {"subtable"}, false},
    {"", "groups", {"name"}, false},
    {"", "group_kerns", {"first", "second"}, false},
    {"", "vertical_group_kerns", {"first", "second"}, false},
    {"", "mac_features", {"type"}, false},
    {"", "justification", {"script"}, false},
    {"feature_names", "names", {"language"}, false},
    {"design_size", "names", {"language"}, false},
    {"lookups", "features", {"tag", "apple_type", "apple_setting"}, false},
    {"features", "scripts", {"tag"}, false},
    {"scripts", "languages", {NULL}, false},
    {"rules", "replacements", {"from"}, false},
    /* The members of every kind of class. */
    {"first_classes", "glyphs", {NULL}, false},
    {"second_classes", "glyphs", {NULL}, false},
    {"mark_classes", "glyphs", {NULL}, false},
    {"mark_sets", "glyphs", {NULL}, false},
    {"groups", "glyphs", {NULL}, false},
    {"classes", "glyphs", {NULL}, false},
    {"input_classes", "glyphs", {NULL}, false},
    {"backtrack_classes", "glyphs", {NULL}, false},
    {"lookahead_classes", "glyphs", {NULL}, false},
    {"input", "glyphs", {NULL}, false},
    {"backtrack", "glyphs", {NULL}, false},
    {"lookahead", "glyphs", {NULL}, false},
};

const sfd_unordered *sfd_find_unordered(const char *owner, const char *name)
{
    /* A subfont's header can have all that a font's can. */
    if (gc_same_name(owner, "subfonts"))
        owner = "";
    for (size_t i = 0; i < GC_COUNT(lists); i++)
        if (gc_same_name(lists[i].name, name) && gc_same_name(lists[i].owner, owner))
            return &lists[i];
    return NULL;
}

int sfd_compare_identities(const gc_node *one, const gc_node *other, const void *unordered)
{
    const char *const *key = ((const sfd_unordered *)unordered)->keys;

    if (!*key)
        return gc_compare_nodes(one, other);
    for (; *key; key++) {
        const int order = gc_compare_nodes(gc_member(one, *key), gc_member(other, *key));
        if (order != 0)
            return order;
    }
    /* A subtable has one substitution for a glyph, but any number of ways to make a ligature. */
    if (gc_is(gc_node_text(gc_member(one, "type")), "ligature"))
        return gc_compare_nodes(gc_member(one, "names"), gc_member(other, "names"));
    return 0;
}

void sfd_sort_unordered(gc_node *object, const char *owner, uint32_t depth)
{
    GC_EACH_CHILD (member, object) {
        if (member->type == GTFCHECK_NODE_OBJECT && depth > 0)
            sfd_sort_unordered(member, member->name, depth - 1);
        if (member->type != GTFCHECK_NODE_LIST)
            continue;
        if (depth > 0)
            GC_EACH_CHILD (item, member)
                if (item->type == GTFCHECK_NODE_OBJECT)
                    sfd_sort_unordered(item, member->name, depth - 1);
        const sfd_unordered *const kind =
            member->count > 1 ? sfd_find_unordered(owner, member->name) : NULL;
        if (kind && !kind->keeps_file_order)
            gc_sort_items(member, sfd_compare_identities, kind);
    }
}
