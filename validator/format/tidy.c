#include "format/tidy.h"

#include <stdio.h>

#include "format/proof.h"
#include "sfd/sections/layer_place.h"
#include "sfd/text/points.h"

typedef struct tidier {
    format_editor editor;
    gc_drops drops;
    gc_format_counts *counts;
    const gc_job *job;
} tidier;

static void delete_span(tidier *t, gc_span span, uint64_t *count)
{
    format_replace(&t->editor, span, gc_bytes_of(""));
    ++*count;
}

/* The counter for a statement or flag that is to go, or NULL if it stays. */
static uint64_t *reason_to_remove(const tidier *t, const sfd_node *node)
{
    if (sfd_has_flag(node, VOLATILE) ||
        (node->type == SFD_NODE_EDITOR_STATE && sfd_is_field(node, "is_open")))
        return &t->counts->editor_state;
    if (t->drops == 0 || !node->field)
        return NULL;
    const bool is_program =
        sfd_is_field(node, "tables") && format_is_program(sfd_node_text(sfd_child(node, "tag")));
    const gc_drop drop = is_program ? GC_DROP_INSTRUCTIONS : gc_drop_of_field(node->field);
    return t->drops >> drop & 1 ? &t->counts->dropped[drop] : NULL;
}

static void tidy_points(tidier *t, const sfd_node *points)
{
    const gc_bytes whole = sfd_text_at(t->editor.list, points->span);
    gc_bytes text = whole;

    for (sfd_point_ending ending; sfd_take_point_ending(&text, &ending);) {
        gc_span span = points->span;
        if (ending.flags & SFD_POINT_SELECTED) {
            char digits[sizeof "4294967295"];
            (void)snprintf(digits, sizeof digits, "%u",
                           (unsigned)(ending.flags & ~(uint32_t)SFD_POINT_SELECTED));
            span.offset = points->span.offset + (uint32_t)(ending.digits.data - whole.data);
            span.length = (uint32_t)ending.digits.size;
            format_replace(&t->editor, span,
                           gc_bytes_of(gc_copy_text(t->editor.arena, gc_bytes_of(digits))));
            t->counts->editor_state++;
        }
        if (ending.mask.size > 0 && (t->drops >> GC_DROP_HINTS & 1)) {
            span.offset = points->span.offset + (uint32_t)(ending.mask.data - whole.data);
            span.length = (uint32_t)ending.mask.size;
            delete_span(t, span, &t->counts->dropped[GC_DROP_HINTS]);
        }
    }
}

/* The line goes too if no flag is left. Says whether it does. */
static bool tidy_flags(tidier *t, const sfd_node *statement)
{
    bool is_empty = true;

    SFD_EACH_CHILD (flag, statement)
        is_empty &= reason_to_remove(t, flag) != NULL;
    SFD_EACH_CHILD (flag, statement) {
        uint64_t *const reason = reason_to_remove(t, flag);
        if (reason && !is_empty)
            delete_span(t, flag->span, reason);
        else if (reason)
            ++*reason;
    }
    if (is_empty)
        format_replace(&t->editor, sfd_lines_of(t->editor.list, statement), gc_bytes_of(""));
    t->counts->editor_state += statement->size == 1;
    return is_empty;
}

static void tidy_children(tidier *t, const sfd_node *parent);

/* Says whether the statement is removed. */
static bool tidy_statement(tidier *t, const sfd_node *statement)
{
    uint64_t *const reason = reason_to_remove(t, statement);

    if (reason) {
        delete_span(t, sfd_lines_of(t->editor.list, statement), reason);
        return true;
    }
    if (statement->keyword && sfd_is_field(statement, "flags"))
        return tidy_flags(t, statement);
    tidy_children(t, statement);
    return false;
}

static bool is_dropped_layer(const tidier *t, const sfd_node *statement)
{
    return format_drops_layer(t->job, t->drops, statement->layer);
}

