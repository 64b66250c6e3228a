#include "core/text.h"

enum {
    REPLACEMENT = 0xFFFD,
    HIGH_SURROGATE = 0xD800,
    LOW_SURROGATE = 0xDC00,
    SURROGATE_MASK = 0xFC00
};

size_t gc_put_utf8(uint8_t *out, uint32_t code)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;

    out[0] = (uint8_t)(leads[more] | code >> 6 * more);
    for (unsigned i = 1; i <= more; i++)
        out[i] = (uint8_t)(0x80 | (code >> 6 * (more - i) & 0x3F));
    return more + 1;
}

static uint32_t unit_at(gc_bytes file, size_t at, bool big_endian)
{
    const uint32_t unit = gc_u16le(file, at);
    return big_endian ? (unit & 0xFF) << 8 | unit >> 8 : unit;
}

static size_t from_utf16(uint8_t *out, gc_bytes file, bool big_endian)
{
    size_t size = 0;
    for (size_t at = 0; at < file.size; at += 2) {
        uint32_t code = gc_has(file, at, 2) ? unit_at(file, at, big_endian) : REPLACEMENT;
        const uint32_t next = unit_at(file, at + 2, big_endian);
        if ((code & SURROGATE_MASK) == HIGH_SURROGATE && (next & SURROGATE_MASK) == LOW_SURROGATE) {
            code = 0x10000 + ((code - HIGH_SURROGATE) << 10 | (next - LOW_SURROGATE));
            at += 2;
        } else if (code >= HIGH_SURROGATE && code < LOW_SURROGATE + 0x400) {
            code = REPLACEMENT;
        }
        size += gc_put_utf8(out + size, code);
    }
    return size;
}

/* The output may be where the text is, as it never gets ahead. */
static gc_bytes normalise(uint8_t *out, gc_bytes text)
{
    size_t size = 0;
    for (size_t at = gc_starts_with(text, "\xEF\xBB\xBF") ? 3 : 0; at < text.size; at++) {
        const uint8_t byte = text.data[at];
        if (byte != '\r' || gc_u8(text, at + 1) != '\n')
            out[size++] = byte == '\r' ? '\n' : byte;
    }
    out[size] = 0;
    return (gc_bytes){out, size};
}

gc_bytes gc_decode_text(gc_arena *arena, gc_bytes file)
{
    const uint16_t first = gc_u16le(file, 0);
    const bool little = first == 0xFEFF || (first != 0 && first < 0x80);
    const bool big = first == 0xFFFE || (first != 0 && (first & 0x80FF) == 0);

    if (!little && !big)
        return normalise(gc_allocate(arena, (uint64_t)file.size + 1, 1), file);
    uint8_t *const out = gc_allocate(arena, (uint64_t)file.size / 2 + 2, 3);
    return normalise(out, (gc_bytes){out, from_utf16(out, file, big)});
}

bool gc_next_line(gc_bytes *text, gc_bytes *line)
{
    if (text->size == 0)
        return false;
    const uint8_t *const end = memchr(text->data, '\n', text->size);
    *line = gc_slice(*text, 0, end ? (size_t)(end - text->data) : text->size);
    *text = gc_slice(*text, line->size + 1, text->size);
    return true;
}

gc_character gc_character_at(gc_bytes text, size_t at)
{
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const uint8_t lead = text.data[at];
    const gc_character byte = {lead, 1, lead < 0x80};
    if (lead < 0xC0 || lead > 0xF4)
        return byte;

    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    uint32_t code = lead & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        const uint8_t next = gc_u8(text, at + i);
        if ((next & 0xC0) != 0x80)
            return byte;
        code = code << 6 | (next & 0x3FU);
    }
    if (code < least[size] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return byte;
    return (gc_character){code, size, true};
}
