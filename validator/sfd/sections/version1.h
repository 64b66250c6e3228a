/* Version 1's stand-ins for a subtable. */
#ifndef GC_SFD_SECTIONS_VERSION1_H
#define GC_SFD_SECTIONS_VERSION1_H

#include "sfd/sections/reader.h"

void sfd_read_script_index(const sfd_reader *r);

/* Flags, a script index and a feature, each optional. */
void sfd_read_old_feature(const sfd_reader *r);

#endif
