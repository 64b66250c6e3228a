/* Ids, slots, names and code points that two glyphs share. */
#include <inttypes.h>
#include <stdio.h>

#include "sfd/link/checks.h"
#include "sfd/link/shared_ids.h"
#include "sfd/text/edits.h"

/* A claim to a number: a glyph's own, or a further one from DupEnc or AltUni. */
typedef struct claim {
    uint32_t glyph;
    gc_span span;
} claim;

/* Values from the number of glyphs up stand for further claims, in the order of their list. */
static claim claim_of(const sfd_linker *l, gc_rule_id rule, uint32_t value)
{
    const sfd_face *const face = l->face;

    if (value < face->glyphs.count)
        return (claim){value, face->glyphs.items[value].encoded};
    value -= face->glyphs.count;
    if (rule == RULE_SFD_CODE_DUPLICATE)
        return (claim){face->further_codes.items[value].glyph,
                       face->further_codes.items[value].span};
    const sfd_target *const to = &face->further_slots.items[value].to;
    return (claim){to->glyph, to->span};
}

/* A script that does not number its glyphs gives them all one id, and that is one fault. */
static gc_cause cause_of_clash(gc_rule_id rule, claim earlier)
{
    const bool is_error = gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;

    return gc_cause_at(is_error ? GC_MANY_USES : GC_ALL_USES, earlier.span);
}

/*
 * A glyph that was pasted twice shares everything with the other, and that is one fault. But two
 * that share an id and are not one glyph still need a slot each, so that is said as well.
 */
static gc_diagnostic *report_clash(sfd_linker *l, gc_rule_id rule, claim earlier, claim later,
                                   const char *what)
{
    const sfd_glyph *const glyphs = l->face->glyphs.items;
    const bool is_slot = rule == RULE_SFD_SLOT_DUPLICATE || rule == RULE_SFD_SLOT_SHARED ||
                         rule == RULE_SFD_SLOT_TAKEN;
    const uint32_t clash = sfd_find_numbers(&l->numbers, SFD_CLASH, earlier.glyph, later.glyph);
    const bool is_follow_on =
        clash != 0 && gc_may_hide(l->list, (gc_rule_id)l->numbers.list.items[clash].value, rule) &&
        !(is_slot && glyphs[earlier.glyph].name != glyphs[later.glyph].name);
    const gc_bytes other = sfd_glyph_name(l->face, earlier.glyph);

    /* In a CID font the slot is the id. */
    if (earlier.glyph == later.glyph || is_follow_on ||
        (is_slot && glyphs[later.glyph].header != 0))
        return NULL;
    if (gc_is_unsuppressed(l->list, rule) &&
        (clash == 0 ||
         gc_may_hide(l->list, rule, (gc_rule_id)l->numbers.list.items[clash].value))) {
        const uint32_t symbol =
            sfd_symbol_for_numbers(&l->numbers, SFD_CLASH, earlier.glyph, later.glyph);
        l->numbers.list.items[symbol].value = rule;
    }
    l->cause = cause_of_clash(rule, earlier);
    gc_diagnostic *const diagnostic =
        sfd_report_in(l, later.glyph, rule, later.span,
                      "%s is already taken by another glyph, \"%.*s\"%s", what, GC_QUOTE(other),
                      rule == RULE_SFD_SLOT_TAKEN
                          ? ", and loading strips the code point of the one that is read first"
                          : "");
    gc_add_subject_name(l->list, diagnostic, other);
    sfd_relate(l->list, diagnostic, earlier.span, "the other glyph has it here");
    return diagnostic;
}

