/* Readers of the header's layout: lookups, anchor classes, contextual rules and state machines. */
#ifndef GC_DIFF_SFD_LAYOUT_H
#define GC_DIFF_SFD_LAYOUT_H

#include "diff/sfd/roles.h"

void diff_read_lookup(diff_reading *at);
void diff_read_anchor_classes(diff_reading *at);
void diff_read_context(diff_reading *at);
void diff_read_machine(diff_reading *at);

#endif
