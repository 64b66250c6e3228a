#include "output/fingerprint.h"

/* 64-bit FNV-1a. Code-scanning services store these hashes, so they must never change. */
static const uint64_t hash_start = 0xCBF29CE484222325U;
static const uint64_t hash_prime = 0x100000001B3U;

static uint64_t add_byte(uint64_t hash, uint8_t byte)
{
    return (hash ^ byte) * hash_prime;
}

static uint64_t add_field(uint64_t hash, gc_bytes text)
{
    static const uint8_t digits[] = "0123456789ABCDEF";
    for (size_t i = 0; i < text.size; i++) {
        uint8_t byte = text.data[i];
        if (byte >= 0x80) {
            hash = add_byte(add_byte(add_byte(hash, '\\'), 'x'), digits[byte >> 4]);
            byte = digits[byte & 0xF];
        }
        hash = add_byte(hash, byte);
    }
    return add_byte(hash, 0);
}

uint64_t gc_hash_text(const char *text)
{
    return add_field(hash_start, gc_bytes_of(text));
}

/* A suggestion depends on the rest of the font, so it is no part of the fault. */
static uint64_t add_quoted_names(uint64_t hash, const char *message)
{
    const char *const suggestion = strstr(message, "did you mean");
    for (const char *open = strchr(message, '"'); open && (!suggestion || open < suggestion);) {
        const char *const close = strchr(open + 1, '"');
        if (!close)
            break;
        hash = add_field(hash, (gc_bytes){(const uint8_t *)open + 1, (size_t)(close - open - 1)});
        open = strchr(close + 1, '"');
    }
    return hash;
}

gc_fingerprint gc_fingerprint_of(uint64_t font, const gc_diagnostic *diagnostic)
{
    uint64_t hash = add_field(font, gc_bytes_of(gc_rules[diagnostic->rule].id));
    hash = add_field(hash, gc_bytes_of(diagnostic->glyph ? diagnostic->glyph : ""));
    hash = add_quoted_names(hash, diagnostic->message);
    return (gc_fingerprint){hash, add_field(add_byte(hash, '"'), gc_bytes_of(diagnostic->message))};
}
