/*
 * Subtables that outgrow their 16-bit offsets. Each function here follows the order in which
 * FontForge writes one type of subtable, and gives its reach: the largest offset that it needs.
 */
#include <inttypes.h>

#include "sfd/lint/attachment.h"
#include "sfd/lint/checks.h"
#include "sfd/lint/generated.h"
#include "sfd/lint/glyph_sets.h"

enum {
    WORD = 2,
    ANCHOR_SIZE = 6,
    DEVICE_TABLE_LEAST = 8
};

/* What fills a subtable: anchors or entries, as indexes in the file's order, or one block. */
typedef struct contents {
    GC_LIST(uint32_t) anchors, entries;
    uint32_t anchor_classes;
    const sfd_kern_classes *kern_classes;
    const sfd_context *context;
} contents;

static uint64_t larger(uint64_t one, uint64_t other)
{
    return one > other ? one : other;
}

static const sfd_anchor *anchor_at(const sfd_sizer *s, const contents *in, uint32_t at)
{
    return &s->b->face->anchors.items[in->anchors.items[at]];
}

static const sfd_entry *entry_at(const sfd_sizer *s, const contents *in, uint32_t at)
{
    return &s->b->face->entries.items[in->entries.items[at]];
}

/* What the anchors of one kind come to. Their glyphs are left in the set. */
typedef struct anchor_tally {
    uint64_t glyphs, components, bytes;
    uint64_t last_size;
} anchor_tally;

/* SFD_ENTRY_ANCHOR stands for exits too. */
static anchor_tally tally_anchors(sfd_sizer *s, const contents *in, sfd_anchor_kind kind)
{
    anchor_tally tally = {0};
    uint32_t glyph = SFD_NONE;
    int32_t components = 0;

    for (uint32_t i = 0; i < in->anchors.count; i++) {
        const sfd_anchor *const anchor = anchor_at(s, in, i);
        if ((anchor->kind == SFD_EXIT_ANCHOR ? SFD_ENTRY_ANCHOR : anchor->kind) != kind ||
            (kind == SFD_MARK_ANCHOR && anchor->glyph == glyph))
            continue;
        if (anchor->glyph != glyph) {
            glyph = anchor->glyph;
            components = 0;
            tally.glyphs++;
            sfd_add_to_set(s, glyph, 0);
        }
        const int32_t needed = kind == SFD_LIGATURE_ANCHOR ? anchor->component + 1 : 1;
        tally.components += (uint64_t)(needed > components ? needed - components : 0);
        components = needed > components ? needed : components;
        tally.last_size = ANCHOR_SIZE + (uint64_t)anchor->extra_size;
        tally.bytes += tally.last_size;
    }
    return tally;
}

static uint64_t reach_of_cursive(sfd_sizer *s, const contents *in)
{
    const anchor_tally joins = tally_anchors(s, in, SFD_ENTRY_ANCHOR);

    sfd_take_count(s);
    return 3 * WORD + joins.glyphs * 2 * WORD + joins.bytes;
}

/* The bases with their anchors, two coverages, and then the marks, which count from their start. */
static uint64_t reach_of_marks(sfd_sizer *s, const contents *in, sfd_anchor_kind base_kind)
{
    const anchor_tally bases = tally_anchors(s, in, base_kind);
    const uint64_t coverage = sfd_size_as_coverage(s);
    const anchor_tally marks = tally_anchors(s, in, SFD_MARK_ANCHOR);
    const uint64_t ligatures = base_kind == SFD_LIGATURE_ANCHOR ? bases.glyphs * 2 * WORD : 0;

    return larger(7 * WORD + ligatures + bases.components * in->anchor_classes * WORD +
                      bases.bytes + coverage + sfd_size_as_coverage(s),
                  WORD + marks.glyphs * 2 * WORD + marks.bytes - marks.last_size);
}

