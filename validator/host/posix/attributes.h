/* Extended attributes and access control lists, which POSIX leaves to each system. */
#ifndef GC_HOST_POSIX_ATTRIBUTES_H
#define GC_HOST_POSIX_ATTRIBUTES_H

#include <stdbool.h>

/* Gives a new file those of an old one, and no others. False if any could not be carried over. */
bool gc_copy_attributes(const char *old, int descriptor);

#endif
