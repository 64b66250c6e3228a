/*
 * Gaps and joins. The scanner takes any blanks between values, and joins any continued line, but
 * FontForge does so only in most places. A reader calls these at the others.
 */
#ifndef GC_SFD_TEXT_SPACING_H
#define GC_SFD_TEXT_SPACING_H

#include "sfd/text/lines.h"

/* Reports a tab among the blanks that end at `after`. */
void sfd_check_gap(sfd_scanner *in, const uint8_t *after) SFD_RARE;

/* No tab may stand before the next value, if there is one. */
static inline void sfd_forbid_tab(sfd_scanner *in)
{
    if (!sfd_more(in))
        return;
    const uint8_t *const at = in->cursor.at;
    if (at - in->cursor.line >= 2 && (at[-1] == '\t' || (at[-1] == ' ' && sfd_is_blank(at[-2]))))
        sfd_check_gap(in, at);
}

/* Nor at the end of the line. */
static inline void sfd_forbid_trailing_tab(sfd_scanner *in)
{
    if (in->cursor.raw_end != in->cursor.end)
        sfd_check_gap(in, in->cursor.raw_end);
}

/* The blanks that end at `after`, which is on the line; empty if there are none. */
gc_span sfd_gap_before(const sfd_scanner *in, const uint8_t *after);

/* Nothing may stand before the next value, if there is one. */
void sfd_forbid_gap(sfd_scanner *in);

/* Nor after the last. `loss` completes "FontForge ...". */
void sfd_forbid_trailing_gap(sfd_scanner *in, const char *loss);

/* A space must stand at the cursor, unless the line ends there. */
void sfd_require_gap(sfd_scanner *in, const char *loss);

void sfd_check_joins(sfd_scanner *in, const uint8_t *from) SFD_RARE;

/* The line may not be continued anywhere from just before `from` up to the cursor. */
static inline void sfd_forbid_joins(sfd_scanner *in, const uint8_t *from)
{
    if (in->cursor.join_count > 0)
        sfd_check_joins(in, from);
}

#endif
