/*
 * Where reading resumes. A block also ends at a keyword that only a block around it knows, which is
 * how a lost marker costs one error rather than the rest of the font.
 */
#ifndef GC_SFD_RECOVER_RESUME_H
#define GC_SFD_RECOVER_RESUME_H

#include "sfd/recover/conflicts.h"

/* Words the fault of a string that was not closed on its line, and moves to what follows it. */
void sfd_recover_string(sfd_recovery *rec) SFD_RARE;

/* Ends the line and moves to the next, recovering if either has failed. False at the file's end. */
static inline bool sfd_next_statement(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;

    if (in->cursor.at != in->cursor.end || in->long_string.state != SFD_NO_LONG_STRING) {
        sfd_end_line(in);
        if (in->long_string.state > SFD_STRING_CLOSED)
            sfd_recover_string(rec);
    }
    while (sfd_next_line(in, SFD_STATEMENT))
        if (!sfd_may_be_marker(*in->cursor.line) || !sfd_recover_conflict(rec))
            return true;
    return false;
}

/* Whether the line starts with a word and a colon, or is a word much like an end marker. */
bool sfd_looks_like_keyword(const sfd_recovery *rec);

/* In panic mode, a line's keyword is believed only if it is punctuated as one. */
void sfd_try_to_resynchronize(sfd_recovery *rec);

/* The open block's marker was due before this word. If nothing else was, it can be put back. */
void sfd_report_unclosed(sfd_recovery *rec, gc_bytes found, bool is_all) SFD_RARE;

/* Whether the block that has just ended did so without its marker. */
bool sfd_was_just_unclosed(const sfd_recovery *rec);

/* If it did, more than the marker seems to be lost, so to put that back is unsafe. */
void sfd_doubt_lost_marker(sfd_recovery *rec);

/* Whether a word that the open block does not know ends it. If so, that is reported. */
bool sfd_ends_block_early(sfd_recovery *rec, gc_bytes word);

/* After a bad first line: whether a header follows at all. If so, its line is held. */
bool sfd_finds_header(sfd_recovery *rec);

/* Whether so many indexes have gone past this count that it is the count that is wrong. */
bool sfd_blames_count(sfd_recovery *rec, sfd_count count);

#endif
