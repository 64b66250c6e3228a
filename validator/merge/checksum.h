/*
 * A sum over the values of a font, each with its glyph, its layer and the names that it refers to.
 * A pass adds up what it means to write, and its result must read back to the same sum.
 */
#ifndef GC_MERGE_CHECKSUM_H
#define GC_MERGE_CHECKSUM_H

#include "merge/uses.h"

/* Adds a piece of that side to the pass's sum, under the names that the result has. */
void merge_add_to_checksum(merger *m, gc_merge_side side, merge_piece piece);

/* The same for one name in a list of glyphs, and for what is decided of each glyph in the face. */
void merge_add_name_to_checksum(merger *m, gc_bytes name);
void merge_add_glyphs_to_checksum(merger *m);

uint64_t merge_checksum_of(const gc_job *result);

#endif
