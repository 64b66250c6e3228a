/* Quoted strings, in UTF-7 as FontForge writes it, and pickles. */
#ifndef GC_SFD_TEXT_STRINGS_H
#define GC_SFD_TEXT_STRINGS_H

#include "sfd/text/lines.h"

/* Checks a quoted UTF-7 string. */
void sfd_string(sfd_scanner *in);

/* The same, and gives it in UTF-8. */
gc_bytes sfd_name(sfd_scanner *in);

/* Only its quoting is checked: a pickle is a program, and is never interpreted. */
void sfd_pickle(sfd_scanner *in);

#endif
