/* The document as JSON: what dump --all prints. See reports/document.schema.json. */
#ifndef GC_OUTPUT_DOCUMENT_JSON_H
#define GC_OUTPUT_DOCUMENT_JSON_H

#include <jansson.h>
#include <stdio.h>

#include "core/job.h"
#include "core/node.h"

/*
 * Writes the document of an SFD whose job kept its tree, with one glyph in memory at a time. It
 * runs the job's arena, whose status says why if this gives false.
 */
bool gc_write_document(FILE *out, gc_job *job);

/* A node as that text would load: bytes are base64. A new reference, or NULL if memory runs out. */
json_t *gc_node_json(const gc_node *node);

/* The same for the whole document. NULL also if a limit is passed. */
json_t *gc_document_json(gc_job *job);

#endif
