/* Merge conflicts. Only one side is read, so that each gives one error and no duplicates. */
#ifndef GC_SFD_RECOVER_CONFLICTS_H
#define GC_SFD_RECOVER_CONFLICTS_H

#include "sfd/recover/recovery.h"

/* No statement starts with one of these. */
static inline bool sfd_may_be_marker(uint8_t first)
{
    return (first >= '<' && first <= '>') || first == '|';
}

/* If the current line is a merge marker, deals with it and gives true. */
bool sfd_recover_conflict(sfd_recovery *rec) SFD_RARE;

#endif
