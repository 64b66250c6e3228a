/* BGTF: compact outline fonts. */
#ifndef GC_GTF_GTF_H
#define GC_GTF_GTF_H

#include "core/job.h"

/* Whether the first bytes claim this format, even in a damaged way that we can name. */
bool gtf_recognises(gc_bytes input);

void gtf_decode(gc_job *job);

#endif
