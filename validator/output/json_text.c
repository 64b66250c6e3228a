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

json_t *gc_json_exact_text(gc_bytes bytes)
{
    /* Many readers of JSON refuse a NUL, or end the string at it. */
    if (bytes.size > 0 && memchr(bytes.data, '\0', bytes.size))
        return NULL;
    return json_stringn(gc_quote_text(bytes), bytes.size);
}

/* Each digit stands for `bits` bits, and "=" fills the last group of digits. */
static json_t *digits_json(gc_bytes bytes, const char *digits, unsigned bits, size_t group)
{
    const size_t count = (bytes.size * 8 + bits - 1) / bits;
    const size_t size = (count + group - 1) / group * group;
    char *const text = malloc(size + 1);

    if (!text)
        return NULL;
    memset(text, '=', size);
    for (size_t i = 0; i < count; i++) {
        const size_t at = i * bits / 8;
        const unsigned pair = (unsigned)gc_u8(bytes, at) << 8 | gc_u8(bytes, at + 1);
        text[i] = digits[pair >> (16 - bits - i * bits % 8) & ((1U << bits) - 1)];
    }
    json_t *const string = json_stringn(text, size);
    free(text);
    return string;
}

json_t *gc_json_hex(gc_bytes bytes)
{
    return digits_json(bytes, "0123456789abcdef", 4, 2);
}

json_t *gc_json_base64(gc_bytes bytes)
{
    return digits_json(bytes, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 6,
                       4);
}
