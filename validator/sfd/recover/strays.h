/* Says what is wrong with a line that the open block has no use for. */
#ifndef GC_SFD_RECOVER_STRAYS_H
#define GC_SFD_RECOVER_STRAYS_H

#include "sfd/recover/recovery.h"

void sfd_report_stray_line(sfd_recovery *rec) SFD_RARE;

#endif
