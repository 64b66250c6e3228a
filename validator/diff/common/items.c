#include "diff/common/items.h"

#include <stdlib.h>

#include "core/sort.h"
#include "diff/common/pairing.h"

typedef struct run {
    diff_item *items;
    uint32_t count;
} run;

void diff_end_group(differ *d)
{
    d->group.changes.count = d->changes->all.count - d->group.changes.first;
    if (d->group.changes.count > 0)
        *GC_APPEND(d->arena, d->changes->groups) = d->group;
    d->group.changes.first = d->changes->all.count;
}

void diff_begin_group(differ *d, gc_change_group group)
{
    diff_end_group(d);
    d->group = group;
    d->group.changes.first = d->changes->all.count;
}

void diff_add_item(differ *d, gc_side side, diff_item item)
{
    item.sequence = d->items[side].count;
    *GC_APPEND(d->arena, d->items[side]) = item;
}

static gc_bytes value_of(differ *d, const diff_item *item)
{
    if (!item || !item->print)
        return item ? item->value : (gc_bytes){0};
    item->print(&d->text, item);
    return diff_take(&d->text);
}

/* Gives false if that leaves no item. */
static bool print_now(differ *d, diff_item *item)
{
    const bool was_printed = !item->print;

    item->value = value_of(d, item);
    item->print = NULL;
    return was_printed || item->value.size > 0;
}

gc_change *diff_note(differ *d, const diff_item *old, const diff_item *new)
{
    const diff_item *const newest = new ? new : old;
    const bool is_text = newest->traits & DIFF_TEXT;
    const bool is_vital = old && (old->traits & DIFF_VITAL);
    const gc_change change = {
        .kind = !old   ? GC_ADDED
                : !new ? GC_REMOVED
                       : GC_CHANGED,
        .part = newest->part,
        .subject = diff_string(d->arena, newest->subject),
        .place = diff_string(d->arena, newest->place),
        .values = {diff_string(d->arena, value_of(d, old)),
                   diff_string(d->arena, value_of(d, new))},
        .is_text = is_text,
        .is_of_background = newest->traits &DIFF_BACKGROUND,
        .is_of_image = newest->traits &DIFF_IMAGE,
        .is_loss = new ? old && old->members > new->members : is_vital,
    };

    if (change.kind != GC_CHANGED && newest->traits & DIFF_MOVABLE)
        *GC_APPEND(d->arena, d->movable) = d->changes->all.count;
    gc_change *const noted = GC_APPEND(d->arena, d->changes->all);
    *noted = change;
    return noted;
}

gc_change *diff_note_only(differ *d, gc_side side, diff_item item)
{
    return side == GC_OLD ? diff_note(d, &item, NULL) : diff_note(d, NULL, &item);
}

static int compare_bytes(gc_bytes a, gc_bytes b)
{
    const size_t shared = a.size < b.size ? a.size : b.size;
    const int order = shared > 0 && a.data != b.data ? memcmp(a.data, b.data, shared) : 0;
    return order != 0 ? order : GC_ORDER(a.size, b.size);
}

static int compare_places(const diff_item *a, const diff_item *b)
{
    return a->part != b->part ? GC_ORDER(a->part, b->part) : compare_bytes(a->place, b->place);
}

static int compare_keys(const diff_item *a, const diff_item *b)
{
    const int order = compare_places(a, b);
    return order != 0 ? order : compare_bytes(a->subject, b->subject);
}

static int by_sequence(const void *a, const void *b)
{
    return GC_ORDER(((const diff_item *)a)->sequence, ((const diff_item *)b)->sequence);
}

static int by_key(const void *a, const void *b)
{
    const int order = compare_keys(a, b);
    return order != 0 ? order : by_sequence(a, b);
}

