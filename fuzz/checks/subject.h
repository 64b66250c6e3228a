/* An input under test, and how every check decodes it. A check calls fuzz_fail on a finding. */
#ifndef FUZZ_CHECKS_SUBJECT_H
#define FUZZ_CHECKS_SUBJECT_H

#include "fuzz/engine/harness.h"
#include "lib/check.h"

/* One file, whose path serves for its extension, or the files of an .sfdir. */
typedef struct fuzz_subject {
    const gtfcheck_file *files;
    size_t count;
    bool is_sfdir;
    uint32_t hash; /* of the bytes: makes the choices, so that a finding repeats */
} fuzz_subject;

/* Limits so low that no input is slow for an honest reason. */
gc_options fuzz_options(void);

/* Decodes copies that are freed at once, so that a pointer into the input is caught. */
gtfcheck_status fuzz_decode(gc_job *job, const gc_options *options, const fuzz_subject *subject);

/* The model of a file in any format, valid or not, or NULL. Free the job either way. */
const gc_font *fuzz_load_font(gc_job *job, gc_bytes input);

static inline bool fuzz_is_valid(const gc_job *job)
{
    return job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0;
}

/* Does the work in a new arena, which it then frees. Running out of memory is a finding. */
void fuzz_run_in_arena(gc_arena *arena, void (*work)(void *context), void *context);

/* An allocator that fails once it has given so many blocks. */
gtfcheck_allocator fuzz_failing_allocator(uint32_t *blocks_left);

#endif
