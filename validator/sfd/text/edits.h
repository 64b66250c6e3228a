/* The edits that fixes are made of. Like the functions of diagnostics.h, these accept NULL. */
#ifndef GC_SFD_TEXT_EDITS_H
#define GC_SFD_TEXT_EDITS_H

#include "sfd/text/report.h"

/* The lines that a span touches, with the last one's line end. */
gc_span sfd_whole_lines(const gc_diagnostics *list, gc_span span);

/* Whether two spans start in one column of lines that differ in nothing but their ends. */
bool sfd_are_same_lines(const gc_diagnostics *list, gc_span one, gc_span other);

void sfd_delete_span(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                     gc_span span);
void sfd_delete_lines(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                      gc_span span);

/* Deletes the lines of `later` if they are the same as those of `earlier`, which is safe. */
void sfd_delete_if_repeated(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_span earlier,
                            gc_span later);

void sfd_replace_number(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                        gc_span span, int64_t number);

/* Adds a line after the last one before the place that is not blank, and ends it like that one. */
void sfd_add_line_before(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                         gc_span place, const char *line);

/* The same, but below any blank lines. */
void sfd_add_line_just_above(gc_diagnostics *list, gc_diagnostic *diagnostic, gc_fix_kind kind,
                             gc_span place, const char *line);

/* Makes unsafe the fixes of the diagnostics from that index on. */
void sfd_doubt_fixes_since(gc_diagnostics *list, uint32_t first);

/* Takes them away altogether. */
void sfd_withdraw_fixes_since(gc_diagnostics *list, uint32_t first);

/* A diagnostic's address changes with the next report, but its number does not. NULL gives 0. */
static inline uint32_t sfd_number_of(const gc_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->sequence + 1 : 0;
}

static inline gc_diagnostic *sfd_diagnostic_numbered(gc_diagnostics *list, uint32_t number)
{
    return number > 0 ? &list->kept.items[number - 1] : NULL;
}

#endif
