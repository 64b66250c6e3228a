#include "output/json_text.h"

#include <stdlib.h>

#include "core/text.h"

enum {
    BYTE_ESCAPE_SIZE = sizeof "\\xNN" - 1
};

json_t *gc_json_text(const char *text)
{
    return text ? gc_json_text_of(gc_bytes_of(text)) : json_null();
}

json_t *gc_json_text_of(gc_bytes bytes)
{
    json_t *string = gc_json_exact_text(bytes);
    if (string)
        return string;

    char *const mended = calloc(bytes.size + 1, BYTE_ESCAPE_SIZE);
    if (!mended)
        return NULL;
    size_t size = 0;
    for (size_t at = 0; at < bytes.size;) {
        const gc_character c = gc_character_at(bytes, at);
        const bool is_kept = c.is_valid && c.code != 0;
        if (is_kept)
            memcpy(mended + size, bytes.data + at, c.size);
        else
            (void)snprintf(mended + size, BYTE_ESCAPE_SIZE + 1, "\\x%02X", bytes.data[at]);
        size += is_kept ? c.size : BYTE_ESCAPE_SIZE;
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
static size_t put_digits(char *text, gc_bytes bytes, const char *digits, unsigned bits,
                         size_t group)
{
    const size_t count = (bytes.size * 8 + bits - 1) / bits;
    const size_t size = (count + group - 1) / group * group;

    memset(text, '=', size);
    for (size_t i = 0; i < count; i++) {
        const size_t at = i * bits / 8;
        const unsigned pair = (unsigned)gc_u8(bytes, at) << 8 | gc_u8(bytes, at + 1);
        text[i] = digits[pair >> (16 - bits - i * bits % 8) & ((1U << bits) - 1)];
    }
    return size;
}

static size_t put_hex(char *text, gc_bytes bytes)
{
    return put_digits(text, bytes, "0123456789abcdef", 4, 2);
}

size_t gc_put_base64(char *text, gc_bytes bytes)
{
    return put_digits(text, bytes,
                      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 6, 4);
}

static json_t *digits_json(gc_bytes bytes, size_t (*put)(char *text, gc_bytes bytes))
{
    char *const text = malloc(2 * bytes.size + 4);
    json_t *const string = text ? json_stringn(text, put(text, bytes)) : NULL;

    free(text);
    return string;
}

json_t *gc_json_hex(gc_bytes bytes)
{
    return digits_json(bytes, put_hex);
}

json_t *gc_json_base64(gc_bytes bytes)
{
    return digits_json(bytes, gc_put_base64);
}
