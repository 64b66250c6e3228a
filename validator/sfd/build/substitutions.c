/* Substitutions, positionings and ligatures that another of the same lookup comes before. */
#include "sfd/build/checks.h"

/* Ligatures as a tree. Its roots are the lookups, and each step is a component. */
typedef struct ligature_tree {
    sfd_met steps;
    GC_LIST(uint32_t) ending; /* at each node, the ligature that is tried first, or SFD_NONE */
} ligature_tree;

static uint32_t subtable_of(const sfd_builder *b, const sfd_entry *entry)
{
    const uint32_t subtable = sfd_subtable_of_type(b, entry->subtable, entry->type);

    /* FontForge generates the two alike. */
    if (subtable == SFD_NONE && entry->type == SFD_MULTIPLE_SUB)
        return sfd_subtable_of_type(b, entry->subtable, SFD_ALTERNATE_SUB);
    if (subtable == SFD_NONE && entry->type == SFD_ALTERNATE_SUB)
        return sfd_subtable_of_type(b, entry->subtable, SFD_MULTIPLE_SUB);
    return subtable;
}

/* Of two entries of one lookup, makes `winner` the one that is tried first, and gives the other. */
static const sfd_entry *contest(const sfd_builder *b, uint32_t *winner, uint32_t later)
{
    const sfd_entry *const entries = b->face->entries.items;
    const uint32_t earlier = *winner;

    if (subtable_of(b, &entries[later]) >= subtable_of(b, &entries[earlier]))
        return &entries[later];
    *winner = later;
    return &entries[earlier];
}

static void offer_deletion(const sfd_builder *b, sfd_finding *finding, const sfd_entry *loser,
                           const sfd_entry *winner)
{
    const gc_diagnostics *const list = b->findings->list;

    if (loser->glyph == winner->glyph &&
        gc_equal(sfd_text_at(list, loser->line), sfd_text_at(list, winner->line)))
        sfd_mend_by_deleting_line(b->findings, finding, GC_FIX_SAFE, loser->line);
}

static void find_repeat(const sfd_builder *b, const sfd_entry *loser, const sfd_entry *winner)
{
    const gc_bytes name = sfd_name(b, loser->subtable);
    sfd_finding *const finding =
        sfd_find(b->findings, RULE_SFD_SUBSTITUTION_DUPLICATE, loser->glyph, loser->subtable_span,
                 "the glyph has another entry in the lookup of \"%.*s\", so this never applies",
                 GC_QUOTE(name));

    finding->subject = name;
    finding->cause = loser->subtable;
    sfd_point_to(finding, winner->subtable_span, "this one comes first");
    offer_deletion(b, finding, loser, winner);
}

static void check_repeats(const sfd_builder *b)
{
    const sfd_entry *const entries = b->face->entries.items;
    uint32_t *const winners = sfd_allocate_nones(b, b->face->lookups.count);

    for (uint32_t i = 0; i < b->face->entries.count; i++) {
        const bool is_of_one_glyph =
            entries[i].type != SFD_LIGATURE_SUB && entries[i].type != SFD_PAIR_POS;
        const uint32_t subtable = is_of_one_glyph ? subtable_of(b, &entries[i]) : SFD_NONE;
        if (subtable == SFD_NONE)
            continue;
        uint32_t *const winner = &winners[sfd_lookup_of(b, subtable)];
        if (*winner == SFD_NONE || entries[*winner].glyph != entries[i].glyph) {
            *winner = i;
        } else {
            const sfd_entry *const loser = contest(b, winner, i);
            find_repeat(b, loser, &entries[*winner]);
        }
    }
}

static uint32_t ligature_subtable(const sfd_builder *b, const sfd_entry *entry)
{
    const bool is_ligature = entry->type == SFD_LIGATURE_SUB && entry->mentions.count > 0;

    return is_ligature ? subtable_of(b, entry) : SFD_NONE;
}

static uint32_t step_from(const sfd_builder *b, ligature_tree *tree, uint32_t node,
                          uint32_t mention)
{
    const uint32_t key[] = {node, b->face->mentions.items[mention].name};
    const uint32_t next = sfd_meet(b, &tree->steps, key, sizeof key, tree->ending.count);

    if (next != SFD_NONE)
        return next;
    *GC_APPEND(b->arena, tree->ending) = SFD_NONE;
    return tree->ending.count - 1;
}

static sfd_finding *find_hidden_ligature(const sfd_builder *b, gc_rule_id rule,
                                         const sfd_entry *loser, const sfd_entry *winner,
                                         const char *which)
{
    sfd_finding *const finding =
        sfd_find(b->findings, rule, loser->glyph, loser->line,
                 "the lookup already joins %s into \"%.*s\", so this ligature does not form", which,
                 GC_QUOTE(sfd_glyph_name(b->face, winner->glyph)));

    finding->cause = loser->subtable;
    sfd_point_to(finding, winner->line, "that ligature is here");
    return finding;
}

static void add_ligature(const sfd_builder *b, ligature_tree *tree, uint32_t index, uint32_t node)
{
    const sfd_entry *const entries = b->face->entries.items;

    for (uint32_t i = entries[index].mentions.first; i < sfd_end_of(entries[index].mentions); i++)
        node = step_from(b, tree, node, i);
    uint32_t *const winner = &tree->ending.items[node];
    if (*winner == SFD_NONE) {
        *winner = index;
        return;
    }
    const sfd_entry *const loser = contest(b, winner, index);
    offer_deletion(b,
                   find_hidden_ligature(b, RULE_SFD_LIGATURE_DUPLICATE, loser, &entries[*winner],
                                        "these glyphs"),
                   loser, &entries[*winner]);
}

static void check_start(const sfd_builder *b, ligature_tree *tree, const sfd_entry *ligature,
                        uint32_t subtable)
{
    uint32_t node = sfd_lookup_of(b, subtable);

    for (uint32_t i = ligature->mentions.first; i + 1 < sfd_end_of(ligature->mentions); i++) {
        node = step_from(b, tree, node, i);
        if (tree->ending.items[node] == SFD_NONE)
            continue;
        const sfd_entry *const shorter = &b->face->entries.items[tree->ending.items[node]];
        if (subtable_of(b, shorter) < subtable) {
            find_hidden_ligature(b, RULE_SFD_LIGATURE_SHADOWED, ligature, shorter,
                                 "the first of these glyphs, in an earlier subtable,");
            return;
        }
    }
}

static void check_ligatures(const sfd_builder *b)
{
    const sfd_face *const face = b->face;
    ligature_tree tree = {0};

    for (uint32_t i = 0; i < face->lookups.count; i++)
        *GC_APPEND(b->arena, tree.ending) = SFD_NONE;
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const uint32_t subtable = ligature_subtable(b, &face->entries.items[i]);
        if (subtable != SFD_NONE)
            add_ligature(b, &tree, i, sfd_lookup_of(b, subtable));
    }
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const uint32_t subtable = ligature_subtable(b, &face->entries.items[i]);
        if (subtable != SFD_NONE &&
            subtable > face->lookups.items[sfd_lookup_of(b, subtable)].subtables.first)
            check_start(b, &tree, &face->entries.items[i], subtable);
    }
}

void sfd_build_substitutions(const sfd_builder *b)
{
    check_repeats(b);
    check_ligatures(b);
}