static void report_id(sfd_linker *l, gc_rule_id rule, sfd_id_clash *clash)
{
    char what[sizeof "the id -2147483648"];

    (void)snprintf(what, sizeof what, "the id %" PRId32, l->face->glyphs.items[clash->later].gid);
    gc_diagnostic *const diagnostic = report_clash(l, rule, claim_of(l, rule, clash->earlier),
                                                   claim_of(l, rule, clash->later), what);
    if (l->face->glyphs.items[clash->earlier].name == l->face->glyphs.items[clash->later].name)
        gc_set_remedy(
            diagnostic,
            l->font->is_directory
                ? "Delete the stale one of the two files: they hold one glyph. Compare them first."
                : "Delete the stale one of the two: they are one glyph. Compare them first.");
    clash->diagnostic = sfd_number_of(diagnostic);
}

static void check_ids(sfd_linker *l, gc_rule_id rule)
{
    const sfd_index *const index = &l->gids;
    GC_LIST(sfd_id_clash) clashes = {0};

    for (uint32_t first = 0, end = 0; first < index->count; first = end) {
        while (end < index->count && sfd_index_key(index, end) == sfd_index_key(index, first))
            end++;
        /* Old fonts give one stale id to dozens of glyphs, and one warning says it all. */
        const uint32_t others =
            rule == RULE_SFD_GID_DUPLICATE_V1 ? end - first > 1 : end - first - 1;

        for (uint32_t i = 0; i < others; i++) {
            sfd_id_clash clash = {sfd_index_value(index, first),
                                  sfd_index_value(index, first + 1 + i), 0};
            report_id(l, rule, &clash);
            *GC_APPEND(l->arena, clashes) = clash;
        }
    }
    if (clashes.count > 0 && rule == RULE_SFD_GID_DUPLICATE)
        sfd_follow_id_clashes(l, clashes.items, clashes.count);
    gc_release(l->arena, clashes.items);
}

/* The newest FontForge unencodes the glyph that it read first. A folder is read in any order. */
static bool strips_code(const sfd_linker *l, claim earlier, claim later, bool is_further)
{
    const sfd_glyph *const glyphs = l->face->glyphs.items;

    return !is_further && (glyphs[earlier.glyph].code != GC_NO_CODE ||
                           (l->font->is_directory && glyphs[later.glyph].code != GC_NO_CODE));
}

/* A slot shows one glyph, which costs a character only if two of them have different ones. */
static void check_slots(sfd_linker *l)
{
    const sfd_glyph *const glyphs = l->face->glyphs.items;
    claim holder = {0}; /* the first that has a code point, or else the first */

    for (uint32_t i = 0; i < l->slots.count; i++) {
        const uint32_t slot = sfd_index_key(&l->slots, i);
        const claim later = claim_of(l, RULE_SFD_SLOT_DUPLICATE, sfd_index_value(&l->slots, i));
        if (i == 0 || slot != sfd_index_key(&l->slots, i - 1)) {
            holder = later;
            continue;
        }
        const int32_t held = glyphs[holder.glyph].code;
        const int32_t code = glyphs[later.glyph].code;
        const bool hides_one = held != GC_NO_CODE && code != GC_NO_CODE && held != code;
        char what[sizeof "the slot 4294967295"];
        (void)snprintf(what, sizeof what, "the slot %" PRIu32, slot);
        const bool is_further = sfd_index_value(&l->slots, i) >= l->face->glyphs.count;
        const gc_rule_id rule = hides_one ? RULE_SFD_SLOT_DUPLICATE
                                : strips_code(l, holder, later, is_further) ? RULE_SFD_SLOT_TAKEN
                                                                            : RULE_SFD_SLOT_SHARED;
        report_clash(l, rule, holder, later, what);
        if (held == GC_NO_CODE && code != GC_NO_CODE)
            holder = later;
    }
}

/* Old versions of FontForge filled unused slots with these. Nothing can name or type one. */
static bool is_filler(const sfd_face *face, uint32_t index)
{
    const sfd_glyph *const glyph = &face->glyphs.items[index];

    return glyph->code == GC_NO_CODE && glyph->contours.count == 0 &&
           glyph->references.count == 0 && gc_is(sfd_glyph_name(face, index), ".notdef");
}

