/* Says what is wrong with a line that the open block has no use for. */
#ifndef GC_SFD_RECOVER_STRAYS_H
#define GC_SFD_RECOVER_STRAYS_H

#include "sfd/recover/recovery.h"

void sfd_report_stray_line(sfd_recovery *rec) SFD_RARE;

/* Must be called once all is read, as lines that are alike are reported together. */
void sfd_report_waiting_strays(sfd_recovery *rec);

#endif
