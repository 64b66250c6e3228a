#include "diff/sfd/lookups.h"

#include "diff/sfd/renames.h"

/* Its names are made up, and say only where it stands. */
static bool is_generated(const gc_node *lookup)
{
    return gc_member(lookup, "is_generated") != NULL;
}

static gc_bytes name_of(const gc_node *node)
{
    return gc_node_text(gc_member(node, "name"));
}

static const gc_node *lookup_at(const void *lists, gc_side side, uint32_t index)
{
    return ((const diff_lists *)lists)->items[side][index];
}

static bool by_name(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    return diff_by_name(lists, side, index, key) && !is_generated(lookup_at(lists, side, index));
}

static bool by_subtable(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    const gc_node *const lookup = lookup_at(lists, side, index);

    key->text = name_of(gc_first_child(gc_member(lookup, "subtables")));
    return key->text.size > 0 && !is_generated(lookup);
}

static uint64_t hash_tags(const gc_node *lookup)
{
    uint64_t hash = gc_hash_node(gc_member(lookup, "type"));

    GC_EACH_CHILD (feature, gc_member(lookup, "features"))
        hash = gc_mix_hash(hash, gc_hash_node(gc_member(feature, "tag")) +
                                     (uint64_t)(diff_integer_of(feature, "apple_type") << 16) +
                                     (uint64_t)diff_integer_of(feature, "apple_setting"));
    return hash;
}

static uint64_t hash_purpose(const gc_node *lookup)
{
    return gc_mix_hash(hash_tags(lookup), gc_hash_node(gc_member(lookup, "flags")));
}

static bool by_purpose(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    key->number = hash_purpose(lookup_at(lists, side, index));
    return true;
}

static bool by_purpose_and_scripts(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    const gc_node *const lookup = lookup_at(lists, side, index);

    key->number = gc_mix_hash(hash_purpose(lookup), gc_hash_node(gc_member(lookup, "features")));
    return true;
}

/* New flags in version 1 make another lookup, which is best shown as the old one changed. */
static bool by_tags_of_generated(void *lists, gc_side side, uint32_t index, gc_key *key)
{
    key->number = hash_tags(lookup_at(lists, side, index));
    return is_generated(lookup_at(lists, side, index));
}

static diff_lists pair_lookups(const diff_face faces[GC_SIDES], const diff_round *rounds,
                               size_t count)
{
    const gc_node *const lists[GC_SIDES] = {gc_member(faces[GC_OLD].node, "lookups"),
                                            gc_member(faces[GC_NEW].node, "lookups")};
    return diff_pair_lists(faces->d->arena, lists, rounds, count, NULL);
}

/* Gives a lookup and its subtables the names of another, with no change noted. */
static void take_names(diff_face *face, const gc_node *lookup, const gc_node *partner)
{
    const gc_node *model = gc_first_child(gc_member(partner, "subtables"));

    diff_rename(face, SFD_LOOKUP, name_of(lookup), name_of(partner));
    GC_EACH_CHILD (subtable, gc_member(lookup, "subtables")) {
        if (model)
            diff_rename(face, SFD_SUBTABLE, name_of(subtable), name_of(model));
        model = model ? model->next : NULL;
    }
}

/* Keeps a name that has no partner apart from the other side's lookup at the same place. */
static void mark_as_old(diff_face *face, sfd_space space, const gc_node *node)
{
    diff_print(&face->d->text, "old ");
    diff_put(&face->d->text, name_of(node));
    diff_rename(face, space, name_of(node), diff_take(&face->d->text));
}

static bool is_declared(const diff_face *face, const gc_node *subtable)
{
    const sfd_symbols *const names = &face->facts->names;
    const gc_node *const name = gc_member(subtable, "name");

    return sfd_meaning_of(names, sfd_find_symbol(names, SFD_SUBTABLE,
                                                 sfd_node_text(name ? name->source : NULL))) !=
           SFD_NONE;
}

/* Of two lookups that are partners, the subtables at one position that each other font lacks. */
static void rename_subtables(diff_face faces[GC_SIDES], gc_node *const lookups[GC_SIDES])
{
    gc_node *pair[GC_SIDES] = {gc_first_child(gc_member(lookups[GC_OLD], "subtables")),
                               gc_first_child(gc_member(lookups[GC_NEW], "subtables"))};

    for (; pair[GC_OLD] && pair[GC_NEW];
         pair[GC_OLD] = pair[GC_OLD]->next, pair[GC_NEW] = pair[GC_NEW]->next)
        if (!is_declared(&faces[GC_NEW], pair[GC_OLD]) &&
            !is_declared(&faces[GC_OLD], pair[GC_NEW]))
            diff_note_rename(faces, SFD_SUBTABLE, pair);
}

static bool lacks_scripts(const gc_node *lookup)
{
    const gc_node *const feature = gc_first_child(gc_member(lookup, "features"));
    return is_generated(lookup) && feature && !gc_member(feature, "scripts");
}

/*
 * Of features that name no script, FontForge makes a lookup for each script that their glyphs have.
 * On that side, the first of those is a partner already, and the others now take its names.
 */
