/* Values that are well formed, but that FontForge cuts short or drops. */
#ifndef GC_SFD_SECTIONS_LOSSES_H
#define GC_SFD_SECTIONS_LOSSES_H

#include "sfd/sections/reader.h"

/* The texts that these are given are on the current line. */

/* A glyph's name without quotes. Gives the diagnostic, if there is one. */
gc_diagnostic *sfd_check_bare_name(const sfd_reader *r, gc_bytes name);

/* Any other text of which FontForge reads one word. */
void sfd_check_bare_word(const sfd_reader *r, gc_bytes text);

/* Glyph names to the end of the line. */
void sfd_check_list_size(const sfd_reader *r, gc_bytes names);

/* Any other text to the end of the line. */
void sfd_check_text_size(const sfd_reader *r, gc_bytes text);

/* Reads the rest of the line. With escapes, as in Copyright, it may be of any length. */
gc_bytes sfd_read_free_text(const sfd_reader *r, bool has_escapes);

/* The first time in a face for the line's keyword, warns that "FontForge loses" this. */
gc_diagnostic *sfd_report_lost(const sfd_reader *r, gc_span span, const char *what);

/* The next line is lost because of this one, which is as `cause` says. */
gc_diagnostic *sfd_report_swallowing(const sfd_reader *r, gc_span span, const char *cause,
                                     const char *remedy);

#endif
