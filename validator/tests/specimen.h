/* Fonts for the GTF, FON and assembler tests, and a check of them that fails the test if it must.
 */
#ifndef GC_TESTS_SPECIMEN_H
#define GC_TESTS_SPECIMEN_H

#include "generate/generate.h"
#include "host/input.h"
#include "lib/check.h"

/* The longest loops try one case in so many: all in a plain build, and fewer in the slow one. */
#ifdef GC_SANITIZE
#define SPECIMEN_STRIDE 5
#else
#define SPECIMEN_STRIDE 1
#endif

/* The caller frees the data of each buffer. */
gc_buffer specimen_assemble(const char *text);

/* From ../shared/samples. Skips the test when that is not there. */
gc_buffer specimen_sample(const char *path);

gc_buffer specimen_generate(gtfcheck_format format, gc_latitude latitude, uint64_t seed);

void specimen_add_word(gc_buffer *font, uint32_t word);
void specimen_set_word(const gc_buffer *font, uint32_t at, uint32_t word);

/* Calls back with the bytes of each GTF and FON case in the corpus. */
void specimen_each_case(void (*use)(const char *name, gc_bytes font, gtfcheck_format format));

/* Keeps every diagnostic. */
void specimen_check(gc_job *job, gc_bytes font, gtfcheck_format format, bool build_model);

/* The one diagnostic that is an error or a warning. */
const gc_diagnostic *specimen_only_fault(const gc_job *job);

/* A seeded number below a bound. */
uint32_t specimen_random(uint64_t *state, uint32_t bound);

/* A copy of the exact size, for the sanitizers' sake, with a few bytes or words changed or cut. */
gc_buffer specimen_mutate(uint64_t *state, gc_bytes font);

#endif