static void join_split_lookups(diff_face *face, const diff_lists *lookups)
{
    const gc_side own = face->side, other = face->other->side;
    gc_map firsts = {0};

    for (uint32_t i = 0; i < lookups->pairing.counts[other]; i++)
        if (lacks_scripts(lookups->items[other][i]))
            gc_map_insert(face->d->arena, &firsts,
                          (gc_key){.number = hash_purpose(lookups->items[other][i])},
                          lookups->pairing.partners[other][i]);
    for (uint32_t i = 0; i < lookups->pairing.counts[own] && firsts.entries.count > 0; i++) {
        const gc_node *const lookup = lookups->items[own][i];
        const uint32_t first = gc_map_find(&firsts, (gc_key){.number = hash_purpose(lookup)});
        if (first != GC_ABSENT && lookups->pairing.partners[own][i] == GC_ABSENT &&
            !is_generated(lookup))
            take_names(face, lookup, lookups->items[own][first]);
    }
}

void diff_pair_lookups(diff_face faces[GC_SIDES])
{
    static const diff_round rounds[] = {{by_name, false},
                                        {by_subtable, false},
                                        {by_purpose_and_scripts, false},
                                        {by_purpose, false},
                                        {by_tags_of_generated, false}};
    const diff_lists lookups = pair_lookups(faces, rounds, GC_COUNT(rounds));
    gc_node *pair[GC_SIDES];

    for (uint32_t cursor = 0; diff_next_pair(&lookups, &cursor, pair);) {
        if (is_generated(pair[GC_OLD]) && pair[GC_NEW]) {
            take_names(&faces[GC_OLD], pair[GC_OLD], pair[GC_NEW]);
        } else if (is_generated(pair[GC_NEW]) && pair[GC_OLD]) {
            take_names(&faces[GC_NEW], pair[GC_NEW], pair[GC_OLD]);
        } else if (is_generated(pair[GC_OLD]) && faces[GC_NEW].job->sfd->has_old_gids) {
            mark_as_old(&faces[GC_OLD], SFD_LOOKUP, pair[GC_OLD]);
            GC_EACH_CHILD (subtable, gc_member(pair[GC_OLD], "subtables"))
                mark_as_old(&faces[GC_OLD], SFD_SUBTABLE, subtable);
        } else {
            diff_note_rename(faces, SFD_LOOKUP, pair);
        }
    }
    for (uint32_t cursor = 0; diff_next_pair(&lookups, &cursor, pair);)
        if (!is_generated(pair[GC_OLD]) && !is_generated(pair[GC_NEW]))
            rename_subtables(faces, pair);
    join_split_lookups(&faces[GC_OLD], &lookups);
    join_split_lookups(&faces[GC_NEW], &lookups);
}

/* Where version 1 is silent, whatever FontForge chose is no change. */
static void drop_guesses(gc_node *lookup, bool drops_scripts)
{
    gc_take_member(lookup, "is_generated");
    gc_take_member(lookup, "store_in_afm");
    GC_EACH_CHILD (subtable, gc_member(lookup, "subtables"))
        gc_take_member(subtable, "suffix");
    GC_EACH_CHILD (feature, drops_scripts ? gc_member(lookup, "features") : NULL)
        gc_take_member(feature, "scripts");
}

/* Of the lookups without a partner, only those that were joined to another have new names. */
static void drop_joined_lookups(const diff_face *face, const diff_lists *lookups)
{
    gc_node *const list = gc_member(face->node, "lookups");

    if (!list || !face->other->job->sfd->has_old_gids)
        return;
    list->count = 0;
    for (uint32_t i = 0; i < lookups->pairing.counts[face->side]; i++) {
        gc_node *const lookup = lookups->items[face->side][i];
        const gc_key name = {sfd_node_text(sfd_child(lookup->source, "name")), SFD_LOOKUP};
        if (lookups->pairing.partners[face->side][i] != GC_ABSENT ||
            gc_map_find(&face->renames, name) == GC_ABSENT)
            gc_append_item(list, lookup);
    }
}

void diff_align_lookups(const diff_face faces[GC_SIDES])
{
    const diff_lists lookups = pair_lookups(faces, &(diff_round){diff_by_name, false}, 1);
    gc_node *pair[GC_SIDES];

    for (uint32_t cursor = 0; diff_next_pair(&lookups, &cursor, pair);) {
        if (!pair[GC_OLD] || !pair[GC_NEW])
            continue;
        const bool is_converted = is_generated(pair[GC_OLD]) != is_generated(pair[GC_NEW]);
        const bool drops_scripts = lacks_scripts(pair[GC_OLD]) || lacks_scripts(pair[GC_NEW]);
        /* A new name for a mark class or set is a change to that list alone. */
        const bool keeps_flags = sfd_child_integer(pair[GC_OLD]->source, "flags", -1) ==
                                 sfd_child_integer(pair[GC_NEW]->source, "flags", -2);
        for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
            if (is_converted)
                drop_guesses(pair[side], drops_scripts);
            if (keeps_flags) {
                gc_take_member(pair[side], "mark_class");
                gc_take_member(pair[side], "mark_set");
            }
        }
    }
    drop_joined_lookups(&faces[GC_OLD], &lookups);
    drop_joined_lookups(&faces[GC_NEW], &lookups);
}
