#ifndef GC_FON_FONT_H
#define GC_FON_FONT_H

#include "core/job.h"

/*
 * Decodes the one font, alone or a member, that has these bytes of the file to itself. Gives the
 * offset where it ends.
 */
uint32_t fon_decode_font(gc_job *job, uint32_t offset, uint32_t size);

#endif
