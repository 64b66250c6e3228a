#include "format/sorting.h"

#include <stdlib.h>

#include "core/sort.h"

typedef struct format_item {
    gc_span place; /* stays where it is; the rest moves */
    gc_bytes text;
    uint32_t rank, first_place;
    gc_bytes key;
    int64_t numbers[2];
    gc_bytes first_part; /* of a ligature */
} format_item;

typedef enum family {
    ANCHORS,
    ENTRIES,
    FEATURE_NAMES,
    FAMILY_COUNT
} family;

/* In each family, statements go by their row here, and then by their text up to the `key` value. */
static const struct kind {
    const char *keyword, *key;
    family family;
} kinds[] = {
    {"AnchorPoint:", "class", ANCHORS},      {"Position2:", "subtable", ENTRIES},
    {"PairPos2:", "second", ENTRIES},        {"LCarets2:", "", ENTRIES},
    {"Ligature2:", "names", ENTRIES},        {"Substitution2:", "subtable", ENTRIES},
    {"MultipleSubs2:", "subtable", ENTRIES}, {"AlternateSubs2:", "subtable", ENTRIES},
    {"OtfFeatName:", "tag", FEATURE_NAMES},
};

/* FontForge reverses these lists each time that it saves. */
static const struct {
    const char *statement, *list, *keys[2];
} lists[] = {
    {"alternate_codes", "alternate_codes", {"code", "selector"}},
    {"feature_names", "names", {"language", ""}},
    {"design_size", "names", {"language", ""}},
};

static const struct kind *kind_of(const sfd_node *node)
{
    if (!sfd_has_flag(node, MANY))
        return NULL;
    for (size_t i = 0; i < GC_COUNT(kinds); i++)
        if (*kinds[i].keyword == *node->keyword->name &&
            strcmp(kinds[i].keyword, node->keyword->name) == 0)
            return &kinds[i];
    return NULL;
}

bool format_sorts(const sfd_node *statement)
{
    return kind_of(statement) != NULL;
}

static int compare_items(const void *left, const void *right)
{
    const format_item *const a = left, *const b = right;
    const size_t shared = a->key.size < b->key.size ? a->key.size : b->key.size;
    const int orders[] = {
        GC_ORDER(a->rank, b->rank), shared > 0 ? memcmp(a->key.data, b->key.data, shared) : 0,
        GC_ORDER(a->key.size, b->key.size), GC_ORDER(a->numbers[0], b->numbers[0]),
        GC_ORDER(a->numbers[1], b->numbers[1])};

    for (size_t i = 0; i < GC_COUNT(orders); i++)
        if (orders[i] != 0)
            return orders[i];
    return GC_ORDER(a->first_place, b->first_place);
}

/*
 * The order of ligatures that start with one glyph shows in a generated font. So they take the
 * places that sorting gives them, but in the order that they had.
 */
static void restore_ligatures(gc_arena *arena, format_item *items, uint32_t count)
{
    format_item *const by_place = gc_resize(arena, NULL, 2 * (uint64_t)count, sizeof *by_place);
    format_item *const by_origin = by_place + count;
    uint32_t found = 0;

    for (uint32_t i = 0; i < count; i++) {
        if (items[i].first_part.size == 0)
            continue;
        by_place[found] = (format_item){.key = items[i].first_part, .first_place = i};
        by_origin[found] = items[i];
        by_origin[found++].key = items[i].first_part;
    }
    qsort(by_place, found, sizeof *by_place, compare_items);
    qsort(by_origin, found, sizeof *by_origin, compare_items);
    for (uint32_t i = 0; i < found; i++)
        items[by_place[i].first_place] = by_origin[i];
    gc_release(arena, by_place);
}

/* Sorts the items from `first` on among their places. Gives how many moved. */
static uint32_t sort_items(format_editor *editor, uint32_t first)
{
    format_item *const items = editor->items.items + first;
    const uint32_t count = editor->items.count - first;
    uint32_t sorted = 1;
    uint32_t moved = 0;

    while (sorted < count && compare_items(&items[sorted - 1], &items[sorted]) <= 0)
        sorted++;
    if (sorted >= count)
        return 0;
    gc_span *const places = gc_resize(editor->arena, NULL, count, sizeof *places);
    for (uint32_t i = 0; i < count; i++)
        places[i] = items[i].place;
    qsort(items, count, sizeof *items, compare_items);
    restore_ligatures(editor->arena, items, count);
    for (uint32_t i = 0; i < count; i++) {
        moved += items[i].place.offset != places[i].offset;
        items[i].place = places[i];
    }
    gc_release(editor->arena, places);
    return moved;
}

