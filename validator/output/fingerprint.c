#include "output/fingerprint.h"

#include <stdlib.h>

static const char uses_lead[] = " (used ";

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

static gc_bytes between(const char *start, const char *end)
{
    return (gc_bytes){(const uint8_t *)start, (size_t)(end - start)};
}

static gc_bytes before(gc_bytes text, const char *part)
{
    const char *const start = (const char *)text.data;
    const char *const found = strstr(start, part);
    return found ? gc_slice(text, 0, (size_t)(found - start)) : text;
}

/* The first quoted text, with its quotes; or nothing, at the end of the message. */
static gc_bytes first_quoted(gc_bytes message)
{
    const char *const start = (const char *)message.data;
    const char *const end = start + message.size;
    const char *const open = memchr(start, '"', message.size);
    const char *const close = open ? memchr(open + 1, '"', (size_t)(end - open - 1)) : NULL;
    return close ? between(open, close + 1) : between(end, end);
}

static gc_bytes after(gc_bytes text, gc_bytes part)
{
    return between((const char *)part.data + part.size, (const char *)text.data + text.size);
}

static uint32_t count_uses(const char *message)
{
    const char *const lead = strstr(message, uses_lead);
    const unsigned long long uses = lead ? strtoull(lead + strlen(uses_lead), NULL, 10) : 1;
    return uses >= 1 && uses <= UINT32_MAX ? (uint32_t)uses : 1;
}

gc_fingerprint gc_fingerprint_of(uint64_t font, const gc_diagnostic *diagnostic)
{
    const gc_bytes glyph = gc_bytes_of(diagnostic->glyph ? diagnostic->glyph : "");
    const gc_bytes message = gc_bytes_of(diagnostic->message);
    /* A suggestion depends on the rest of the font, so it is no part of the fault. */
    gc_bytes rest = before(before(message, "; did you mean"), uses_lead);
    gc_fingerprint print = {.rule = add_field(font, gc_bytes_of(gc_rules[diagnostic->rule].id)),
                            .uses = count_uses(diagnostic->message)};

    print.lasting = add_field(print.rule, glyph);
    print.shared = add_byte(print.rule, '"');
    for (gc_bytes quoted; (quoted = first_quoted(rest)).size > 0; rest = after(rest, quoted)) {
        const gc_bytes name = gc_slice(quoted, 1, quoted.size - 2);
        print.lasting = add_field(print.lasting, name);
        if (!gc_equal(name, glyph))
            print.shared = add_field(print.shared, name);
    }
    print.shared = add_field(print.shared, rest);
    print.exact = add_field(add_byte(print.lasting, '"'), message);
    return print;
}
