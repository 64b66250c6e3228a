/*
 * The fields of an SFD's document, and the level and the feature that each belongs to.
 *
 * A field has a name and an owner: the name of the object, or of the list of objects, that has it.
 * The owner of a font's own fields is "", also in a master or a subfont.
 */
#ifndef CF_LEVELS_FIELDS_H
#define CF_LEVELS_FIELDS_H

#include "conformance/levels/features.h"
#include "conformance/levels/level.h"

/* The owner of the fields inside the one with this name. */
const char *cf_owner_within(const char *name);

/* Given that its owner is. */
bool cf_is_compared(const char *owner, const char *name, cf_skill skill);

/*
 * What CF_LAYOUT, CF_SOURCE or CF_WRITE compares of a whole document. A new reference, or NULL when
 * memory runs out.
 */
json_t *cf_copy_fields(json_t *document, cf_skill skill);

/* Takes the fields that belong to those features out of a model or a document. */
void cf_remove_features(json_t *model, cf_features features);

/* The features of which a document has a field that is not empty. */
cf_features cf_features_in(json_t *document);

/* Whether it is absent, null or false, or a list or an object that holds nothing else. */
bool cf_is_empty(json_t *value);

/*
 * Whether an answer may not have this field where the expected document lacks it. A reader may give
 * more, such as a default, but no data that the font does not have. A writer may add only the few
 * defaults that FontForge does.
 */
bool cf_must_be_absent(const char *owner, const char *name, const json_t *value, cf_skill skill);

#endif
