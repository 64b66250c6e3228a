/* Builds the font model from a layout. It reports nothing, so it cannot change a check's result. */
#ifndef GC_GTF_DECODE_MODEL_H
#define GC_GTF_DECODE_MODEL_H

#include "gtf/layout.h"

void gtf_build_model(const gtf_layout *layout, gc_font *font);

/* Fills font->original, from a layout that the strict reader accepted. */
void gtf_keep_original(const gtf_layout *layout, gc_font *font);

#endif
