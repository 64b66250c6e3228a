/* Keywords that hold a list, of which FontForge keeps only the last. */
#ifndef GC_SFD_SYNTAX_LISTS_H
#define GC_SFD_SYNTAX_LISTS_H

#include "sfd/syntax/keywords.h"
#include "sfd/text/lines.h"

/*
 * Reports a keyword, just read, that its block has had before. False, and nothing is reported, if
 * no list is lost by that.
 */
bool sfd_report_repeated_list(sfd_scanner *in, const sfd_keyword *keyword, gc_span earlier,
                              gc_span later);

/* Lets a baseline know a repeat by its name and, unless the two lines are alike, by the earlier. */
void sfd_identify_repeat(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_bytes name,
                         gc_span earlier);

#endif
