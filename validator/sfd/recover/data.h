/* ASCII85 that is not of its declared size. */
#ifndef GC_SFD_RECOVER_DATA_H
#define GC_SFD_RECOVER_DATA_H

#include "sfd/recover/recovery.h"
#include "sfd/text/ascii85.h"

/*
 * Reads the data again, from the line before it, and reports what is wrong. A line that looks like
 * a keyword may now be one. True if the data proves sound, once a conflict in it is set aside.
 */
bool sfd_recover_data(sfd_recovery *rec, sfd_cursor start, sfd_ascii85 data) SFD_RARE;

/* Whether a failed reading has run over the next line. To do so again and again would be quadratic.
 */
static inline bool sfd_was_tried_as_data(const sfd_recovery *rec)
{
    return rec->in->cursor.next < rec->file.data_tried;
}

/* Notes data that was sound, in case more of it follows. */
static inline void sfd_note_data(sfd_recovery *rec, sfd_count size)
{
    rec->data_size = size;
    rec->after_data = rec->in->cursor.next;
}

/* Whether a line that no block wants is more of the data before it. If so, that is reported. */
bool sfd_is_surplus_data(sfd_recovery *rec);

/* Passes over data whose size could not be read. */
void sfd_skip_unsized_data(sfd_recovery *rec) SFD_RARE;

#endif
