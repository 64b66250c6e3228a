/* An SFD is varied and shrunk through its tree, whose spans say what text to edit. */
#ifndef CF_FUZZ_SFD_EDITOR_H
#define CF_FUZZ_SFD_EDITOR_H

#include "conformance/fuzz/editor.h"

extern const cf_editor cf_sfd_editor;

#endif
