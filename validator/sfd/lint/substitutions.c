/* Substitutions, positionings and ligatures that are dropped, or that another comes before. */
#include "sfd/lint/checks.h"

enum {
    COMPONENTS_MAX = 64 /* HarfBuzz forms no longer ligature, so those are not compared */
};

typedef struct ligatures {
    sfd_met sequences; /* from a lookup and components to the first such entry in the file */
    uint32_t *winners; /* of each such entry, the one of its sequence that is tried first */
} ligatures;

typedef uint32_t sequence[1 + COMPONENTS_MAX];

static uint32_t subtable_of(const sfd_linter *b, const sfd_entry *entry)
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
static const sfd_entry *contest(const sfd_linter *b, uint32_t *winner, uint32_t later)
{
    const sfd_entry *const entries = b->face->entries.items;
    const uint32_t earlier = *winner;

    if (subtable_of(b, &entries[later]) >= subtable_of(b, &entries[earlier]))
        return &entries[later];
    *winner = later;
    return &entries[earlier];
}

/* An entry that only repeats one of an earlier subtable takes nothing from the font. */
static bool is_redundant(const sfd_linter *b, const sfd_entry *loser, const sfd_entry *winner)
{
    const sfd_mention *const mentions = b->face->mentions.items;

    if (loser->glyph != winner->glyph || loser->subtable == winner->subtable ||
        loser->mentions.count != winner->mentions.count ||
        memcmp(loser->adjustments, winner->adjustments, sizeof loser->adjustments) != 0)
        return false;
    for (uint32_t i = 0; i < loser->mentions.count; i++)
        if (mentions[loser->mentions.first + i].name != mentions[winner->mentions.first + i].name)
            return false;
    return true;
}

static void offer_deletion(const sfd_linter *b, gc_diagnostic *diagnostic, const sfd_entry *loser,
                           const sfd_entry *winner)
{
    const gc_diagnostics *const list = b->list;

    if (loser->glyph == winner->glyph &&
        gc_equal(sfd_text_at(list, loser->line), sfd_text_at(list, winner->line)))
        sfd_delete_lines(b->list, diagnostic, GC_FIX_SAFE, loser->line);
}

static void find_repeat(const sfd_linter *b, const sfd_entry *loser, const sfd_entry *winner)
{
    const gc_bytes name = sfd_name(b, loser->subtable);
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_SUBSTITUTION_DUPLICATE, loser->glyph, loser->subtable_span,
                 "the glyph has another entry in the lookup of \"%.*s\", so this never applies",
                 GC_QUOTE(name));

    gc_add_subject_name(b->list, diagnostic, name);
    gc_set_cause(diagnostic, loser->subtable);
    sfd_relate(b->list, diagnostic, winner->subtable_span, "this one comes first");
    offer_deletion(b, diagnostic, loser, winner);
}

static void check_repeats(const sfd_linter *b)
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
            if (!is_redundant(b, loser, &entries[*winner]))
                find_repeat(b, loser, &entries[*winner]);
        }
    }
}

/* Gives the ligature's subtable, or SFD_NONE if the entry is not one to compare. */
static uint32_t spell(const sfd_linter *b, const sfd_entry *entry, sequence key)
{
    const gc_range components = entry->mentions;
    if (entry->type != SFD_LIGATURE_SUB || components.count == 0 ||
        components.count > COMPONENTS_MAX)
        return SFD_NONE;
    const uint32_t subtable = subtable_of(b, entry);
    if (subtable == SFD_NONE)
        return SFD_NONE;

    key[0] = sfd_lookup_of(b, subtable);
    for (uint32_t i = 0; i < components.count; i++)
        key[1 + i] = b->face->mentions.items[components.first + i].name;
    return subtable;
}

static gc_diagnostic *behind(const sfd_linter *b, gc_diagnostic *diagnostic, const sfd_entry *loser,
                             const sfd_entry *winner)
{
    gc_set_cause(diagnostic, loser->subtable);
    sfd_relate(b->list, diagnostic, winner->line, "that ligature is here");
    return diagnostic;
}

static void find_twin(const sfd_linter *b, const sfd_entry *loser, const sfd_entry *winner)
{
    gc_diagnostic *const diagnostic =
        loser->glyph == winner->glyph
            ? sfd_warn(b, RULE_SFD_LIGATURE_DUPLICATE, loser->glyph, loser->line,
                       "the glyph is already the ligature of these glyphs in this lookup")
            : sfd_warn(b, RULE_SFD_LIGATURE_DUPLICATE, loser->glyph, loser->line,
                       "the lookup also joins these glyphs into \"%.*s\", and only one can form",
                       GC_QUOTE(sfd_glyph_name(b->face, winner->glyph)));

    offer_deletion(b, behind(b, diagnostic, loser, winner), loser, winner);
}

