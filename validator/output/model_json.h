/* The font model as JSON: what dump and an adapter print. See reports/model.schema.json. */
#ifndef GC_OUTPUT_MODEL_JSON_H
#define GC_OUTPUT_MODEL_JSON_H

#include <jansson.h>
#include <stdio.h>

#include "core/font.h"

/* A new reference, or NULL when memory runs out. */
json_t *gc_model_json(const gc_font *font);

/* The same document, holding one glyph in memory at a time. False when memory runs out. */
bool gc_write_model(FILE *out, const gc_font *font);

/*
 * The points that the document lists, counted until there are more than enough. Glyphs can share
 * points, so the font itself may hold far fewer.
 */
uint64_t gc_model_point_count(const gc_font *font, uint64_t enough);

#endif
