/* The fields of a model. One is named by its place, as in "$.glyphs[].kerns". */
#ifndef CF_LEVELS_FIELDS_H
#define CF_LEVELS_FIELDS_H

#include "conformance/levels/level.h"

bool cf_lists_glyphs(const char *field);

/* If a list may have any order, the members that tell its items apart, ending with NULL; or NULL.
 */
const char *const *cf_identity_of_items(const char *field);

/* Whether an answer may not have the field, where the expected model lacks it. */
bool cf_must_be_absent(const char *field, cf_skill skill, bool is_list);

#endif