/* Every record holds each of the values that any of the subtable's entries has. */
static uint32_t values_used(const sfd_sizer *s, const contents *in)
{
    uint32_t used = 0;

    for (uint32_t i = 0; i < in->entries.count; i++)
        for (uint32_t value = 0; value < 8; value++)
            used |= (uint32_t)(entry_at(s, in, i)->adjustments[value / 4][value % 4] != 0) << value;
    return used;
}

static uint64_t size_of_values(uint32_t used)
{
    uint64_t size = 0;

    for (; used != 0; used &= used - 1)
        size += WORD;
    return larger(size, WORD);
}

/* One record does for all if they are the same. */
static uint64_t reach_of_positions(const sfd_sizer *s, const contents *in)
{
    for (uint32_t i = 1; i < in->entries.count; i++)
        if (memcmp(entry_at(s, in, i)->adjustments, entry_at(s, in, 0)->adjustments,
                   sizeof(int16_t[4])) != 0)
            return 4 * WORD + in->entries.count * size_of_values(values_used(s, in));
    return 0;
}

/* One number does for all if each glyph is as far from its substitute. */
static uint64_t reach_of_singles(const sfd_sizer *s, const contents *in)
{
    uint32_t distance = 0;
    uint64_t count = 0;
    bool is_even = s->ids != NULL;

    for (uint32_t i = 0; s->ids && i < in->entries.count; i++) {
        const sfd_entry *const entry = entry_at(s, in, i);
        const uint32_t target =
            entry->mentions.count > 0 ? sfd_mentioned(s->b, entry->mentions.first) : SFD_NONE;
        if (target == SFD_NONE)
            continue;
        is_even &= count++ == 0 || s->ids[target] - s->ids[entry->glyph] == distance;
        distance = s->ids[target] - s->ids[entry->glyph];
    }
    return is_even ? 0 : (3 + (s->ids ? count : in->entries.count)) * WORD;
}

/* Sequences, alternates and ligatures. The last are gathered in a set for each first glyph. */
static uint64_t reach_of_lists(sfd_sizer *s, const contents *in, bool are_ligatures)
{
    uint64_t words = 3;

    for (uint32_t i = 0; i < in->entries.count; i++) {
        const gc_range names = entry_at(s, in, i)->mentions;
        words += 2 + (uint64_t)names.count;
        if (are_ligatures && names.count > 0)
            sfd_add_to_set(s, sfd_mentioned(s->b, names.first), 0);
    }
    return (words + 2 * sfd_take_count(s)) * WORD;
}

/* The kerns, their device tables, the classes of both sides, and then the coverage. */
static uint64_t reach_of_kern_classes(sfd_sizer *s, const sfd_kern_classes *block)
{
    uint64_t reach = 8 * WORD +
                     (uint64_t)block->amounts.count * (block->device_bytes > 0 ? 2 : 1) * WORD +
                     block->device_bytes;

    sfd_add_classes_to_set(s, block->firsts);
    reach += sfd_size_as_classes(s);
    sfd_add_classes_to_set(s, block->seconds);
    return reach + sfd_size_as_classes(s);
}

static bool is_chained(const sfd_context *context)
{
    return context->type != SFD_CONTEXT_SUB && context->type != SFD_CONTEXT_POS;
}

static uint64_t length_of(const sfd_context_rule *rule)
{
    return (uint64_t)rule->lengths[0] + rule->lengths[1] + rule->lengths[2];
}

/* The rule, and then a coverage for each glyph of its input, backtrack and lookahead. */
static uint64_t reach_by_coverage(sfd_sizer *s, const sfd_context *context)
{
    const sfd_context_rule *const rule = &s->b->face->rules.items[context->rules.first];
    const uint64_t counts = context->format == SFD_BY_REVERSE_COVERAGE ? 4
                            : is_chained(context)                      ? 5
                                                                       : 3;
    uint64_t reach =
        (counts + length_of(rule) + 2 * (uint64_t)rule->calls.count + rule->replacements.count) *
        WORD;
    uint64_t last = 0;

    for (size_t side = 0; side < SFD_SIDES; side++)
        for (uint32_t i = rule->sides[side].first; i < sfd_end_of(rule->sides[side]); i++) {
            reach += last;
            sfd_add_classes_to_set(s, (gc_range){i, 1});
            last = sfd_size_as_coverage(s);
        }
    return reach;
}