/* The statement after a layer's lines, and through `is_kept` whether any of those stays. */
static const sfd_node *end_of_layer(const tidier *t, const sfd_node *name, const sfd_node *glyph,
                                    bool *is_kept)
{
    const sfd_node *next = sfd_after(name);

    *is_kept = name->size > 2;
    for (; next < sfd_after(glyph) && !sfd_names_layer(next); next = sfd_after(next))
        *is_kept |= next->type == SFD_NODE_STATEMENT && sfd_is_layered(next) &&
                    !reason_to_remove(t, next) && !is_dropped_layer(t, next);
    return next;
}

/*
 * FontForge names an empty layer only to say that it was validated, and takes what follows the name
 * for points. So a name goes with the last line of its layer.
 */
static bool is_emptied(const tidier *t, const sfd_node *name, const sfd_node *glyph)
{
    const sfd_node *const next = sfd_after(name);
    bool is_kept;

    if (next == sfd_after(glyph) || next->type != SFD_NODE_STATEMENT ||
        (!is_dropped_layer(t, name) && !reason_to_remove(t, next)))
        return false;
    end_of_layer(t, name, glyph, &is_kept);
    return !is_kept;
}

/* Whether removing this line would leave a layer's name before a line that FontForge then loses. */
static bool guards_next_line(const tidier *t, const sfd_node *before, const sfd_node *statement,
                             const sfd_node *glyph)
{
    const sfd_node *next = statement;

    if (!before || !before->keyword || !sfd_is_field(before, "layer") ||
        !reason_to_remove(t, statement))
        return false;
    while (next < sfd_after(glyph) && reason_to_remove(t, next))
        next = sfd_after(next);
    return next < sfd_after(glyph) && next->type == SFD_NODE_STATEMENT && next->keyword &&
           !sfd_may_follow_layer_name(next->keyword);
}

static void tidy_glyph(tidier *t, const sfd_node *glyph)
{
    const sfd_node *last_kept = NULL;

    SFD_EACH_CHILD (statement, glyph) {
        if (statement->type != SFD_NODE_STATEMENT)
            continue;
        const bool names_layer = sfd_names_layer(statement);
        if (names_layer && is_emptied(t, statement, glyph))
            format_replace(&t->editor, sfd_lines_of(t->editor.list, statement), gc_bytes_of(""));
        else if (!names_layer && is_dropped_layer(t, statement) && sfd_is_layered(statement))
            delete_span(t, sfd_lines_of(t->editor.list, statement),
                        &t->counts->dropped[GC_DROP_BACKGROUND]);
        else if (guards_next_line(t, last_kept, statement, glyph) || !tidy_statement(t, statement))
            last_kept = statement;
    }
}

static void tidy_children(tidier *t, const sfd_node *parent)
{
    SFD_EACH_CHILD (node, parent) {
        if (sfd_is_glyph(node)) {
            tidy_glyph(t, node);
            t->counts->sorted += format_sort_children(&t->editor, node);
        } else if (node->type == SFD_NODE_STATEMENT) {
            tidy_statement(t, node);
        } else if (node->type == SFD_NODE_POINTS) {
            tidy_points(t, node);
        } else if (node->type == SFD_NODE_EDITOR_STATE && sfd_is_field(node, "selection") &&
                   gc_is(sfd_text_at(t->editor.list, node->span), "S")) {
            format_replace(&t->editor, node->span, gc_bytes_of("N"));
            t->counts->editor_state++;
        }
    }
}

format_edits format_tidy(gc_arena *arena, const gc_job *job, gc_drops drops,
                         gc_format_counts *counts)
{
    const sfd_font *const font = job->sfd;
    const sfd_node *const nodes = font->tree.nodes.items;
    tidier t = {{.arena = arena, .list = &job->diagnostics}, drops, counts, job};

    for (uint32_t i = 0; i < font->tree.nodes.count; i += nodes[i].size)
        tidy_children(&t, &nodes[i]);
    for (uint32_t f = 0; f < font->faces.count; f++) {
        const sfd_face *const face = font->faces.items[f];
        for (uint32_t i = 0; i < face->headers.count; i++)
            if (face->headers.items[i]->node != SFD_NONE)
                counts->sorted +=
                    format_sort_children(&t.editor, &nodes[face->headers.items[i]->node]);
    }
    return t.editor.edits;
}
