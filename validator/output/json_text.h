/* Any bytes as valid JSON: one that is not UTF-8 becomes the four characters \xNN. */
#ifndef GC_OUTPUT_JSON_TEXT_H
#define GC_OUTPUT_JSON_TEXT_H

#include <jansson.h>

/* A JSON string, or JSON's null for NULL. Gives NULL when memory runs out. */
json_t *gc_json_text(const char *text);

#endif