static bool are_same_classes(const sfd_face *face, gc_range one, gc_range other)
{
    for (uint32_t i = 1; i < one.count && one.count == other.count; i++) {
        const gc_range a = face->classes.items[one.first + i].mentions,
                       b = face->classes.items[other.first + i].mentions;
        for (uint32_t j = 0; j < a.count || j < b.count; j++)
            if (a.count != b.count ||
                face->mentions.items[a.first + j].name != face->mentions.items[b.first + j].name)
                return false;
    }
    return one.count == other.count;
}

/* Sides that have the same classes share one table. */
static uint64_t size_of_rule_classes(sfd_sizer *s, const sfd_context *context)
{
    uint64_t size = 0;

    for (size_t side = 0; side < (is_chained(context) ? SFD_SIDES : 1); side++) {
        bool is_shared = false;
        for (size_t earlier = 0; s->ids && earlier < side; earlier++)
            is_shared |=
                are_same_classes(s->b->face, context->classes[side], context->classes[earlier]);
        if (is_shared)
            continue;
        sfd_add_classes_to_set(s, context->classes[side]);
        size += sfd_size_as_classes(s);
    }
    return size;
}

/* The class or glyph that the rule starts with, or SFD_NONE. */
static uint32_t start_of(const sfd_linter *b, const sfd_context *context,
                         const sfd_context_rule *rule)
{
    if (rule->lengths[0] == 0)
        return SFD_NONE;
    if (context->format == SFD_BY_CLASS) {
        const uint32_t class = b->face->class_numbers.items[rule->sides[0].first];
        return class < context->classes[0].count ? class : SFD_NONE;
    }
    return sfd_mentioned(b, b->face->classes.items[rule->sides[0].first].mentions.first);
}

/* Rules that start alike form a set, and count their offsets from its start. */
static uint64_t reach_by_rules(sfd_sizer *s, const sfd_context *context)
{
    const bool is_by_class = context->format == SFD_BY_CLASS;
    sfd_index sizes = {0}; /* of the rules, by their starts */
    uint64_t sets = 0, before = 0, set = 0, within = 0;

    for (uint32_t i = context->rules.first; i < sfd_end_of(context->rules); i++) {
        const sfd_context_rule *const rule = &s->b->face->rules.items[i];
        const uint32_t start = start_of(s->b, context, rule);
        const uint64_t words =
            (is_chained(context) ? 3 : 1) + length_of(rule) + 2 * (uint64_t)rule->calls.count;
        if (start != SFD_NONE)
            sfd_index_add(s->b->arena, &sizes,
                          !s->ids       ? i
                          : is_by_class ? start
                                        : s->ids[start],
                          (uint32_t)(words * WORD));
        if (start != SFD_NONE && !is_by_class)
            sfd_add_to_set(s, start, 0);
    }
    sfd_index_sort(s->b->arena, &sizes);
    for (uint32_t i = 0; i < sizes.count; i++) {
        if (i == 0 || sfd_index_key(&sizes, i) != sfd_index_key(&sizes, i - 1)) {
            before += set;
            set = WORD;
            sets++;
            if (is_by_class && s->ids)
                sfd_add_classes_to_set(
                    s, (gc_range){context->classes[0].first + sfd_index_key(&sizes, i), 1});
        }
        within = larger(within, set + WORD);
        set += WORD + (uint64_t)sfd_index_value(&sizes, i);
    }
    gc_release(s->b->arena, sizes.items);
    if (is_by_class && !s->ids)
        sfd_add_classes_to_set(s, context->classes[0]);
    before += sfd_size_as_coverage(s);
    if (is_by_class)
        before += ((is_chained(context) ? 6 : 4) + (uint64_t)context->classes[0].count) * WORD +
                  size_of_rule_classes(s, context);
    else
        before += (3 + sets) * WORD;
    return larger(before, within);
}

