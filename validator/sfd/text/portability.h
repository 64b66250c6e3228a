/* Strings and pickles that some releases of FontForge read whole, and others do not. */
#ifndef GC_SFD_TEXT_PORTABILITY_H
#define GC_SFD_TEXT_PORTABILITY_H

#include "sfd/text/lines.h"

/*
 * Each takes the value that was just read, from its opening quote to its closing one. Of a string,
 * the caller has decoded the first line, and says whether that has a surrogate.
 */
void sfd_check_string_portability(sfd_scanner *in, gc_span string, bool has_surrogate);
void sfd_check_pickle_portability(sfd_scanner *in, gc_span pickle);

#endif