static const sfd_node *list_to_sort(const sfd_node *statement, const char *const **keys)
{
    for (size_t i = 0; statement->size > 4 && i < GC_COUNT(lists); i++) {
        *keys = lists[i].keys;
        if (sfd_is_field(statement, lists[i].statement))
            return sfd_child(statement, lists[i].list);
    }
    return NULL;
}

/* The statement's lines, with its list in order. */
static gc_bytes sorted_text(format_editor *editor, const sfd_node *statement, uint32_t *moved)
{
    const gc_span lines = sfd_lines_of(editor->list, statement);
    const gc_bytes text = sfd_text_at(editor->list, lines);
    const char *const *keys;
    const sfd_node *const list = list_to_sort(statement, &keys);
    const uint32_t first = editor->items.count;

    if (!list)
        return text;
    SFD_EACH_CHILD (item, list)
        *GC_APPEND(editor->arena, editor->items) = (format_item){
            .place = item->span,
            .text = sfd_text_at(editor->list, item->span),
            .first_place = item->span.offset,
            .numbers = {sfd_child_integer(item, keys[0], 0), sfd_child_integer(item, keys[1], 0)}};
    const uint32_t moved_here = sort_items(editor, first);
    const uint32_t end = editor->items.count;
    editor->items.count = first;
    *moved += moved_here;
    if (moved_here == 0)
        return text;

    uint8_t *const made = memcpy(gc_allocate(editor->arena, text.size, 1), text.data, text.size);
    size_t size = editor->items.items[first].place.offset - lines.offset;
    for (uint32_t i = first; i < end; i++) {
        const format_item *const item = &editor->items.items[i];
        const size_t after = item->place.offset + item->place.length - lines.offset;
        const size_t gap = i + 1 < end ? item[1].place.offset - lines.offset - after : 0;
        memcpy(made + size, item->text.data, item->text.size);
        memcpy(made + size + item->text.size, text.data + after, gap);
        size += item->text.size + gap;
    }
    return (gc_bytes){made, text.size};
}

/* An anchor goes by its class's decoded name, and the rest by their text as it is written. */
static gc_bytes key_of(const format_editor *editor, const sfd_node *statement,
                       const struct kind *kind)
{
    const sfd_node *const last = sfd_child(statement, kind->key);

    if (!last || kind->family == ANCHORS)
        return sfd_node_text(last);
    return sfd_text_at(editor->list, sfd_span_through(statement[1].span, last->span));
}

static uint32_t sort_family(format_editor *editor, const sfd_node *parent, family wanted)
{
    uint32_t moved = 0;

    editor->items.count = 0;
    SFD_EACH_CHILD (statement, parent) {
        const struct kind *const kind = kind_of(statement);
        if (!kind || kind->family != wanted)
            continue;
        gc_bytes parts =
            sfd_node_text(strcmp(kind->key, "names") == 0 ? sfd_child(statement, "names") : NULL);
        const format_item item = {.place = sfd_lines_of(editor->list, statement),
                                  .text = sorted_text(editor, statement, &moved),
                                  .rank = (uint32_t)(kind - kinds),
                                  .first_place = statement->span.offset,
                                  .key = key_of(editor, statement, kind),
                                  .first_part = sfd_take_name(&parts)};
        *GC_APPEND(editor->arena, editor->items) = item;
    }
    moved += sort_items(editor, 0);
    for (uint32_t i = 0; moved > 0 && i < editor->items.count; i++) {
        const format_item *const item = &editor->items.items[i];
        if (item->text.data != sfd_text_at(editor->list, item->place).data)
            format_replace(editor, item->place, item->text);
    }
    return moved;
}

uint32_t format_sort_children(format_editor *editor, const sfd_node *parent)
{
    bool has[FAMILY_COUNT] = {false};
    uint32_t moved = 0;

    SFD_EACH_CHILD (statement, parent) {
        const struct kind *const kind = kind_of(statement);
        const uint32_t before = moved;
        if (kind) {
            has[kind->family] = true;
        } else if (statement->type == SFD_NODE_STATEMENT && statement->keyword &&
                   (statement->keyword->part == GC_PART_CODE ||
                    statement->keyword->part == GC_PART_HEADER)) {
            const gc_bytes text = sorted_text(editor, statement, &moved);
            if (moved > before)
                format_replace(editor, sfd_lines_of(editor->list, statement), text);
        }
    }
    for (family each = ANCHORS; each < FAMILY_COUNT; each++)
        moved += has[each] ? sort_family(editor, parent, each) : 0;
    return moved;
}
