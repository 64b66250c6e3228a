/* What a decoder is given, and what it leaves behind. */
#ifndef GC_CORE_JOB_H
#define GC_CORE_JOB_H

#include "core/diagnostics.h"
#include "core/font.h"

/* Its parts point at each other, so a job that has started must not be moved. */
typedef struct gc_job {
    gc_arena arena;
    gc_diagnostics diagnostics; /* its sources are the input */
    gtfcheck_format format;
    uint32_t glyph_count;  /* in a collection, of all its members */
    uint32_t member;       /* of a collection, the one that `font` is, from 1 */
    uint32_t member_count; /* 0 unless the file is a collection */
    uint32_t text_faults;  /* of an SFD: how many diagnostics were kept before linking began */
    gc_font *font;         /* NULL when only checking, which must give the same diagnostics */
    bool reads_in_full; /* takes no fast path, so that a test can hold those to the full reader */
    bool portable_only; /* takes only the fast paths that every CPU has */
    bool keeps_tree;    /* of an SFD, and its facts with it */
    const struct sfd_font *sfd; /* those, or NULL; they point into the input */
} gc_job;

static inline gc_bytes gc_job_input(const gc_job *job)
{
    return job->diagnostics.sources.items[0].bytes;
}

#endif
