/* Code page 850, the Psion's character set. */
#ifndef GC_CORE_CP850_H
#define GC_CORE_CP850_H

#include "core/font.h"

/* These give GC_NO_CODE when there is no such character. */
int32_t gc_cp850_to_unicode(uint32_t code);
int32_t gc_unicode_to_cp850(uint32_t code);

#endif