static int compare_values(const diff_item *a, const diff_item *b)
{
    if (!((a->traits | b->traits) & DIFF_BY_NODE))
        return compare_bytes(a->value, b->value);
    return gc_compare_nodes(a->traits & DIFF_BY_NODE ? a->node : NULL,
                            b->traits & DIFF_BY_NODE ? b->node : NULL);
}

static int by_value(const void *a, const void *b)
{
    const int order = compare_values(a, b);
    return order != 0 ? order : by_sequence(a, b);
}

static void sort(run items, int (*order)(const void *, const void *))
{
    if (items.count > 1)
        qsort(items.items, items.count, sizeof *items.items, order);
}

/* Takes the items that come first by this order off the front of both sides. */
static bool take_first(run rest[GC_SIDES], int (*order)(const diff_item *, const diff_item *),
                       run taken[GC_SIDES])
{
    const run old = rest[GC_OLD], new = rest[GC_NEW];
    if (old.count == 0 && new.count == 0)
        return false;
    const bool is_old = new.count == 0 || (old.count > 0 && order(old.items, new.items) < 0);
    const diff_item *const first = is_old ? old.items : new.items;

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        taken[side] = (run){rest[side].items, 0};
        for (; rest[side].count > 0 && order(rest[side].items, first) == 0; rest[side].count--) {
            rest[side].items++;
            taken[side].count++;
        }
    }
    return true;
}

static void match(differ *d, diff_item *old, diff_item *new)
{
    old->is_paired = new->is_paired = true;
    if (old->traits & DIFF_ORDERED)
        *GC_APPEND(d->arena, d->matches) = (diff_match){{*old, *new}};
}

/* Pairs the items of one key whose values are equal. */
static void match_equals(differ *d, const run sides[GC_SIDES])
{
    const run old = sides[GC_OLD], new = sides[GC_NEW];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        for (uint32_t i = 0; i < sides[side].count; i++)
            if (!(sides[side].items[i].traits & DIFF_BY_NODE))
                sides[side].items[i].is_paired = !print_now(d, &sides[side].items[i]);
        sort(sides[side], by_value);
    }
    for (uint32_t i = 0, j = 0; i < old.count && j < new.count;) {
        const int order = compare_values(&old.items[i], &new.items[j]);
        if (order == 0)
            match(d, &old.items[i], &new.items[j]);
        i += order <= 0;
        j += order >= 0;
    }
    sort(old, by_sequence);
    sort(new, by_sequence);
}

static diff_item *next_single(run *items)
{
    for (; items->count > 0; items->count--, items->items++)
        if (!items->items->is_paired)
            return items->items;
    return NULL;
}

static bool are_written_alike(const run sides[GC_SIDES])
{
    const diff_item *const old = sides[GC_OLD].items, *const new = sides[GC_NEW].items;
    return sides[GC_OLD].count == 1 && sides[GC_NEW].count == 1 &&
           gc_equal(old->value, new->value) &&
           old->print == new->print &&gc_nodes_equal(old->node, new->node);
}

static void compare_key(differ *d, run sides[GC_SIDES])
{
    if (are_written_alike(sides)) {
        match(d, sides[GC_OLD].items, sides[GC_NEW].items);
        return;
    }
    const bool is_only_pair = sides[GC_OLD].count == 1 && sides[GC_NEW].count == 1;

    match_equals(d, sides);
    for (;;) {
        diff_item *const old = next_single(&sides[GC_OLD]);
        diff_item *const new =
            old && (old->traits & DIFF_WHOLE) ? NULL : next_single(&sides[GC_NEW]);
        if (!old && !new)
            return;
        diff_note(d, old, new);
        if (is_only_pair && old && old->subject.size > 0 && new)
            match(d, old, new);
        if (old)
            old->is_paired = true;
        if (new)
            new->is_paired = true;
    }
}

static int by_old_sequence(const void *a, const void *b)
{
    return by_sequence(&((const diff_match *)a)->items[GC_OLD],
                       &((const diff_match *)b)->items[GC_OLD]);
}

