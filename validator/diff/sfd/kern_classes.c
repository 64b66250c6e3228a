#include "diff/sfd/kern_classes.h"

#include <inttypes.h>

#include "diff/sfd/quote.h"
#include "sfd/document/values.h"

typedef enum axis {
    FIRSTS,
    SECONDS,
    AXES
} axis;

static const char *const axis_fields[AXES] = {"first_classes", "second_classes"};

typedef struct class
{
    const gc_node *node, *members; /* those in the file's order */
    gc_bytes label;
    uint32_t size;    /* a glyph that is in several classes counts in the first */
    uint32_t kerns;   /* how many of its amounts are not 0 */
    uint32_t partner; /* of an old class, the new one; of a new class, any old; or GC_ABSENT */
} class;

typedef struct cell {
    int64_t amount;
    const gc_node *detail; /* with its device table and flags, or NULL */
} cell;

typedef struct table {
    const diff_face *face;
    const gc_node *node;
    gc_bytes subtable;
    uint32_t counts[AXES];
    class *classes[AXES];
    gc_map members[AXES]; /* a glyph's name, to its class */
    cell *cells;
} table;

static cell cell_at(const table *t, uint32_t first, uint32_t second)
{
    if (first == GC_ABSENT || second == GC_ABSENT)
        return (cell){0};
    return t->cells[(size_t)first * t->counts[SECONDS] + second];
}

static uint32_t class_of(const table *t, axis along, gc_bytes member)
{
    return gc_map_find(&t->members[along], (gc_key){.text = member});
}

static void read_classes(table *t, axis along)
{
    diff_text *const text = &t->face->d->text;
    uint32_t index = 0;

    t->classes[along] = gc_allocate(text->arena, t->counts[along], sizeof(class));
    GC_EACH_CHILD (node, gc_member(t->node, axis_fields[along])) {
        class *const c = &t->classes[along][index];
        *c = (class){node, .partner = GC_ABSENT};
        if (diff_count_of(node, "glyphs") > 0)
            c->members =
                sfd_value_of(t->face->document, t->node->source, sfd_child(node->source, "glyphs"));
        diff_print(text, c->members ? "@" : "@%" PRIu32, index);
        diff_put(text, gc_node_text(gc_first_child(c->members)));
        c->label = diff_take(text);
        GC_EACH_CHILD (member, c->members)
            c->size += gc_map_insert(text->arena, &t->members[along],
                                     (gc_key){.text = member->text}, index) == index;
        index++;
    }
}

/* False if damage has left it without an amount for each pair of classes. */
static bool is_whole(const table *t)
{
    GC_EACH_CHILD (row, gc_member(t->node, "amounts"))
        if (row->count != t->counts[SECONDS])
            return false;
    return diff_count_of(t->node, "amounts") == (t->counts[SECONDS] > 0 ? t->counts[FIRSTS] : 0);
}

static void read_table(table *t)
{
    size_t at = 0;

    read_classes(t, FIRSTS);
    read_classes(t, SECONDS);
    t->cells = gc_allocate(t->face->d->arena, (uint64_t)t->counts[FIRSTS] * t->counts[SECONDS],
                           sizeof(cell));
    GC_EACH_CHILD (row, gc_member(t->node, "amounts")) {
        GC_EACH_CHILD (amount, row) {
            t->cells[at].amount = gc_node_integer(amount);
            t->classes[FIRSTS][at / row->count].kerns += t->cells[at].amount != 0;
            t->classes[SECONDS][at % row->count].kerns += t->cells[at].amount != 0;
            at++;
        }
    }
    GC_EACH_CHILD (detail, gc_member(t->node, "cells"))
        t->cells[diff_integer_of(detail, "first") * t->counts[SECONDS] +
                 diff_integer_of(detail, "second")]
            .detail = detail;
}

/* The new class that has most of an old one's members. The votes are left at 0. */
static uint32_t find_heir(const table sides[GC_SIDES], axis along, uint32_t index, uint32_t *votes)
{
    const table *const old = &sides[GC_OLD], *const new = &sides[GC_NEW];
    const class *const c = &old->classes[along][index];
    uint32_t heir = GC_ABSENT;

    if (c->size == 0)
        return index < new->counts[along] && new->classes[along][index].size == 0 ? index
                                                                                  : GC_ABSENT;
    GC_EACH_CHILD (member, c->members) {
        const uint32_t other = class_of(old, along, member->text) == index
                                   ? class_of(new, along, member->text)
                                   : GC_ABSENT;
        if (other != GC_ABSENT && ++votes[other] > (heir == GC_ABSENT ? 0 : votes[heir]))
            heir = other;
    }
    GC_EACH_CHILD (member, c->members)
        if (class_of(new, along, member->text) != GC_ABSENT)
            votes[class_of(new, along, member->text)] = 0;
    return heir;
}

