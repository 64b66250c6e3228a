/* The start and the end of each file, and the first line of a font. */
#ifndef GC_SFD_SECTIONS_FILES_H
#define GC_SFD_SECTIONS_FILES_H

#include "sfd/sections/reader.h"

void sfd_open_file(const sfd_reader *r, uint32_t source, sfd_file_kind kind);

/* Reports whatever follows the last end marker. */
void sfd_close_file(const sfd_reader *r);

/* Reads the first line. False if the file is not worth reading on. */
bool sfd_read_signature(const sfd_reader *r);

#endif