static uint64_t reach_of(sfd_sizer *s, const contents *in, sfd_lookup_type type)
{
    if (in->kern_classes)
        return reach_of_kern_classes(s, in->kern_classes);
    if (in->context)
        return in->context->format >= SFD_BY_COVERAGE ? reach_by_coverage(s, in->context)
                                                      : reach_by_rules(s, in->context);
    if (in->anchors.count > 0)
        return type == SFD_CURSIVE_POS
                   ? reach_of_cursive(s, in)
                   : reach_of_marks(s, in, sfd_base_kind_of(&(sfd_attachment){.type = type}));
    if (type == SFD_SINGLE_POS)
        return reach_of_positions(s, in);
    if (type == SFD_SINGLE_SUB)
        return reach_of_singles(s, in);
    return type == SFD_PAIR_POS ? 0 : reach_of_lists(s, in, type == SFD_LIGATURE_SUB);
}

static gc_diagnostic *report(const sfd_linter *b, gc_rule_id rule, uint32_t glyph, gc_span span,
                             uint32_t subtable, const char *what, uint64_t reach)
{
    const gc_bytes name = sfd_subtable_name(b, subtable);
    gc_diagnostic *const diagnostic =
        sfd_warn(b, rule, glyph, span,
                 "the %s in \"%.*s\" need %" PRIu64 " bytes, %" PRIu64
                 " more than a subtable's offsets reach, so it is generated broken",
                 what, GC_QUOTE(name), reach, reach - UINT16_MAX);

    gc_add_subject_name(b->list, diagnostic, name);
    return diagnostic;
}

static void report_subtable(const sfd_linter *b, uint32_t subtable, const contents *in,
                            uint64_t reach)
{
    const sfd_kern_classes *const block = in->kern_classes;
    const gc_span named = b->face->subtables.items[subtable].named;

    if (block)
        report(b, RULE_SFD_KERN_CLASSES_SIZE, SFD_NONE, block->line, subtable,
               gc_print(b->arena, "%" PRIu32 " by %" PRIu32 " classes", block->firsts.count,
                        block->seconds.count),
               reach);
    else if (in->context)
        report(b, RULE_SFD_SUBTABLE_SIZE, SFD_NONE, in->context->line, subtable, "rules", reach);
    else
        report(b, RULE_SFD_SUBTABLE_SIZE, SFD_NONE, named, subtable,
               gc_print(b->arena, "%" PRIu32 " %s", in->anchors.count + in->entries.count,
                        in->anchors.count > 0 ? "anchors" : "entries"),
               reach);
}

typedef struct pair_tally {
    uint32_t values; /* that the subtable uses, as far as is known */
    uint64_t pairs, device_tables;
} pair_tally;

static void report_pairs(const sfd_linter *b, uint32_t glyph, uint32_t subtable, pair_tally *tally)
{
    const uint64_t record =
        WORD + size_of_values(tally->values) + (tally->device_tables > 0 ? WORD : 0);
    const uint64_t reach =
        7 * WORD + tally->pairs * record + tally->device_tables * DEVICE_TABLE_LEAST;

    if (reach > UINT16_MAX)
        report(b, RULE_SFD_SUBTABLE_SIZE, glyph, b->face->glyphs.items[glyph].named, subtable,
               gc_print(b->arena, "%" PRIu64 " pairs of this glyph", tally->pairs), reach);
    tally->pairs = tally->device_tables = 0;
}

