/* Lookups, subtables and anchor classes, against each other and against their uses. */
#include <inttypes.h>

#include "sfd/link/checks.h"
#include "sfd/text/edits.h"

#define ANY_TYPE UINT32_MAX

/* What is known of a lookup's or subtable's name. It is kept with the first that has the name. */
typedef struct declaration {
    uint32_t types;   /* a set, as the name may be declared twice */
    bool is_repeated; /* declared or filled twice, and reported so */
    const sfd_subtable_use *filler;
} declaration;

typedef struct layout {
    sfd_linker *l;
    const sfd_face *face;
    declaration *lookups, *subtables;
} layout;

static uint32_t types_of(const sfd_lookup *lookup)
{
    return lookup->type != 0 ? sfd_types_between(lookup->type, lookup->type) : ANY_TYPE;
}

static void report_second(const layout *t, const char *kind, uint32_t name, gc_span span)
{
    const sfd_symbol *const symbol = &t->face->names.list.items[name];
    gc_diagnostic *const diagnostic =
        sfd_report_in(t->l, SFD_NONE, RULE_SFD_DECLARATION_DUPLICATE, span,
                      "a second %s is named \"%.*s\"", kind, GC_QUOTE(symbol->name));
    gc_add_subject_name(t->l->list, diagnostic, symbol->name);
    sfd_relate(t->l->list, diagnostic, symbol->declared, "the first is here");
    /* The whole line goes with its lookup. */
    if (symbol->space == SFD_LOOKUP)
        sfd_delete_if_repeated(t->l->list, diagnostic, symbol->declared, span);
}

static void check_declarations(const layout *t)
{
    const sfd_face *const face = t->face;

    for (uint32_t i = 0; i < face->lookups.count; i++) {
        const sfd_lookup *const lookup = &face->lookups.items[i];
        const uint32_t first = sfd_meaning_of(&face->names, lookup->name);
        if (first == SFD_NONE)
            continue;
        t->lookups[first].types |= types_of(lookup);
        if (first != i)
            report_second(t, "lookup", lookup->name, lookup->named);
    }
    for (uint32_t i = 0; i < face->subtables.count; i++) {
        const sfd_subtable *const subtable = &face->subtables.items[i];
        const uint32_t first = sfd_meaning_of(&face->names, subtable->name);
        t->subtables[first].types |= types_of(&face->lookups.items[subtable->lookup]);
        t->subtables[first].is_repeated = first != i;
        if (first != i)
            report_second(t, "subtable", subtable->name, subtable->named);
    }
    /* FontForge itself repeats anchor classes that are in no subtable, and nothing is lost. */
    for (uint32_t i = 0; i < face->anchor_classes.count; i++) {
        const sfd_anchor_class *const anchors = &face->anchor_classes.items[i];
        if (sfd_meaning_of(&face->names, anchors->name) != i && !anchors->has_empty_subtable)
            report_second(t, "anchor class", anchors->name, anchors->named);
    }
}

/* A lookup of lists of glyphs takes any list, even of one, and is generated as its type says. */
static bool are_mixed_up(uint32_t types, uint32_t needed)
{
    const uint32_t lists = sfd_types_between(SFD_MULTIPLE_SUB, SFD_ALTERNATE_SUB);
    return (types & lists) && (needed & sfd_types_between(SFD_SINGLE_SUB, SFD_ALTERNATE_SUB));
}

static void report_type(const layout *t, const sfd_subtable_use *use, gc_bytes name)
{
    declaration *const declared = &t->subtables[use->subtable];
    const gc_rule_id rule = are_mixed_up(declared->types, use->types) ? RULE_SFD_SUBTABLE_TYPE_MIXED
                                                                      : RULE_SFD_SUBTABLE_TYPE;
    gc_diagnostic *const diagnostic = sfd_report_in(
        t->l, use->glyph, rule, use->span, "subtable \"%.*s\" is for %s, but this needs one for %s",
        GC_QUOTE(name), sfd_name_of_types(declared->types), sfd_name_of_types(use->types));

    gc_add_subject_name(t->l->list, diagnostic, name);
    sfd_relate(t->l->list, diagnostic, t->face->subtables.items[use->subtable].named,
               "it is declared here");
    /* If the Lookup line is what is wrong, every further use would repeat the fault. */
    if (gc_is_unsuppressed(t->l->list, rule))
        declared->types |= use->types;
}

static void report_refill(const layout *t, const sfd_subtable_use *use, gc_bytes name)
{
    gc_diagnostics *const list = t->l->list;
    const sfd_subtable_use *const first = t->subtables[use->subtable].filler;
    const bool is_alike = sfd_are_same_lines(list, first->block, use->block);
    gc_diagnostic *const diagnostic = sfd_report_in(
        t->l, SFD_NONE, is_alike ? RULE_SFD_SUBTABLE_REPEATED : RULE_SFD_SUBTABLE_REUSED, use->span,
        "subtable \"%.*s\" is already filled%s", GC_QUOTE(name),
        is_alike ? " with just the same" : "");

    gc_add_subject_name(list, diagnostic, name);
    sfd_relate(list, diagnostic, first->span, "by this block");
    if (is_alike)
        sfd_delete_lines(list, diagnostic, GC_FIX_SAFE, use->block);
    else
        t->subtables[use->subtable].is_repeated =
            gc_is_unsuppressed(list, RULE_SFD_SUBTABLE_REUSED);
}

