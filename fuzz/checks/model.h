/* What must hold of the model of any font. */
#ifndef FUZZ_CHECKS_MODEL_H
#define FUZZ_CHECKS_MODEL_H

#include "fuzz/checks/subject.h"

void fuzz_check_model(const gc_font *font);

/* Codes, metrics, outlines from the pen, and bitmaps: what both GTF and FON keep. */
void fuzz_check_same_glyphs(const gc_font *a, const gc_font *b, const char *cause);

#endif
