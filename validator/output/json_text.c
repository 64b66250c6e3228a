#include "output/json_text.h"

#include <stdlib.h>

#include "core/text.h"

enum {
    BYTE_ESCAPE_SIZE = sizeof "\\xNN" - 1
};

json_t *gc_json_text(const char *text)
{
    if (!text)
        return json_null();
    json_t *string = json_string(text);
    if (string)
        return string;

    const gc_bytes bytes = gc_bytes_of(text);
    char *const mended = calloc(bytes.size + 1, BYTE_ESCAPE_SIZE);
    if (!mended)
        return NULL;
    size_t size = 0;
    for (size_t at = 0; at < bytes.size;) {
        const gc_character c = gc_character_at(bytes, at);
        if (c.is_valid)
            memcpy(mended + size, text + at, c.size);
        else
            (void)snprintf(mended + size, BYTE_ESCAPE_SIZE + 1, "\\x%02X", bytes.data[at]);
        size += c.is_valid ? c.size : BYTE_ESCAPE_SIZE;
        at += c.size;
    }
    string = json_stringn(mended, size);
    free(mended);
    return string;
}
