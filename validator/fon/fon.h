/* Psion FON: bitmap fonts, normal and fast, and collections of them. */
#ifndef GC_FON_FON_H
#define GC_FON_FON_H

#include "core/job.h"

/* Whether the first bytes claim this format, even in a damaged way that we can name. */
bool fon_recognises(gc_bytes input);

void fon_decode(gc_job *job);

#endif
