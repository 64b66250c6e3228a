/* The parts of an SFD's document that a decoder describes, and how they are held to ours. */
#ifndef FUZZ_KIT_DOCUMENT_H
#define FUZZ_KIT_DOCUMENT_H

#include "description.h"

/* The first difference, whose part is a field such as "glyphs[].kerns[].amount". */
fuzz_difference fuzz_compare_document(const gtfcheck_node *ours, const gtfcheck_fuzz_font *theirs);

void fuzz_free_document(gtfcheck_fuzz_font *font);

#endif
