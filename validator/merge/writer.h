/* Writes text of either side into the result, with the names and numbers that the result has. */
#ifndef GC_MERGE_WRITER_H
#define GC_MERGE_WRITER_H

#include "merge/uses.h"

static inline merge_file *merge_current_file(const merger *m)
{
    return &m->pass->files.items[m->pass->files.count - 1];
}

void merge_write(merger *m, gc_bytes text);
void merge_write_number(merger *m, int64_t number);

/* Text of that side as it stands, but with our line ends. */
void merge_copy(merger *m, gc_merge_side side, gc_span span);

/* The text of a span, in which those nodes get their new names and numbers. */
void merge_write_span(merger *m, gc_merge_side side, gc_span span, merge_piece nodes,
                      const sfd_node *statement);

/* The blank lines before a statement. Call it before anything of the statement is written. */
void merge_begin_statement(merger *m, gc_merge_side side, const sfd_node *statement);

/* Whole statements, with the blank lines before them. */
void merge_write_statements(merger *m, gc_merge_side side, merge_piece piece);

/* The blanks before a list or an item, with the backslash of each line that is continued there. */
gc_span merge_gap_before(const merger *m, gc_merge_side side, const sfd_node *item);

/* The gap before an item of a list, or at least a space unless it is the first. */
void merge_begin_item(merger *m, gc_merge_side side, const sfd_node *item, bool is_first);

/* The name of a glyph that that side calls so. */
gc_bytes merge_new_name(const merger *m, gc_merge_side side, gc_bytes name);

/* A state of the file to go back to. */
typedef struct merge_mark {
    uint32_t size, boundaries;
    uint64_t checksum;
    merge_bare_layer bare_layer;
} merge_mark;

merge_mark merge_mark_file(const merger *m);
void merge_rewind_file(merger *m, merge_mark mark);

/* Adds to the first count that was written after the mark, which was that node of that side. */
void merge_correct_count(merger *m, merge_mark before_count, const sfd_node *count, int64_t change);

#endif