/* The third form of the block gives each class a name and flags. */
static void describe_class(const table *t, const class *c, gc_bytes label)
{
    diff_text *const text = &t->face->d->text;

    diff_put_values(text, gc_member(c->node, "flags"));
    diff_put_values(text, gc_member(c->node, "name"));
    if (text->bytes.count > 0)
        diff_add(t->face, (diff_item){GC_PART_CLASS, t->subtable, label, diff_take(text),
                                      .traits = DIFF_TEXT});
}

static void pair_classes(const table sides[GC_SIDES], axis along)
{
    uint32_t *const votes =
        gc_allocate(sides->face->d->arena, sides[GC_NEW].counts[along], sizeof *votes);

    for (uint32_t i = 0; i < sides[GC_OLD].counts[along]; i++) {
        class *const old = &sides[GC_OLD].classes[along][i];
        old->partner = find_heir(sides, along, i, votes);
        if (old->partner == GC_ABSENT)
            continue;
        class *const new = &sides[GC_NEW].classes[along][old->partner];
        if (new->partner == GC_ABSENT) {
            describe_class(&sides[GC_OLD], old, new->label);
            describe_class(&sides[GC_NEW], new, new->label);
        }
        new->partner = i;
    }
}

/* A glyph loses kerns if it leaves for no class, or for one that has fewer. */
static diff_item member_item(const table *t, axis along, gc_bytes member, uint32_t index)
{
    const class *const c = &t->classes[along][index];
    diff_text *const text = &t->face->d->text;

    diff_put(text, c->label);
    diff_print(text, along == FIRSTS ? ", first" : ", second");
    return (diff_item){
        GC_PART_CLASS,   t->subtable,         member,
        diff_take(text), .members = c->kerns, .traits = c->kerns > 0 ? DIFF_VITAL : 0};
}

static void compare_members(const table sides[GC_SIDES], axis along)
{
    const table *const old = &sides[GC_OLD], *const new = &sides[GC_NEW];
    differ *const d = old->face->d;

    for (uint32_t i = 0; i < old->members[along].entries.count; i++) {
        const gc_map_entry *const entry = &old->members[along].entries.items[i];
        const uint32_t now = class_of(new, along, entry->key.text);
        if (now != GC_ABSENT && now == old->classes[along][entry->value].partner)
            continue;
        const diff_item before = member_item(old, along, entry->key.text, entry->value);
        if (now == GC_ABSENT) {
            diff_note(d, &before, NULL);
        } else {
            const diff_item after = member_item(new, along, entry->key.text, now);
            diff_note(d, &before, &after);
        }
    }
    for (uint32_t i = 0; i < new->members[along].entries.count; i++) {
        const gc_map_entry *const entry = &new->members[along].entries.items[i];
        if (class_of(old, along, entry->key.text) == GC_ABSENT)
            diff_note_only(d, GC_NEW, member_item(new, along, entry->key.text, entry->value));
    }
}

static diff_item table_item(const table *t)
{
    const bool is_vertical = gc_node_is_true(gc_member(t->node, "vertical"));

    return (diff_item){is_vertical ? GC_PART_VERTICAL_KERN : GC_PART_KERN, t->subtable,
                       gc_bytes_of("by classes"), .traits = DIFF_VITAL};
}

static bool are_same_cells(cell a, cell b)
{
    return a.amount == b.amount &&
           (a.detail == b.detail ||
            (gc_nodes_equal(gc_member(a.detail, "device"), gc_member(b.detail, "device")) &&
             diff_integer_of(a.detail, "flags") == diff_integer_of(b.detail, "flags")));
}

static diff_item cell_item(const table *t, uint32_t first, uint32_t second, cell value)
{
    const class *const row = &t->classes[FIRSTS][first], *const column =
                                                             &t->classes[SECONDS][second];
    diff_text *const text = &t->face->d->text;
    diff_item item = table_item(t);

    diff_put(text, row->label);
    diff_put_byte(text, ' ');
    diff_put(text, column->label);
    item.subject = diff_take(text);
    diff_print(text, "%" PRId64, value.amount);
    diff_put_device(text, gc_member(value.detail, "device"));
    if (gc_member(value.detail, "flags"))
        diff_print(text, ", flags %" PRId64, diff_integer_of(value.detail, "flags"));
    item.value = diff_take(text);
    /* An empty class kerns nothing, unless it is class 0, of all other glyphs. */
    item.members =
        value.amount != 0 && (first == 0 || row->size > 0) && (second == 0 || column->size > 0);
    item.traits = item.members > 0 ? DIFF_VITAL : 0;
    return item;
}

