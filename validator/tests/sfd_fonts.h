/* SFD text to try things on, and what the checker makes of it. */
#ifndef GC_TESTS_SFD_FONTS_H
#define GC_TESTS_SFD_FONTS_H

#include "host/input.h"
#include "lib/check.h"

typedef void sfd_font_visitor(const char *name, gc_bytes text);

/* Visits each .sfd and .asfd that matches a glob and checks without an error. Gives their number.
 */
size_t visit_valid_sfd(const char *pattern, sfd_font_visitor *visit);

/* The same, but skips the test, and says so, when the sample fonts are not there. */
void visit_sample_sfd(const char *pattern, sfd_font_visitor *visit);

/* Checks a copy of exactly that size, so that a sanitizer sees any read past the end. */
void check_sfd(gc_job *job, gc_bytes text, bool build_model);

uint64_t count_sfd_errors(gc_bytes text);

void append_bytes(gc_buffer *buffer, gc_bytes bytes);
void append_text(gc_buffer *buffer, const char *text);

/* The line that starts at an offset, with its LF. */
gc_bytes line_at(gc_bytes text, size_t offset);

#endif
