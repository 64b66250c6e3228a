/* The fix for a glyph whose slot is a negative number: the slot of its code point, if that is free.
 */
#ifndef GC_SFD_FIXES_NEGATIVE_SLOTS_H
#define GC_SFD_FIXES_NEGATIVE_SLOTS_H

#include "sfd/sections/facts.h"

/* Adds to the faults that reading and linting have reported. */
void sfd_fix_negative_slots(const sfd_face *face, gc_diagnostics *list);

#endif
