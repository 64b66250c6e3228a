/* Every kind of value on a line: the simple ones, and here those that are made of them. */
#ifndef GC_SFD_TEXT_VALUES_H
#define GC_SFD_TEXT_VALUES_H

#include "sfd/text/numbers.h"
#include "sfd/text/strings.h"
#include "sfd/text/words.h"

/* A device table, if one comes next, under that field name. Gives its size in a generated font, or
 * 0. */
uint32_t sfd_device_table(sfd_scanner *in, const char *field);

/* A length, a space and that many bytes, with more values after them. */
gc_bytes sfd_counted(sfd_scanner *in);

/*
 * The same, but they end the line; of several lines, this gives the first. The length has an empty
 * span unless it is just that of the text.
 */
gc_bytes sfd_counted_line(sfd_scanner *in, sfd_count *length);

/*
 * Reports a counted string of another length; `size` bytes of the line are what it really has. If
 * they seem to be all of it, the length is what is mended.
 */
void sfd_check_length(sfd_scanner *in, sfd_count declared, size_t size, bool is_whole);

#endif
