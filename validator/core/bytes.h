/* The bounded reader: a view of bytes that someone else owns. Reads past the end give zeros. */
#ifndef GC_CORE_BYTES_H
#define GC_CORE_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define GC_COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef struct gc_bytes {
    const uint8_t *data;
    size_t size;
} gc_bytes;

/* For printf's "%.*s": text from a font, cut to a length that suits a message. */
enum {
    GC_QUOTE_MAX = 80
};
#define GC_QUOTE(bytes) gc_quote_length(bytes), gc_quote_text(bytes)

static inline int gc_quote_length(gc_bytes text)
{
    return text.size < GC_QUOTE_MAX ? (int)text.size : GC_QUOTE_MAX;
}

static inline const char *gc_quote_text(gc_bytes text)
{
    return text.size > 0 ? (const char *)text.data : "";
}

static inline gc_bytes gc_bytes_of(const char *text)
{
    return (gc_bytes){(const uint8_t *)text, strlen(text)};
}

static inline bool gc_has(gc_bytes bytes, size_t offset, size_t length)
{
    return offset <= bytes.size && length <= bytes.size - offset;
}

/* As much of the range as exists. */
static inline gc_bytes gc_slice(gc_bytes bytes, size_t offset, size_t length)
{
    if (offset >= bytes.size)
        return (gc_bytes){bytes.data, 0};
    const size_t left = bytes.size - offset;
    return (gc_bytes){bytes.data + offset, length < left ? length : left};
}

static inline uint8_t gc_u8(gc_bytes bytes, size_t offset)
{
    return offset < bytes.size ? bytes.data[offset] : 0;
}

static inline uint16_t gc_u16le(gc_bytes bytes, size_t offset)
{
    if (!gc_has(bytes, offset, 2))
        return 0;
    return (uint16_t)(bytes.data[offset] | bytes.data[offset + 1] << 8);
}

static inline uint32_t gc_u32le(gc_bytes bytes, size_t offset)
{
    if (!gc_has(bytes, offset, 4))
        return 0;
    const uint8_t *at = bytes.data + offset;
    return (uint32_t)at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

/* Up to eight bytes as a number that is good only for comparing. */
static inline uint64_t gc_packed(const uint8_t *data, size_t size)
{
    uint64_t packed = 0;
    memcpy(&packed, data, size);
    return packed;
}

/* Compares the first and the last `part` bytes, which a compiler does without a call. */
static inline __attribute__((always_inline)) bool gc_ends_equal(gc_bytes a, gc_bytes b, size_t part)
{
    const size_t last = a.size - part;
    return gc_packed(a.data, part) == gc_packed(b.data, part) &&
           gc_packed(a.data + last, part) == gc_packed(b.data + last, part);
}

/* Most of what is compared is names and keywords, which are short. */
static inline bool gc_equal(gc_bytes a, gc_bytes b)
{
    if (a.size != b.size)
        return false;
    if (a.size >= 8 && a.size <= 16)
        return gc_ends_equal(a, b, 8);
    if (a.size >= 4 && a.size < 8)
        return gc_ends_equal(a, b, 4);
    return a.size == 0 || memcmp(a.data, b.data, a.size) == 0;
}

static inline bool gc_is(gc_bytes bytes, const char *text)
{
    return gc_equal(bytes, gc_bytes_of(text));
}

/* For searching a table of names, where the first byte rules out most without a call. */
static inline bool gc_same_name(const char *a, const char *b)
{
    return a == b || (*a == *b && strcmp(a, b) == 0);
}

static inline bool gc_starts_with(gc_bytes bytes, const char *prefix)
{
    return gc_is(gc_slice(bytes, 0, strlen(prefix)), prefix);
}

static inline bool gc_is_digit(int byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool gc_is_line_end(uint8_t byte)
{
    return byte == '\n' || byte == '\r';
}

/* ASCII only, so that no result depends on the locale. */
static inline uint8_t gc_lower(uint8_t byte)
{
    return byte >= 'A' && byte <= 'Z' ? (uint8_t)(byte + ('a' - 'A')) : byte;
}

static inline bool gc_equal_folded(gc_bytes a, gc_bytes b)
{
    if (a.size != b.size)
        return false;
    for (size_t i = 0; i < a.size; i++)
        if (gc_lower(a.data[i]) != gc_lower(b.data[i]))
            return false;
    return true;
}

static inline bool gc_ends_with_folded(gc_bytes bytes, const char *suffix)
{
    const gc_bytes end = gc_bytes_of(suffix);
    return bytes.size >= end.size &&
           gc_equal_folded(gc_slice(bytes, bytes.size - end.size, end.size), end);
}

#endif
