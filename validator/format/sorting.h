/*
 * One order for the lines and items that FontForge shuffles. It is sfdnormalize's order, so that
 * the fonts which that wrote need no change. What has a meaning, such as the order of two entries
 * for one subtable, is kept.
 */
#ifndef GC_FORMAT_SORTING_H
#define GC_FORMAT_SORTING_H

#include "sfd/document/digest.h"

typedef GC_LIST(gc_edit) format_edits;

typedef struct format_editor {
    gc_arena *arena;
    const gc_diagnostics *list;
    format_edits edits;
    GC_LIST(struct format_item) items; /* room for sorting */
} format_editor;

/* The text must last. */
static inline void format_replace(format_editor *editor, gc_span span, gc_bytes text)
{
    *GC_APPEND(editor->arena, editor->edits) = (gc_edit){.span = span, .text = text};
}

/* Whether the order of such statements is not kept. */
bool format_sorts(const sfd_node *statement);

/* Sorts the statements of a glyph or a header, and their lists. Gives how many moved. */
uint32_t format_sort_children(format_editor *editor, const sfd_node *parent);

#endif
