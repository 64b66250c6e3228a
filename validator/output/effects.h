/* What unsafe fixes do, for people and in JSON. */
#ifndef GC_OUTPUT_EFFECTS_H
#define GC_OUTPUT_EFFECTS_H

#include <jansson.h>

#include "core/effects.h"
#include "host/escape.h"

typedef enum gc_tense {
    GC_PRESENT, /* "deletes" */
    GC_PAST     /* "deleted" */
} gc_tense;

/* "deletes 1415 kerning pairs, changes 1 advance width from "-5" to "0"". */
void gc_write_effects(FILE *out, gc_medium medium, gc_effects effects, gc_tense tense);

/* That phrase, in the present tense, as a JSON string. */
json_t *gc_effects_summary(gc_effects effects);

/* An array, as `effects` in reports/check.schema.json. */
json_t *gc_effects_json(gc_effects effects);

#endif
