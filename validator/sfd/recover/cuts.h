/* Files that end too early or too late. */
#ifndef GC_SFD_RECOVER_CUTS_H
#define GC_SFD_RECOVER_CUTS_H

#include "sfd/recover/recovery.h"

/* Looks at the end of the scanner's new file. If that is no end marker, half a line is set aside.
 */
void sfd_inspect_end(sfd_recovery *rec, sfd_file_kind kind);

static inline gc_rule_id sfd_rule_for_cut(const sfd_recovery *rec)
{
    return rec->file.text_end < rec->file.true_end ? RULE_SFD_NUL_BYTES : RULE_SFD_TRUNCATED;
}

/* Reports, once, that the file ended where `wanted` was still to come. */
void sfd_report_cut(sfd_recovery *rec, const char *wanted) SFD_RARE;

/* The file has ended with a block still open. */
void sfd_recover_end_of_file(sfd_recovery *rec);

/* More than the last marker seems to be lost after all, and a cut file is never mended. */
void sfd_withdraw_last_marker(sfd_recovery *rec);

/* The current line comes after the last end marker. */
void sfd_report_after_end(sfd_recovery *rec) SFD_RARE;

/* Reports NUL bytes after the last end marker, if there are any. */
void sfd_report_padding(sfd_recovery *rec);

/*
 * For a value that runs to the end of a file that is cut short, and so may have been whole. Unless
 * the cut is suppressed, this reports it, hides all that the file has yet to report, and gives
 * true. A suppressed cut is reported later, so that a new baseline lists it. Reading goes on after
 * the value's first line either way.
 */
bool sfd_blame_cut(sfd_recovery *rec, const char *wanted);

#endif
