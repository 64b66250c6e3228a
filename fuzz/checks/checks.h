/* What must hold of every input. Each function calls fuzz_fail when it does not. */
#ifndef FUZZ_CHECKS_CHECKS_H
#define FUZZ_CHECKS_CHECKS_H

#include <stdio.h>

#include "fuzz/engine/harness.h"
#include "lib/check.h"

/* One file, whose path serves for its extension, or the files of an .sfdir. */
typedef struct fuzz_subject {
    const gtfcheck_file *files;
    size_t count;
    bool is_sfdir;
    uint32_t hash; /* of the bytes: makes the choices, so that a finding repeats */
} fuzz_subject;

/* All that a decoder's harness asserts. */
void fuzz_check_subject(const fuzz_subject *subject);
void fuzz_check_file(const char *name, const uint8_t *data, size_t size);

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

void fuzz_check_diagnostics(const gc_job *job, const fuzz_subject *subject);
void fuzz_check_same_diagnostics(const gc_job *a, const gc_job *b, const char *cause);

void fuzz_check_model(const gc_font *font);

/* Codes, metrics, outlines from the pen, and bitmaps: what both GTF and FON keep. */
void fuzz_check_same_glyphs(const gc_font *a, const gc_font *b, const char *cause);

/* Writes one of the report formats, or with fuzz_thorough all, and parses the result. */
void fuzz_check_reports(const gc_job *job, uint32_t choice);
void fuzz_check_dump(const gc_font *font);

void fuzz_check_rendering(const gc_font *font, uint32_t choice);
void fuzz_check_encoders(const gc_job *job, uint32_t choice);
void fuzz_check_disassembly(gc_bytes input, gtfcheck_format format);

/* An allocator that fails once it has given so many blocks. */
gtfcheck_allocator fuzz_failing_allocator(uint32_t *blocks_left);

#endif