static void check_names(sfd_linker *l)
{
    for (uint32_t i = 0; i < l->face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &l->face->glyphs.items[i];
        const sfd_symbol *const name = &l->face->names.list.items[glyph->name];
        if (name->is_declared && name->value != i && !is_filler(l->face, i))
            report_clash(l, RULE_SFD_NAME_DUPLICATE, (claim){name->value, name->declared},
                         (claim){i, glyph->named}, "the name");
    }
}

static void check_codes(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    sfd_index *const codes = &l->codes;

    GC_RESERVE(l->arena, *codes, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++)
        if (face->glyphs.items[i].code != GC_NO_CODE)
            sfd_index_add(l->arena, codes, (uint32_t)face->glyphs.items[i].code, i);
    for (uint32_t i = 0; i < face->further_codes.count; i++)
        if (face->further_codes.items[i].selector == SFD_NONE)
            sfd_index_add(l->arena, codes, face->further_codes.items[i].code,
                          face->glyphs.count + i);
    sfd_index_sort(l->arena, codes);
    for (uint32_t first = 0, i = 1; i < codes->count; i++) {
        const gc_rule_id rule = RULE_SFD_CODE_DUPLICATE;
        char what[sizeof "the code point U+FFFFFFFF"];
        if (sfd_index_key(codes, i) != sfd_index_key(codes, first)) {
            first = i;
            continue;
        }
        (void)snprintf(what, sizeof what, "the code point U+%04" PRIX32, sfd_index_key(codes, i));
        report_clash(l, rule, claim_of(l, rule, sfd_index_value(codes, first)),
                     claim_of(l, rule, sfd_index_value(codes, i)), what);
    }
}

static void index_glyphs(sfd_linker *l)
{
    sfd_face *const face = l->face;

    GC_RESERVE(l->arena, l->gids, face->glyphs.count);
    GC_RESERVE(l->arena, l->slots, face->glyphs.count);
    for (uint32_t i = 0; i < face->glyphs.count; i++) {
        const sfd_glyph *const glyph = &face->glyphs.items[i];
        if (glyph->gid >= 0)
            sfd_index_add(l->arena, &l->gids, (uint32_t)glyph->gid, i);
        if (glyph->slot >= 0)
            sfd_index_add(l->arena, &l->slots, (uint32_t)glyph->slot, i);
    }
    sfd_index_sort(l->arena, &l->gids);
    for (uint32_t i = 0; i < face->further_slots.count; i++) {
        sfd_further_slot *const further = &face->further_slots.items[i];
        sfd_resolve(l, &further->to, SFD_BY_GID, RULE_SFD_DUPENC_TARGET, SFD_NONE);
        if (further->to.glyph != SFD_NONE)
            sfd_index_add(l->arena, &l->slots, (uint32_t)further->slot, face->glyphs.count + i);
    }
    sfd_index_sort(l->arena, &l->slots);
}

/* From here on, a further claim leads straight to its glyph too. */
static void settle(const sfd_linker *l, sfd_index *index, gc_rule_id rule)
{
    for (uint32_t i = 0; i < index->count; i++)
        if (sfd_index_value(index, i) >= l->face->glyphs.count)
            index->items[i] = (uint64_t)sfd_index_key(index, i) << 32 |
                              claim_of(l, rule, sfd_index_value(index, i)).glyph;
}

void sfd_check_duplicates(sfd_linker *l)
{
    /* Errors first, as a clash of two glyphs hides their later ones that are no more severe. */
    index_glyphs(l);
    if (!l->font->has_old_gids)
        check_ids(l, RULE_SFD_GID_DUPLICATE);
    check_slots(l);
    if (l->font->has_old_gids)
        check_ids(l, RULE_SFD_GID_DUPLICATE_V1);
    check_names(l);
    check_codes(l);
    settle(l, &l->slots, RULE_SFD_SLOT_DUPLICATE);
    settle(l, &l->codes, RULE_SFD_CODE_DUPLICATE);
}
