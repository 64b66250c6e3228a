/* The ways to make an SFD smaller and plainer. */
#ifndef CF_FUZZ_SFD_SIMPLIFY_H
#define CF_FUZZ_SFD_SIMPLIFY_H

#include "conformance/fuzz/editor.h"

/* As in cf_editor. */
bool cf_simplify_sfd(cf_changes *changes, const cf_font *font, uint32_t pass);

#endif
