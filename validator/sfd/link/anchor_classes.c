/*
 * AnchorClass2 is pairs of a class and a subtable. In early 2014 FontForge wrote nothing for a
 * class that had no subtable, so the pairs fall out of step and each second class is read as a
 * subtable.
 */

#include "sfd/link/checks.h"

/* A quoted string of the line. */
typedef struct item {
    gc_bytes text;
    gc_span span;
} item;

typedef GC_LIST(item) items;

static bool is_subtable(const sfd_face *face, gc_bytes name)
{
    return name.size == 0 ||
           face->names.list.items[sfd_find_symbol(&face->names, SFD_SUBTABLE, name)].is_declared;
}

/* At that time each string had a space behind it, and a subtable one more before it. */
static bool is_spaced_as_two_classes(const sfd_linker *l, const sfd_anchor_class *pair)
{
    const gc_span second = pair->subtable_span;
    const gc_bytes text = l->list->sources.items[second.source].bytes;
    const size_t end = (size_t)second.offset + second.length;

    return !pair->has_empty_subtable &&
           second.offset == pair->named.offset + pair->named.length + 1 &&
           gc_u8(text, end) == ' ' && gc_is_line_end(gc_u8(text, end + 1));
}

/* A subtable that is only misspelt, or whose Lookup line is lost, leaves none of these signs. */
static bool is_out_of_step(const sfd_linker *l)
{
    const sfd_face *const face = l->face;
    const sfd_symbols *const names = &face->names;
    bool has_failed = false;
    bool has_sign = false;

    for (uint32_t i = 0; i < face->anchor_classes.count; i++) {
        const sfd_anchor_class *const pair = &face->anchor_classes.items[i];
        has_sign |= pair->subtable_span.length == 0;
        if (pair->subtable == 0 || names->list.items[pair->subtable].is_declared)
            continue;
        has_failed = true;
        has_sign |= is_spaced_as_two_classes(l, pair);
        const uint32_t as_class =
            sfd_find_symbol(names, SFD_ANCHOR_CLASS, sfd_name_of(names, pair->subtable));
        has_sign |= as_class != 0 && !names->list.items[as_class].is_declared;
    }
    return has_failed && has_sign;
}

static items list_items(const sfd_linker *l)
{
    const sfd_face *const face = l->face;
    items found = {0};

    for (uint32_t i = 0; i < face->anchor_classes.count; i++) {
        const sfd_anchor_class *const pair = &face->anchor_classes.items[i];
        *GC_APPEND(l->arena, found) = (item){sfd_name_of(&face->names, pair->name), pair->named};
        if (pair->subtable_span.length > 0)
            *GC_APPEND(l->arena, found) =
                (item){sfd_name_of(&face->names, pair->subtable), pair->subtable_span};
    }
    return found;
}

/* Reports the first class that is read as a subtable, with all of them as its subjects. */
static gc_diagnostic *report_misread(sfd_linker *l)
{
    sfd_face *const face = l->face;
    gc_diagnostic *diagnostic = NULL;
    bool is_first = true;

    for (uint32_t i = 0; i < face->anchor_classes.count; i++) {
        const sfd_anchor_class *const pair = &face->anchor_classes.items[i];
        sfd_symbol *const misread = &face->names.list.items[pair->subtable];
        if (pair->subtable == 0 || misread->is_declared)
            continue;
        if (is_first)
            diagnostic = sfd_report_in(
                l, SFD_NONE, RULE_SFD_ANCHOR_CLASS_UNPAIRED, pair->subtable_span,
                "anchor class \"%.*s\" has no subtable after it, so FontForge takes \"%.*s\" for "
                "one, and drops anchors",
                GC_QUOTE(sfd_name_of(&face->names, pair->name)), GC_QUOTE(misread->name));
        is_first = false;
        misread->is_explained = true;
        gc_add_subject_name(l->list, diagnostic, misread->name);
    }
    return diagnostic;
}

static void forget_classes(sfd_face *face)
{
    for (uint32_t i = 0; i < face->anchor_classes.count; i++)
        face->names.list.items[face->anchor_classes.items[i].name].is_declared = false;
    face->anchor_classes.count = 0;
}

/* `subtable` is NULL for a class that has none. */
static void add_class(sfd_linker *l, const item *name, const item *subtable)
{
    sfd_face *const face = l->face;
    const sfd_anchor_class added = {
        .name = sfd_symbol_for(&face->names, SFD_ANCHOR_CLASS, name->text),
        .subtable = subtable ? sfd_find_symbol(&face->names, SFD_SUBTABLE, subtable->text) : 0,
        .named = name->span,
        .has_empty_subtable = !subtable || subtable->text.size == 0,
    };

    sfd_declare(&face->names, added.name, added.named, face->anchor_classes.count);
    face->names.list.items[added.name].is_explained = true;
    *GC_APPEND(l->arena, face->anchor_classes) = added;
}

void sfd_check_anchor_classes(sfd_linker *l)
{
    if (l->face->lost.header || l->face->lost.declarations.count > 0 || !is_out_of_step(l))
        return;
    const items line = list_items(l);
    gc_diagnostic *const diagnostic = report_misread(l);
    const bool reads_as_meant = gc_is_unsuppressed(l->list, RULE_SFD_ANCHOR_CLASS_UNPAIRED);

    if (reads_as_meant)
        forget_classes(l->face);
    for (uint32_t i = 0; i < line.count; i++) {
        const item *const name = &line.items[i];
        const bool is_paired = i + 1 < line.count && is_subtable(l->face, name[1].text);
        if (!is_paired)
            gc_add_edit(l->list, diagnostic, GC_FIX_SAFE,
                        (gc_span){name->span.source, name->span.offset + name->span.length, 0},
                        gc_bytes_of(" \"\""));
        if (reads_as_meant)
            add_class(l, name, is_paired ? name + 1 : NULL);
        i += is_paired;
    }
    gc_release(l->arena, line.items);
}
