/* Binary data, which is written in ASCII85. */
#ifndef GC_SFD_SECTIONS_BINARY_H
#define GC_SFD_SECTIONS_BINARY_H

#include "sfd/sections/reader.h"
#include "sfd/text/ascii85.h"

/* Reads the lines that hold `size` bytes, and hands them to the sink, if any. True if sound. */
bool sfd_read_binary(const sfd_reader *r, sfd_count size, const sfd_sink *sink);

/* Opens and reads a block that holds nothing but that many bytes. */
void sfd_read_binary_block(const sfd_reader *r, sfd_block block, sfd_count size);

#endif
