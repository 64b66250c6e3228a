/* Contours and references. */
#ifndef GC_SFD_DOCUMENT_OUTLINES_H
#define GC_SFD_DOCUMENT_OUTLINES_H

#include "sfd/document/maker.h"

sfd_adder sfd_add_contours, sfd_add_guides, sfd_add_reference;

#endif
