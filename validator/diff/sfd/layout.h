/* The items of lookups, anchor classes, contextual rules and state machines. */
#ifndef GC_DIFF_SFD_LAYOUT_H
#define GC_DIFF_SFD_LAYOUT_H

#include "diff/sfd/walk.h"

diff_describer diff_describe_lookup, diff_describe_anchor_class, diff_describe_context,
    diff_describe_machine;

#endif