static int by_new_sequence(const void *a, const void *b)
{
    return by_sequence(&((const diff_match *)a)->items[GC_NEW],
                       &((const diff_match *)b)->items[GC_NEW]);
}

/* A line for each match, as they stand. */
static diff_item list_matches(differ *d)
{
    const diff_item *const first = &d->matches.items->items[GC_NEW];

    for (uint32_t i = 0; i < d->matches.count; i++)
        print_now(d, &d->matches.items[i].items[GC_NEW]);
    for (uint32_t i = 0; i < d->matches.count; i++) {
        const diff_item *const item = &d->matches.items[i].items[GC_NEW];
        diff_put(&d->text, item->subject);
        diff_separate(&d->text, ": ");
        for (size_t at = 0; at < item->value.size && item->value.data[at] != '\n'; at++)
            diff_put_byte(&d->text, item->value.data[at]);
        diff_put_byte(&d->text, '\n');
    }
    return (diff_item){first->part, first->place, gc_bytes_of("order"), diff_take(&d->text),
                       .traits = DIFF_TEXT | (first->traits & (DIFF_BACKGROUND | DIFF_IMAGE))};
}

static void compare_order(differ *d)
{
    diff_match *const matches = d->matches.items;
    uint32_t in_order = 1;

    if (d->matches.count > 1)
        qsort(matches, d->matches.count, sizeof *matches, by_old_sequence);
    while (in_order < d->matches.count &&
           by_new_sequence(&matches[in_order - 1], &matches[in_order]) < 0)
        in_order++;
    if (in_order < d->matches.count) {
        const diff_item old = list_matches(d);
        qsort(matches, d->matches.count, sizeof *matches, by_new_sequence);
        const diff_item new = list_matches(d);
        diff_note(d, &old, &new);
    }
    d->matches.count = 0;
}

static void compare_place(differ *d, run rest[GC_SIDES])
{
    const uint32_t before = d->changes->all.count;
    bool whole_has_changed = false;

    for (run sides[GC_SIDES]; take_first(rest, compare_keys, sides);) {
        const diff_item *const any = sides[sides[GC_OLD].count > 0 ? GC_OLD : GC_NEW].items;
        const bool is_whole = any->subject.size == 0;
        if (!(whole_has_changed && any->traits & DIFF_DETAIL))
            compare_key(d, sides);
        whole_has_changed |= is_whole && d->changes->all.count > before;
    }
    compare_order(d);
}

static gc_key key_of_move(const gc_change *change, gc_side side)
{
    const gc_key subject = {gc_bytes_of(change->subject ? change->subject : ""), change->part};
    return (gc_key){gc_bytes_of(change->values[side] ? change->values[side] : ""),
                    gc_hash_bytes(subject.number, subject.text)};
}

static void forgive_moves(differ *d)
{
    gc_map added = {0};

    for (uint32_t i = 0; i < d->movable.count; i++) {
        const gc_change *const change = &d->changes->all.items[d->movable.items[i]];
        if (change->kind == GC_ADDED)
            gc_map_insert(d->arena, &added, key_of_move(change, GC_NEW), i);
    }
    for (uint32_t i = 0; i < d->movable.count; i++) {
        gc_change *const change = &d->changes->all.items[d->movable.items[i]];
        change->is_loss &= gc_map_find(&added, key_of_move(change, GC_OLD)) == GC_ABSENT;
    }
    gc_map_free(d->arena, &added);
    d->movable.count = 0;
}

void diff_compare_items(differ *d)
{
    run rest[GC_SIDES];

    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        rest[side] = (run){d->items[side].items, d->items[side].count};
        sort(rest[side], by_key);
    }
    for (run sides[GC_SIDES]; take_first(rest, compare_places, sides);)
        compare_place(d, sides);
    forgive_moves(d);
    d->items[GC_OLD].count = d->items[GC_NEW].count = 0;
}
