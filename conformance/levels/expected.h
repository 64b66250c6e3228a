/* What each level expects of a font, by our own decoder. */
#ifndef CF_LEVELS_EXPECTED_H
#define CF_LEVELS_EXPECTED_H

#include "conformance/levels/fields.h"
#include "lib/check.h"

/* A job with these options has all that the levels and the features need. */
gc_options cf_decoding_options(void);

/* NULL if the font is valid. */
const gc_diagnostic *cf_first_error(const gc_job *job);

/* What a font is, in the forms that the levels expect. */
typedef struct cf_reading {
    const gc_job *job;
    json_t *document;     /* of a valid SFD; else NULL */
    cf_features features; /* none unless it is an SFD */
} cf_reading;

/* The job must outlast the reading. False if memory is short, or the document passes a limit. */
bool cf_begin_reading(cf_reading *reading, gc_job *job);
void cf_end_reading(cf_reading *reading);

/*
 * The fields of a valid font that the skill covers, however many more dump prints. A new reference,
 * or NULL when memory runs out.
 */
json_t *cf_expected_model(const cf_reading *reading, cf_skill skill);

/* Whether a model for CF_LAYOUT has more than the names of glyphs, and their default class. */
bool cf_has_layout(json_t *model);

#endif
