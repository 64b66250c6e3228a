/* Writes a baseline, and its entries as reports show them. */
#ifndef GC_OUTPUT_BASELINE_H
#define GC_OUTPUT_BASELINE_H

#include <jansson.h>
#include <stdio.h>

#include "policy/known_fault.h"

/* Names are strings, and the others numbers. */
json_t *gc_subjects_json(const gc_subject *subjects, uint32_t count);

/* Without the font. */
json_t *gc_known_fault_json(const gc_known_fault *fault);

/* What tells it from others of its rule, to follow a clause: ', in glyph "A", for "x", 9'. */
void gc_write_known_fault(FILE *out, const gc_known_fault *fault);

/* Writes the faults by font, and in their order. False when memory runs out. */
bool gc_write_baseline(FILE *out, const gc_known_fault *faults, uint32_t count);

#endif
