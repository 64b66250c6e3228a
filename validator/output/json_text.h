/* Any bytes as valid JSON: one that is not UTF-8 becomes the four characters \xNN. */
#ifndef GC_OUTPUT_JSON_TEXT_H
#define GC_OUTPUT_JSON_TEXT_H

#include <jansson.h>

#include "core/bytes.h"

/* A JSON string, or JSON's null for NULL. Gives NULL when memory runs out. */
json_t *gc_json_text(const char *text);

/* The same for text that is counted, in which a NUL is shown like a stray byte. */
json_t *gc_json_text_of(gc_bytes bytes);

/* Writes four characters for every three bytes or fewer, and gives their number. */
size_t gc_put_base64(char *text, gc_bytes bytes);

/* For bytes that must come back exactly: the first gives NULL unless they are UTF-8 text. */
json_t *gc_json_exact_text(gc_bytes bytes);
json_t *gc_json_hex(gc_bytes bytes);
json_t *gc_json_base64(gc_bytes bytes);

#endif
