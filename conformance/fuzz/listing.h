/*
 * A GTF or FON is varied and shrunk as assembler text, in which offsets are labels and sizes and
 * checksums are computed. These run inside gc_arena_run.
 */
#ifndef CF_FUZZ_LISTING_H
#define CF_FUZZ_LISTING_H

#include "conformance/fuzz/editor.h"

extern const cf_editor cf_listing_editor;

#endif
