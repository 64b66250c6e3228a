/* The phrases that the reports share, each escaped for its medium. */
#ifndef GC_OUTPUT_WORDING_H
#define GC_OUTPUT_WORDING_H

#include "host/escape.h"
#include "output/result.h"

/* The font's path, and after it that of the location's file in an .sfdir. Location may be NULL. */
void gc_write_path(FILE *out, gc_medium medium, const char *font, const gc_location *location);

/* The path without a leading "./", as code hosts know it. */
const char *gc_plain_path(const char *path);

/* "a.sfd:12:3" or "a.gtf: offset 1092 (0x444)". */
void gc_write_place(FILE *out, gc_medium medium, const char *font, const gc_location *location);

/* The message, after the glyph unless it names that itself. */
void gc_write_message(FILE *out, gc_medium medium, const gc_diagnostic *diagnostic);

/* "PLACE: LABEL" for each related location, each after the separator. */
void gc_write_related(FILE *out, gc_medium medium, const char *font,
                      const gc_diagnostic *diagnostic, const char *separator);

/* "4900 more of this rule not shown, 5000 in all". */
void gc_write_fold(FILE *out, const gc_fold *fold);

/* "invalid GTF, 95 glyphs, 2 errors, 1 note". */
void gc_write_verdict(FILE *out, const gc_result *result);

/* "3 fonts: 2 valid, 1 invalid; 2 errors". */
void gc_write_totals(FILE *out, const gc_result *results, size_t count);

/* What was left out, and how to ignore only the warning. It is plain ASCII, on one line. */
void gc_write_left_out(FILE *out, const gc_left_out *left_out);

#endif