static void check_subtable_use(const layout *t, const sfd_subtable_use *use)
{
    const gc_bytes name =
        sfd_name_of(&t->face->names, t->face->subtables.items[use->subtable].name);
    declaration *const declared = &t->subtables[use->subtable];

    if (!(declared->types & use->types))
        report_type(t, use, name);
    else if (use->block.length > 0 && !declared->filler)
        declared->filler = use;
    else if (use->block.length > 0 && !declared->is_repeated)
        report_refill(t, use, name);
}

/* A lookup can call only those of its own table. */
static void check_call(const layout *t, const sfd_call *call)
{
    const bool positions = call->caller >= SFD_SINGLE_POS;
    const uint32_t table = positions ? sfd_types_between(SFD_SINGLE_POS, SFD_MAC_KERN)
                                     : sfd_types_between(SFD_SINGLE_SUB, SFD_MAC_INSERT);
    const uint32_t index = sfd_meaning_of(&t->face->names, call->lookup);

    if (index == SFD_NONE || call->caller == 0 || (t->lookups[index].types & table))
        return;
    gc_diagnostic *const diagnostic = sfd_report_in(
        t->l, SFD_NONE, RULE_SFD_LOOKUP_TYPE, call->span,
        "lookup \"%.*s\" is for %s; expected one that %s",
        GC_QUOTE(sfd_name_of(&t->face->names, call->lookup)),
        sfd_name_of_types(t->lookups[index].types), positions ? "positions" : "substitutes");
    gc_add_subject_name(t->l->list, diagnostic, sfd_name_of(&t->face->names, call->lookup));
    sfd_relate(t->l->list, diagnostic, t->face->lookups.items[index].named, "it is declared here");
    if (gc_is_unsuppressed(t->l->list, RULE_SFD_LOOKUP_TYPE))
        t->lookups[index].types |= table;
}

/* Other lookups choose an empty class on purpose, to pass over marks. */
static void check_has_marks(const layout *t, const sfd_lookup *lookup, sfd_mark_kind kind,
                            uint32_t index)
{
    const sfd_mark_groups groups = t->face->marks[kind];
    const uint32_t unlisted = kind == SFD_MARK_CLASSES; /* class 0 has no line */
    if (lookup->type < SFD_MARK_TO_BASE || lookup->type > SFD_MARK_TO_MARK ||
        groups.classes.count + unlisted != groups.count.value || lookup->is_damaged)
        return;
    const sfd_class *const group = &t->face->classes.items[groups.classes.first + index - unlisted];
    if (group->mentions.count > 0 || group->length.value > 0)
        return;

    gc_diagnostic *const diagnostic =
        sfd_report_in(t->l, SFD_NONE, RULE_SFD_CLASS_EMPTY, lookup->flags_span,
                      "these flags choose mark %s %" PRIu32
                      ", which has no glyphs, so the lookup attaches no mark",
                      kind == SFD_MARK_CLASSES ? "class" : "set", index);
    gc_add_subject_name(t->l->list, diagnostic, sfd_name_of(&t->face->names, lookup->name));
    sfd_relate(t->l->list, diagnostic, group->line, "it is here");
}

/* With no groups of the kind at all, one report says all there is to say. */
static void check_mark_uses(const layout *t, sfd_mark_kind kind)
{
    const sfd_count declared = t->face->marks[kind].count;
    const gc_rule_id rule =
        kind == SFD_MARK_CLASSES ? RULE_SFD_MARK_CLASS_FLAG : RULE_SFD_MARK_CLASS_UNDECLARED;

    for (uint32_t i = 0; i < t->face->lookups.count; i++) {
        const sfd_lookup *const lookup = &t->face->lookups.items[i];
        const uint32_t index =
            kind == SFD_MARK_CLASSES ? lookup->flags >> 8 & 0xFF : lookup->flags >> 16;
        const bool is_used =
            kind == SFD_MARK_CLASSES ? index != 0 : (lookup->flags & SFD_USES_MARK_SET) != 0;
        if (!is_used)
            continue;
        if (index < declared.value) {
            check_has_marks(t, lookup, kind, index);
            continue;
        }
        gc_diagnostic *const diagnostic =
            sfd_report_in(t->l, SFD_NONE, rule, lookup->flags_span,
                          "these flags choose mark %s %" PRIu32
                          ", but they are numbered from 0, and their count is %" PRId64,
                          kind == SFD_MARK_CLASSES ? "class" : "set", index, declared.value);
        gc_add_subject_number(t->l->list, diagnostic, index);
        sfd_relate(t->l->list, diagnostic, declared.span, "their number is given here");
        if (declared.span.length == 0 && gc_is_unsuppressed(t->l->list, rule))
            return;
    }
}

void sfd_check_layout(sfd_linker *l)
{
    const sfd_face *const face = l->face;
    const layout t = {l, face, gc_allocate(l->arena, face->lookups.count, sizeof(declaration)),
                      gc_allocate(l->arena, face->subtables.count, sizeof(declaration))};

    check_declarations(&t);
    for (uint32_t i = 0; i < face->subtable_uses.count; i++)
        check_subtable_use(&t, &face->subtable_uses.items[i]);
    for (uint32_t i = 0; i < face->calls.count; i++)
        check_call(&t, &face->calls.items[i]);
    if (sfd_is_whole(l)) {
        check_mark_uses(&t, SFD_MARK_CLASSES);
        check_mark_uses(&t, SFD_MARK_SETS);
    }
}
