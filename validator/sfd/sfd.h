/* FontForge's Spline Font Database: .sfd, .asfd and .sfdir. */
#ifndef GC_SFD_SFD_H
#define GC_SFD_SFD_H

#include "core/job.h"

/* Whether the first bytes claim this format, even in a damaged way that we can name. */
bool sfd_recognises(gc_bytes input);

void sfd_decode(gc_job *job);

/* The job's sources are the folder's files, sorted by path. */
void sfd_decode_directory(gc_job *job);

#endif
