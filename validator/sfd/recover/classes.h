/* Tells the lines of a kerning class apart when their number or a length is wrong. */
#ifndef GC_SFD_RECOVER_CLASSES_H
#define GC_SFD_RECOVER_CLASSES_H

#include "core/bytes.h"

bool sfd_looks_like_class(gc_bytes line, bool is_due);

#endif
