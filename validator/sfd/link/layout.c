/* Lookups, subtables and anchor classes, against each other and against their uses. */
#include <inttypes.h>

#include "sfd/link/checks.h"

#define ANY_TYPE UINT32_MAX

enum {
    USE_MARK_SET = 1 << 4
};

/* What is known of a lookup's or subtable's name. It is kept with the first that has the name. */
typedef struct declaration {
    uint32_t types; /* a set, as the name may be declared twice */
    bool is_repeated;
    const sfd_subtable_use *filler;
    uint32_t last_user; /* a glyph, from 1 */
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
    sfd_relate(t->l->list, diagnostic, symbol->declared, "the first is here");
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

static void check_subtable_use(const layout *t, const sfd_subtable_use *use)
{
    const sfd_subtable *const subtable = &t->face->subtables.items[use->subtable];
    const gc_bytes name = sfd_name_of(&t->face->names, subtable->name);
    declaration *const declared = &t->subtables[use->subtable];

    if (!(declared->types & use->types)) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(t->l, use->glyph, RULE_SFD_SUBTABLE_TYPE, use->span,
                          "subtable \"%.*s\" is for %s, but this needs one for %s", GC_QUOTE(name),
                          sfd_name_of_types(declared->types), sfd_name_of_types(use->types));
        sfd_relate(t->l->list, diagnostic, subtable->named, "it is declared here");
        /* If the Lookup line is what is wrong, every further use would repeat the fault. */
        declared->types |= use->types;
    } else if (use->block.length > 0 && !declared->filler) {
        declared->filler = use;
    } else if (use->block.length > 0 && !declared->is_repeated) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(t->l, SFD_NONE, RULE_SFD_SUBTABLE_REUSED, use->span,
                          "subtable \"%.*s\" is already filled", GC_QUOTE(name));
        sfd_relate(t->l->list, diagnostic, declared->filler->span, "by this block");
    }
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
    sfd_relate(t->l->list, diagnostic, t->face->lookups.items[index].named, "it is declared here");
    t->lookups[index].types |= table;
}

/* With no groups of the kind at all, one report says all there is to say. */
static void check_mark_uses(const layout *t, sfd_mark_kind kind)
{
    const sfd_count declared = t->face->marks[kind].count;

    for (uint32_t i = 0; i < t->face->lookups.count; i++) {
        const sfd_lookup *const lookup = &t->face->lookups.items[i];
        const uint32_t index =
            kind == SFD_MARK_CLASSES ? lookup->flags >> 8 & 0xFF : lookup->flags >> 16;
        const bool is_used =
            kind == SFD_MARK_CLASSES ? index != 0 : (lookup->flags & USE_MARK_SET) != 0;
        if (!is_used || index < declared.value)
            continue;
        gc_diagnostic *const diagnostic =
            sfd_report_in(t->l, SFD_NONE, RULE_SFD_MARK_CLASS_UNDECLARED, lookup->flags_span,
                          "these flags choose mark %s %" PRIu32
                          ", but they are numbered from 0, and their count is %" PRId64,
                          kind == SFD_MARK_CLASSES ? "class" : "set", index, declared.value);
        sfd_relate(t->l->list, diagnostic, declared.span, "their number is given here");
        if (declared.span.length == 0)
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
