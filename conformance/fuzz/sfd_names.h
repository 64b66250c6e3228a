/* Changes to the named things of an SFD, which take along all that names them. */
#ifndef CF_FUZZ_SFD_NAMES_H
#define CF_FUZZ_SFD_NAMES_H

#include "conformance/fuzz/sfd_view.h"

/* Each adds a change for every glyph, lookup or name. */
void cf_drop_glyphs(cf_view *view);
void cf_drop_lookups(cf_view *view);
void cf_shorten_names(cf_view *view);

/* Makes each use of a glyph one of the first or second glyph, so that the others can be dropped. */
void cf_use_first_glyphs(cf_view *view);

#endif
