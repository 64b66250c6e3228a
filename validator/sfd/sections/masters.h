/* Multiple masters. Spec: "Multiple Master fonts". */
#ifndef GC_SFD_SECTIONS_MASTERS_H
#define GC_SFD_SECTIONS_MASTERS_H

#include "sfd/sections/reader.h"

/* Reads a master, as a face of its own. */
void sfd_begin_master(const sfd_reader *r);
void sfd_end_master(const sfd_reader *r);

/* Checks the header's counts, once all masters were read. */
void sfd_count_masters(const sfd_reader *r);

#endif
