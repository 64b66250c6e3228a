/*
 * What services follow a finding by from run to run: "HASH:N" for the Nth finding with that hash.
 * Seen is an object that holds the counts so far. Both give NULL when memory runs out.
 */
#ifndef GC_OUTPUT_OCCURRENCE_H
#define GC_OUTPUT_OCCURRENCE_H

#include <jansson.h>

#include "core/diagnostics.h"

json_t *gc_fault_occurrence(json_t *seen, const char *font, const gc_diagnostic *diagnostic);

/* For a finding about the font as a whole. */
json_t *gc_font_occurrence(json_t *seen, const char *font, const char *topic);

#endif
