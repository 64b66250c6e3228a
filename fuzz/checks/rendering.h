/* What must hold of any drawn glyph. */
#ifndef FUZZ_CHECKS_RENDERING_H
#define FUZZ_CHECKS_RENDERING_H

#include "fuzz/checks/subject.h"

void fuzz_check_rendering(const gc_font *font, uint32_t choice);

#endif
