#include "conformance/fuzz/sfd_names.h"

#include <inttypes.h>
#include <stdlib.h>

#include "conformance/suite/strings.h"
#include "core/sort.h"
#include "policy/fingerprint.h"

/* A place where a name or an id stands, be it the declaration. */
typedef struct mention {
    uint64_t key;
    const sfd_node *node;
    gc_span word; /* of a list of names; otherwise the node's own span */
} mention;

typedef GC_LIST(mention) mentions;

static uint64_t key_of_name(sfd_node_type type, gc_bytes name)
{
    return gc_hash_more((uint64_t)type << 32, name);
}

static uint64_t key_of_number(sfd_node_type type, int64_t number)
{
    return (uint64_t)number << 8 | type;
}

static int compare_mentions(const void *left, const void *right)
{
    const mention *const a = left, *const b = right;

    return a->key != b->key ? GC_ORDER(a->key, b->key) : GC_ORDER(a->word.offset, b->word.offset);
}

static mentions list_mentions(const cf_view *view)
{
    gc_arena *const arena = view->changes->arena;
    mentions all = {0};

    CF_EACH_NODE (node, view) {
        gc_span rest = node->span;
        if (node->type == SFD_NODE_GLYPH_ID || node->type == SFD_NODE_GLYPH_SLOT)
            *GC_APPEND(arena, all) =
                (mention){key_of_number(node->type, node->integer), node, rest};
        else if (node->type >= SFD_NODE_GLYPH_NAME && node->type <= SFD_NODE_ANCHOR_CLASS_NAME)
            *GC_APPEND(arena, all) =
                (mention){key_of_name(node->type, sfd_node_text(node)), node, rest};
        else if (node->type == SFD_NODE_GLYPH_NAMES)
            for (gc_span word; (word = cf_next_word(view, &rest)).length > 0;)
                *GC_APPEND(arena, all) =
                    (mention){key_of_name(SFD_NODE_GLYPH_NAME, cf_text_of(view, word)), node, word};
    }
    if (all.count > 0)
        qsort(all.items, all.count, sizeof *all.items, compare_mentions);
    return all;
}

/* Those with the key. */
static mentions find_mentions(mentions all, uint64_t key)
{
    uint32_t first = 0, count = 0;

    for (uint32_t end = all.count; first < end;) {
        const uint32_t middle = first + (end - first) / 2;
        if (all.items[middle].key < key)
            first = middle + 1;
        else
            end = middle;
    }
    while (first + count < all.count && all.items[first + count].key == key)
        count++;
    return (mentions){count > 0 ? all.items + first : NULL, count, count};
}

/* The item or statement that makes no sense without this value. A list is not left empty. */
static const sfd_node *owner_of(const cf_view *view, const sfd_node *node)
{
    while (node->type > SFD_NODE_STATEMENT && (cf_parent(view, node)->type != SFD_NODE_LIST ||
                                               cf_parent(view, node)->size == node->size + 1))
        node = cf_parent(view, node);
    return cf_has_keyword(node, "SeqLookup:") ? cf_parent(view, node) : node;
}

static void remove_mentions(cf_view *view, mentions all, uint64_t key, const sfd_node *inside)
{
    const mentions found = find_mentions(all, key);

    for (uint32_t i = 0; i < found.count; i++) {
        const mention *const item = &found.items[i];
        const sfd_node *const owner = owner_of(view, item->node);
        if (item->node >= inside && item->node < sfd_after(inside))
            continue;
        if (item->node->type == SFD_NODE_GLYPH_NAMES && item->word.length < item->node->text_size) {
            cf_remove_word(view, item->node, item->word);
            continue;
        }
        cf_remove_node(view, owner);
        /* An anchor class goes with its subtable, and takes its anchors along. */
        if (item->node->type == SFD_NODE_SUBTABLE_NAME &&
            item->node[-1].type == SFD_NODE_ANCHOR_CLASS_NAME)
            remove_mentions(view, all,
                            key_of_name(SFD_NODE_ANCHOR_CLASS_NAME, sfd_node_text(item->node - 1)),
                            owner);
    }
}

