/* What each level expects of a font, by our own decoder. */
#ifndef CF_LEVELS_EXPECTED_H
#define CF_LEVELS_EXPECTED_H

#include "conformance/levels/features.h"
#include "conformance/levels/level.h"
#include "lib/check.h"

/* A job with these options has all that the levels and the features need. */
gc_options cf_decoding_options(void);

/* NULL if the font is valid. */
const gc_diagnostic *cf_first_error(const gc_job *job);

/*
 * The fields of a valid font that the skill covers, however many more dump prints. A new reference,
 * or NULL when memory runs out.
 */
json_t *cf_expected_model(const gc_job *job, cf_skill skill);

/* Takes the fields that belong to those features out of a model of an SFD. */
void cf_remove_features(json_t *model, cf_features features);

#endif
