/* The bytes that sets of glyphs take in OpenType's layout tables. */
#ifndef GC_SFD_LINT_GLYPH_SETS_H
#define GC_SFD_LINT_GLYPH_SETS_H

#include "sfd/link/index.h"
#include "sfd/lint/linter.h"

/*
 * Sizes depend on the order of glyphs, which costs a sort. So a subtable is first measured without
 * `ids`, which gives an upper bound, and again with them only if that bound is too large.
 */
typedef struct sfd_sizer {
    const sfd_linter *b;
    const uint32_t *ids; /* from sfd_number_glyphs, or NULL */
    sfd_index set;       /* the set in hand, from a glyph's id to its class */
    uint64_t count;      /* of its glyphs */
} sfd_sizer;

/* A glyph that does not exist or is not generated is left out. */
void sfd_add_to_set(sfd_sizer *s, uint32_t glyph, uint32_t class);

/* Adds the glyphs of a range of the face's classes, which are numbered from 0. */
void sfd_add_classes_to_set(sfd_sizer *s, gc_range classes);

/* Each of these empties the set. */
uint64_t sfd_take_count(sfd_sizer *s);
uint64_t sfd_size_as_coverage(sfd_sizer *s);
uint64_t sfd_size_as_classes(sfd_sizer *s);

#endif
