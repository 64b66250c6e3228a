/* Reads, on demand, what the tree leaves as spans. The values are read as they were the first time.
 */
#ifndef GC_SFD_SECTIONS_EXPAND_H
#define GC_SFD_SECTIONS_EXPAND_H

#include "sfd/sections/glyph_facts.h"
#include "sfd/text/points.h"

/* Its parts point at each other, so it must not be moved. */
typedef struct sfd_expander {
    gc_diagnostics silent; /* the faults have been reported once */
    sfd_log log;
    sfd_scanner in;
    sfd_tree tree;
    sfd_builder builder;
} sfd_expander;

/* The diagnostics are those of the job that read the font. */
void sfd_init_expander(sfd_expander *e, gc_arena *arena, const gc_diagnostics *list);

/* Starts on the lines of a span. */
void sfd_expand_lines(sfd_expander *e, gc_span span);

/* Reads the next line of points; false at the end. If it cannot be read, its verb is 0. */
bool sfd_next_point(sfd_expander *e, sfd_point_line *line);

/* Reads the next instruction, or else the next operand, and leaves the word empty. */
bool sfd_next_instruction(sfd_expander *e, gc_bytes *word, int64_t *operand);

/* Gives a list of the stems, which lasts until the next call. What follows it was not read. */
const sfd_node *sfd_expand_stems(sfd_expander *e, const sfd_node *stems, sfd_stem_kind kind);

/* `bytes` has room for as many as the node says. */
void sfd_expand_data(sfd_expander *e, const sfd_node *data, uint8_t *bytes);

#endif