/* FontForge splits a large subtable of pairs between first glyphs, but cannot split one's pairs. */
static void check_pairs_of(const sfd_linter *b, uint32_t index, pair_tally *tallies)
{
    enum {
        ADVANCE = 1 << 2
    };
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];
    GC_LIST(uint32_t) used = {0};

    for (uint32_t i = 0; i < glyph->kerns.count + glyph->entries.count; i++) {
        const sfd_kern *const kern =
            i < glyph->kerns.count ? &b->face->kerns.items[glyph->kerns.first + i] : NULL;
        const uint32_t name =
            kern ? kern->subtable
                 : b->face->entries.items[glyph->entries.first + i - glyph->kerns.count].subtable;
        const uint32_t subtable = sfd_subtable_of_type(b, name, SFD_PAIR_POS);
        if (subtable == SFD_NONE)
            continue;
        if (tallies[subtable].pairs++ == 0)
            *GC_APPEND(b->arena, used) = subtable;
        tallies[subtable].values |= kern ? ADVANCE : 0;
        tallies[subtable].device_tables += kern && kern->has_device_table;
    }
    for (uint32_t i = 0; i < used.count; i++)
        report_pairs(b, index, used.items[i], &tallies[used.items[i]]);
    gc_release(b->arena, used.items);
}

static void check_pairs(const sfd_sizer *s, const contents *all)
{
    enum {
        SURELY_FIT = 2000 /* pairs, even with all eight values */
    };
    const sfd_face *const face = s->b->face;
    pair_tally *tallies = NULL;

    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        if (face->glyphs.items[i].kerns.count + face->glyphs.items[i].entries.count < SURELY_FIT)
            continue;
        if (!tallies) {
            tallies = gc_allocate(s->b->arena, face->subtables.count, sizeof *tallies);
            for (uint32_t j = 0; j < face->subtables.count; j++)
                tallies[j].values = values_used(s, &all[j]);
        }
        check_pairs_of(s->b, i, tallies);
    }
}

static const contents *sort_by_subtable(const sfd_linter *b)
{
    const sfd_face *const face = b->face;
    contents *const all = gc_allocate(b->arena, face->subtables.count, sizeof *all);

    for (uint32_t i = 0; i < face->anchor_classes.count; i++)
        if (sfd_attaches(&b->attachments[i]))
            all[b->attachments[i].subtable].anchor_classes++;
    for (uint32_t i = 0; i < face->anchors.count; i++) {
        const uint32_t class = sfd_meaning(b, face->anchors.items[i].name);
        if (class != SFD_NONE && sfd_attaches(&b->attachments[class]))
            *GC_APPEND(b->arena, all[b->attachments[class].subtable].anchors) = i;
    }
    for (uint32_t i = 0; i < face->entries.count; i++) {
        const sfd_entry *const entry = &face->entries.items[i];
        const uint32_t subtable = sfd_subtable_of_type(b, entry->subtable, entry->type);
        if (subtable != SFD_NONE && b->is_generated[entry->glyph])
            *GC_APPEND(b->arena, all[subtable].entries) = i;
    }
    for (uint32_t i = 0; i < face->kern_classes.count; i++) {
        const sfd_kern_classes *const block = &face->kern_classes.items[i];
        if (sfd_meaning(b, block->subtable) != SFD_NONE && !block->is_damaged)
            all[sfd_meaning(b, block->subtable)].kern_classes = block;
    }
    for (uint32_t i = 0; i < face->contexts.count; i++) {
        const sfd_context *const context = &face->contexts.items[i];
        if (sfd_meaning(b, context->subtable) != SFD_NONE && !context->is_damaged &&
            context->rules.count > 0)
            all[sfd_meaning(b, context->subtable)].context = context;
    }
    return all;
}

void sfd_lint_subtable_sizes(const sfd_linter *b)
{
    const contents *const all = sort_by_subtable(b);
    sfd_sizer rough = {.b = b}, exact = {.b = b};

    for (uint32_t i = 0; i < b->face->subtables.count; i++) {
        const sfd_lookup_type type = b->face->lookups.items[sfd_lookup_of(b, i)].type;
        if (reach_of(&rough, &all[i], type) <= UINT16_MAX)
            continue;
        exact.ids = exact.ids ? exact.ids : sfd_number_glyphs(b);
        const uint64_t reach = reach_of(&exact, &all[i], type);
        if (reach > UINT16_MAX)
            report_subtable(b, i, &all[i], reach);
    }
    check_pairs(&rough, all);
}