void cf_drop_glyphs(cf_view *view)
{
    const mentions all = list_mentions(view);

    CF_EACH_NODE (glyph, view) {
        if (!cf_has_keyword(glyph, "StartChar:"))
            continue;
        const uint64_t name =
            key_of_name(SFD_NODE_GLYPH_NAME, sfd_node_text(sfd_child(glyph, "name")));
        const sfd_node *const encoding = sfd_child(glyph, "encoding");
        cf_begin_change(view->changes);
        cf_remove_node(view, glyph);
        /* Its name is also that of the same glyph in the other masters. */
        remove_mentions(view, all, name, glyph);
        remove_mentions(view, all,
                        key_of_number(SFD_NODE_GLYPH_ID, sfd_child_integer(encoding, "id", -1)),
                        glyph);
        remove_mentions(view, all,
                        key_of_number(SFD_NODE_GLYPH_SLOT, sfd_child_integer(encoding, "slot", -1)),
                        glyph);
    }
}

/* A whole lookup, or else one of its several subtables. */
void cf_drop_lookups(cf_view *view)
{
    const mentions all = list_mentions(view);

    CF_EACH_NODE (node, view) {
        const sfd_node *const list = cf_parent(view, node);
        if (!cf_has_keyword(node, "Lookup:") &&
            !(list->type == SFD_NODE_LIST && sfd_is_field(list, "subtables") &&
              list->size > node->size + 1))
            continue;
        cf_begin_change(view->changes);
        cf_remove_node(view, node);
        for (const sfd_node *name = node; name < sfd_after(node); name++)
            if (name->type == SFD_NODE_LOOKUP_NAME || name->type == SFD_NODE_SUBTABLE_NAME)
                remove_mentions(view, all, key_of_name(name->type, sfd_node_text(name)), node);
    }
}

void cf_shorten_names(cf_view *view)
{
    static const char *const stems[] = {"subtable", "lookup", "anchor"};
    const mentions all = list_mentions(view);
    uint32_t counts[GC_COUNT(stems)] = {0};

    CF_EACH_NODE (node, view) {
        if (node->type < SFD_NODE_SUBTABLE_NAME || node->type > SFD_NODE_ANCHOR_CLASS_NAME)
            continue;
        const size_t kind = (size_t)node->type - SFD_NODE_SUBTABLE_NAME;
        const mentions found = find_mentions(all, key_of_name(node->type, sfd_node_text(node)));
        if (found.count == 0 || found.items[0].node != node)
            continue;
        const char *const name =
            cf_format(view->changes->arena, "\"%s%" PRIu32 "\"", stems[kind], ++counts[kind]);
        if (gc_starts_with(sfd_node_text(node), stems[kind]) && node->text_size <= strlen(name))
            continue;
        cf_begin_change(view->changes);
        for (uint32_t i = 0; i < found.count; i++)
            cf_extend_change(view->changes, found.items[i].word, gc_bytes_of(name));
    }
}

static void use_glyph(cf_view *view, const mention *item, const sfd_node *glyph)
{
    const int64_t id = sfd_child_integer(sfd_child(glyph, "encoding"), "id", 0);
    const bool is_id = item->node->type == SFD_NODE_GLYPH_ID;

    cf_begin_change(view->changes);
    cf_replace_in(view, item->node, item->word,
                  is_id ? gc_bytes_of(cf_format(view->changes->arena, "%" PRId64, id))
                        : sfd_node_text(sfd_child(glyph, "name")));
}

void cf_use_first_glyphs(cf_view *view)
{
    const mentions all = list_mentions(view);
    const sfd_node *firsts[2];
    size_t seen = 0;

    CF_EACH_NODE (glyph, view) {
        if (!cf_has_keyword(glyph, "StartChar:"))
            continue;
        const int64_t id = sfd_child_integer(sfd_child(glyph, "encoding"), "id", -1);
        const uint64_t keys[] = {
            key_of_name(SFD_NODE_GLYPH_NAME, sfd_node_text(sfd_child(glyph, "name"))),
            key_of_number(SFD_NODE_GLYPH_ID, id)};
        for (size_t k = 0; k < GC_COUNT(keys); k++) {
            const mentions found = find_mentions(all, keys[k]);
            for (uint32_t i = 0; i < found.count; i++) {
                const sfd_node *const statement = cf_statement_of(view, found.items[i].node);
                /* A reference repeats its target's code, and a bitmap its slot. */
                if (cf_has_keyword(statement, "StartChar:") || sfd_child(statement, "code") ||
                    sfd_child(statement, "slot"))
                    continue;
                for (size_t j = 0; j < seen; j++)
                    use_glyph(view, &found.items[i], firsts[j]);
            }
        }
        if (seen < GC_COUNT(firsts))
            firsts[seen++] = glyph;
    }
}
