/* A font as a folder of files. Spec: "SplineFont Directories". */
#ifndef GC_SFD_SECTIONS_DIRECTORY_H
#define GC_SFD_SECTIONS_DIRECTORY_H

#include "sfd/sections/reader.h"

/* The sources are the folder's files, sorted by path. */
void sfd_read_directory(const sfd_reader *r);

#endif