/* A plain 0 is no kern. */
static void compare_cell(const table sides[GC_SIDES], gc_side side, uint32_t first, uint32_t second)
{
    const table *const t = &sides[side], *const other = &sides[side == GC_OLD ? GC_NEW : GC_OLD];
    const uint32_t other_first = t->classes[FIRSTS][first].partner;
    const uint32_t other_second = t->classes[SECONDS][second].partner;
    const cell own = cell_at(t, first, second), partner = cell_at(other, other_first, other_second);

    /* The old side speaks for all cells that have a partner. */
    if (are_same_cells(own, partner) ||
        (side == GC_NEW && other_first != GC_ABSENT && other_second != GC_ABSENT))
        return;
    const diff_item item = cell_item(t, first, second, own);
    if (are_same_cells(partner, (cell){0})) {
        diff_note_only(t->face->d, side, item);
    } else {
        const diff_item after = cell_item(t, first, second, partner);
        diff_note(t->face->d, are_same_cells(own, (cell){0}) ? NULL : &item, &after);
    }
}

static void compare_tables(table sides[GC_SIDES])
{
    if (!is_whole(&sides[GC_OLD]) || !is_whole(&sides[GC_NEW])) {
        for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
            diff_item item = table_item(&sides[side]);
            item.print = diff_print_quoted;
            item.node = sides[side].node;
            item.members = is_whole(&sides[side]);
            item.traits = DIFF_BY_NODE | DIFF_TEXT;
            diff_add(sides[side].face, item);
        }
        return;
    }
    read_table(&sides[GC_OLD]);
    read_table(&sides[GC_NEW]);
    for (axis along = FIRSTS; along < AXES; along++) {
        pair_classes(sides, along);
        compare_members(sides, along);
    }
    for (gc_side side = GC_OLD; side < GC_SIDES; side++)
        for (uint32_t i = 0; i < sides[side].counts[FIRSTS]; i++)
            for (uint32_t j = 0; j < sides[side].counts[SECONDS]; j++)
                compare_cell(sides, side, i, j);
}

static void note_single_table(const table *t)
{
    diff_item item = table_item(t);
    uint32_t kerns = 0;

    GC_EACH_CHILD (row, gc_member(t->node, "amounts"))
        GC_EACH_CHILD (amount, row)
            kerns += !gc_node_is_empty(amount);
    diff_print(&t->face->d->text, "%" PRIu32 " kern%s", kerns, kerns == 1 ? "" : "s");
    item.value = diff_take(&t->face->d->text);
    item.traits = kerns > 0 ? DIFF_VITAL : 0;
    diff_note_only(t->face->d, t->face->side, item);
}

static bool by_subtable(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    const gc_node *const node = ((const diff_lists *)lists)->items[side][index];

    *key = (gc_key){gc_node_text(gc_member(node, "subtable")),
                    gc_node_is_true(gc_member(node, "vertical"))};
    return true;
}

void diff_compare_kern_classes(const diff_face faces[GC_SIDES], gc_node *const fonts[GC_SIDES])
{
    const gc_node *const lists[GC_SIDES] = {gc_member(fonts[GC_OLD], "class_kerning"),
                                            gc_member(fonts[GC_NEW], "class_kerning")};
    const diff_lists tables =
        diff_pair_lists(faces->d->arena, lists, &(diff_round){by_subtable, false}, 1, NULL);
    gc_node *pair[GC_SIDES];

    for (uint32_t cursor = 0; diff_next_pair(&tables, &cursor, pair);) {
        table sides[GC_SIDES];
        for (gc_side side = GC_OLD; side < GC_SIDES; side++)
            sides[side] = (table){&faces[side], pair[side],
                                  diff_text_of(&faces[side], pair[side], "subtable"),
                                  .counts = {diff_count_of(pair[side], axis_fields[FIRSTS]),
                                             diff_count_of(pair[side], axis_fields[SECONDS])}};
        if (!pair[GC_OLD] || !pair[GC_NEW])
            note_single_table(&sides[pair[GC_OLD] ? GC_OLD : GC_NEW]);
        else if (!gc_nodes_equal(pair[GC_OLD], pair[GC_NEW]))
            compare_tables(sides);
        diff_compare_items(faces->d);
    }
}