static void add_ligature(const sfd_linter *b, ligatures *known, uint32_t index)
{
    const sfd_entry *const entries = b->face->entries.items;
    sequence key;
    if (spell(b, &entries[index], key) == SFD_NONE)
        return;

    const size_t size = (1 + entries[index].mentions.count) * sizeof *key;
    const uint32_t first = sfd_meet(b, &known->sequences, key, size, index);
    known->winners[index] = index;
    if (first != SFD_NONE) {
        const sfd_entry *const loser = contest(b, &known->winners[first], index);
        if (!is_redundant(b, loser, &entries[known->winners[first]]))
            find_twin(b, loser, &entries[known->winners[first]]);
    }
}

static void check_start(const sfd_linter *b, const ligatures *known, const sfd_entry *ligature)
{
    sequence key;
    const uint32_t subtable = spell(b, ligature, key);
    if (subtable == SFD_NONE || subtable == b->face->lookups.items[key[0]].subtables.first)
        return;

    for (uint32_t length = 1; length < ligature->mentions.count; length++) {
        const uint32_t first = sfd_recall(&known->sequences, key, (1 + length) * sizeof *key);
        const sfd_entry *const shorter =
            first == SFD_NONE ? NULL : &b->face->entries.items[known->winners[first]];
        if (shorter && subtable_of(b, shorter) < subtable) {
            behind(b,
                   sfd_warn(b, RULE_SFD_LIGATURE_SHADOWED, ligature->glyph, ligature->line,
                            "an earlier subtable joins the first of these glyphs into \"%.*s\", so "
                            "this ligature never forms",
                            GC_QUOTE(sfd_glyph_name(b->face, shorter->glyph))),
                   ligature, shorter);
            return;
        }
    }
}

static void check_ligatures(const sfd_linter *b)
{
    ligatures known = {.winners = gc_allocate(b->arena, b->face->entries.count, sizeof(uint32_t))};

    for (uint32_t i = 0; i < b->face->entries.count; i++)
        add_ligature(b, &known, i);
    for (uint32_t i = 0; i < b->face->entries.count; i++)
        check_start(b, &known, &b->face->entries.items[i]);
}

/* A continued line may have one on each side of its break. */
static bool has_two_spaces(gc_bytes gap)
{
    size_t spaces = 0;

    for (size_t i = 0; i < gap.size; i++)
        spaces += gap.data[i] == ' ';
    return spaces > 1;
}

/* What lies between a name and the one before it, if that is two spaces; else an empty span. */
static gc_span wide_gap_before(const sfd_linter *b, uint32_t mention)
{
    const gc_span before = b->face->mentions.items[mention - 1].span;
    const uint32_t start = before.offset + before.length;
    const gc_span gap = {before.source, start,
                         b->face->mentions.items[mention].span.offset - start};

    return gap.length > 1 && has_two_spaces(sfd_text_at(b->list, gap)) ? gap : (gc_span){0};
}

/* One edit from the first wide gap to the last, since a list may have millions. */
static void close_gaps(const sfd_linter *b, gc_diagnostic *diagnostic, uint32_t first, uint32_t end)
{
    while (wide_gap_before(b, end - 1).length == 0)
        end--;
    const gc_span whole = sfd_span_through(wide_gap_before(b, first), wide_gap_before(b, end - 1));
    const gc_bytes old = sfd_text_at(b->list, whole);
    uint8_t *const closed = gc_allocate(b->arena, old.size, 1);
    size_t size = 0, copied = 0;

    for (uint32_t i = first; i < end; i++) {
        const gc_span gap = wide_gap_before(b, i);
        if (gap.length == 0)
            continue;
        const size_t kept = gap.offset - whole.offset - copied;
        memcpy(closed + size, old.data + copied, kept);
        size += kept;
        closed[size++] = ' ';
        copied += kept + gap.length;
    }
    gc_add_edit(b->list, diagnostic, GC_FIX_SAFE, whole, (gc_bytes){closed, size});
}

/* FontForge takes what lies between two spaces for a name, which no glyph has. */
static void check_gaps(const sfd_linter *b, const sfd_entry *entry)
{
    for (uint32_t i = entry->mentions.first + 1; i < sfd_end_of(entry->mentions); i++) {
        const gc_span gap = wide_gap_before(b, i);
        if (gap.length == 0)
            continue;
        gc_diagnostic *const diagnostic =
            sfd_warn(b, RULE_SFD_SUBSTITUTION_GAP, entry->glyph, gap,
                     "more than one space stands between these names, so the substitution is "
                     "not generated");
        gc_add_subject_name(b->list, diagnostic, sfd_name(b, b->face->mentions.items[i].name));
        if (diagnostic)
            close_gaps(b, diagnostic, i, sfd_end_of(entry->mentions));
        return;
    }
}

void sfd_lint_substitutions(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->entries.count; i++)
        check_gaps(b, &b->face->entries.items[i]);
    check_repeats(b);
    check_ligatures(b);
}
