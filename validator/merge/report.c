#include "merge/report.h"

#include <stdio.h>

#include "merge/entities.h"

enum {
    TEXT_MAX = 400,
    VALUE_MAX = 60
};

static const char *print(merger *m, const char *format, va_list arguments) GC_PRINTF(2, 0);

static const char *print(merger *m, const char *format, va_list arguments)
{
    char text[TEXT_MAX];

    (void)vsnprintf(text, sizeof text, format, arguments);
    return gc_copy_text(m->arena, gc_bytes_of(text));
}

const char *merge_print(merger *m, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const char *const text = print(m, format, arguments);
    va_end(arguments);
    return text;
}

gc_conflict *merge_note_conflict(merger *m, gc_conflict_kind kind, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const gc_conflict conflict = {
        .kind = kind,
        .glyph = m->glyph ? gc_copy_text(m->arena, merge_name_of(m->glyph)) : NULL,
        .subject = print(m, format, arguments)};
    va_end(arguments);
    gc_conflict *const added = GC_APPEND(m->arena, m->pass->conflicts);
    *added = conflict;
    return added;
}

gc_conflict *merge_note_entity(merger *m, gc_conflict_kind kind, const merge_entity *entity,
                               const char *part)
{
    static const char *const nouns[MERGE_KINDS] = {
        "glyph", "lookup", "subtable", "anchor class", "layer", "mark class", "mark set"};
    const gc_bytes name = merge_name_of(entity);
    gc_conflict *conflict;

    if (entity->kind == MERGE_GLYPH) {
        conflict = merge_note_conflict(m, kind, "%s", part ? part : nouns[MERGE_GLYPH]);
        conflict->glyph = gc_copy_text(m->arena, name);
    } else {
        conflict = merge_note_conflict(m, kind, "%s%s%s \"%.*s\"", part ? part : "",
                                       part ? " of " : "", nouns[entity->kind], GC_QUOTE(name));
    }
    conflict->deleter = merge_deleter(entity);
    return conflict;
}

void merge_note_layer(merger *m, const merge_entity *layer)
{
    if (layer && layer->number == SFD_FORE)
        merge_note_conflict(m, GC_BOTH_CHANGED,
                            "outline, with its references, hints and instructions");
    else if (layer && layer->number == SFD_BACK)
        merge_note_conflict(m, GC_BOTH_CHANGED, "background");
    else
        merge_note_conflict(m, GC_BOTH_CHANGED, "layer \"%.*s\"",
                            GC_QUOTE(layer ? merge_name_of(layer) : gc_bytes_of("?")));
}

static gc_bytes text_of(const merger *m, gc_merge_side side, const sfd_node *leaf)
{
    const merge_entity *const entity = merge_entity_of(m->face, side, leaf);

    if (entity)
        return merge_name_of(entity);
    return sfd_has_text(leaf) ? sfd_node_text(leaf) : sfd_text_at(merge_list(m, side), leaf->span);
}

/* Its field, and the values that say which one it is. */
static const char *subject_of(merger *m, gc_merge_side side, const sfd_node *node)
{
    static const char *const identifiers[] = {"second", "class",    "glyph", "key",     "name",
                                              "tag",    "language", "size",  "subtable"};
    static const char *const singulars[][2] = {{"kerns", "kern with"},
                                               {"pairs", "pair with"},
                                               {"anchors", "anchor"},
                                               {"substitutions", "substitution in"},
                                               {"positionings", "positioning in"},
                                               {"lookups", "lookup"},
                                               {"subtables", "subtable"},
                                               {"features", "feature"},
                                               {"anchor_classes", "anchor class"},
                                               {"contexts", "rules of"},
                                               {"private", "Private"},
                                               {"bitmaps", "bitmap of"},
                                               {"strikes", "strike"},
                                               {"properties", "property"},
                                               {"tables", "table"},
                                               {"names", "names in language"}};
    const char *field = node->field ? node->field : "text that could not be read";

    for (size_t i = 0; i < GC_COUNT(singulars); i++)
        field = sfd_is_field(node, singulars[i][0]) ? singulars[i][1] : field;
    char *const words = gc_copy_text(m->arena, gc_bytes_of(field));
    const char *subject = words;
    bool is_identified = false;

    for (char *at = words; (at = strpbrk(at, "._"));)
        *at = ' ';
    for (size_t i = 0; i < GC_COUNT(identifiers) && !sfd_is_leaf(node); i++) {
        const sfd_node *const leaf = sfd_child(node, identifiers[i]);
        if (!leaf || !sfd_is_leaf(leaf) || sfd_is_field(node, identifiers[i]))
            continue;
        subject = merge_print(m, is_identified ? "%s (%.*s)" : "%s %.*s", subject,
                              GC_QUOTE(text_of(m, side, leaf)));
        is_identified = true;
    }
    return subject;
}

/* Its values as they are written, if they are short. */
static const char *value_of(merger *m, gc_merge_side side, const sfd_node *node)
{
    const sfd_node *const amount = sfd_is_leaf(node) ? NULL : sfd_child(node, "amount");
    gc_span span = node->span;

    if (node->size > 1) {
        const sfd_node *first = amount ? amount : node + 1;
        while (first + 1 < sfd_after(node) &&
               (first->type >= SFD_NODE_SUBTABLE_NAME && first->type <= SFD_NODE_COUNT))
            first++;
        span = sfd_span_through(first->span, amount && !sfd_child(node, "device")
                                                 ? amount->span
                                                 : sfd_after(node)[-1].span);
    }
    const gc_bytes text = sfd_text_at(merge_list(m, side), span);
    if (text.size > VALUE_MAX || text.size == 0 || memchr(text.data, '\n', text.size) ||
        memchr(text.data, '\r', text.size))
        return NULL;
    return gc_copy_text(m->arena, text);
}

void merge_note_nodes(merger *m, const sfd_node *const nodes[GC_MERGE_SIDES])
{
    const gc_merge_side side = nodes[GC_OURS] ? GC_OURS : GC_THEIRS;
    const bool is_deleted = !nodes[GC_OURS] || !nodes[GC_THEIRS];
    const gc_conflict_kind kind = is_deleted       ? GC_CHANGED_AND_DELETED
                                  : nodes[GC_BASE] ? GC_BOTH_CHANGED
                                                   : GC_BOTH_ADDED;
    gc_conflict *const conflict =
        merge_note_conflict(m, kind, "%s", subject_of(m, side, nodes[side]));

    conflict->deleter = is_deleted ? gc_other_side(side) : GC_BASE;
    for (gc_merge_side each = GC_BASE; each < GC_MERGE_SIDES; each++)
        conflict->values[each] = nodes[each] ? value_of(m, each, nodes[each]) : NULL;
}
