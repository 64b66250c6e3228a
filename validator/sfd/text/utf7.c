#include "sfd/text/utf7.h"

#include "core/text.h"
#include "sfd/text/lines.h"

typedef struct utf7_reader {
    uint8_t *out; /* or NULL, to check only */
    size_t size;
    uint32_t high_surrogate;
    const char *fault;
    bool has_surrogate;
} utf7_reader;

static int base64_value(uint8_t byte)
{
    if (sfd_is_letter(byte))
        return byte <= 'Z' ? byte - 'A' : byte - 'a' + 26;
    if (gc_is_digit(byte))
        return byte - '0' + 52;
    if (byte == '+' || byte == '/')
        return byte == '+' ? 62 : 63;
    return -1;
}

static void put_byte(utf7_reader *reader, uint32_t byte)
{
    if (reader->out)
        reader->out[reader->size++] = (uint8_t)byte;
}

static void put_code(utf7_reader *reader, uint32_t code)
{
    if (reader->out)
        reader->size += gc_put_utf8(reader->out + reader->size, code);
}

/* A unit of 0 is the padding that FontForge ends a run with. */
static void put_unit(utf7_reader *reader, uint32_t unit)
{
    const bool is_high = (unit & 0xFC00) == 0xD800;
    const bool is_low = (unit & 0xFC00) == 0xDC00;

    reader->has_surrogate |= is_high || is_low;
    if (is_low != (reader->high_surrogate != 0))
        reader->fault = "half of a surrogate pair";
    else if (is_low)
        put_code(reader, 0x10000 + ((reader->high_surrogate & 0x3FF) << 10 | (unit & 0x3FF)));
    else if (unit != 0 && !is_high)
        put_code(reader, unit);
    reader->high_surrogate = is_high ? unit : 0;
}

/* From just after a plus sign; gives the index after the run. */
static size_t read_run(utf7_reader *reader, gc_bytes text, size_t at)
{
    const size_t first = at;
    uint32_t bits = 0;
    uint32_t bit_count = 0;

    for (int value; (value = base64_value(gc_u8(text, at))) >= 0; at++) {
        bits = bits << 6 | (uint32_t)value;
        bit_count += 6;
        if (bit_count >= 16) {
            bit_count -= 16;
            put_unit(reader, bits >> bit_count);
            bits &= (1U << bit_count) - 1;
        }
    }
    put_unit(reader, 0);
    const bool has_dash = gc_u8(text, at) == '-';
    if (at == first)
        put_byte(reader, '+');
    if (bits != 0 || (at == first && !has_dash))
        reader->fault = "a + that does not start whole base64 characters; a plus sign is +-";
    return at + has_dash;
}

/* The number of bytes at the start that stand for themselves. */
static size_t plain_size(gc_bytes text)
{
    size_t size = 0;

    for (; text.size - size >= SFD_LANES; size += SFD_LANES) {
        const sfd_lanes lanes = sfd_load_lanes(text.data + size);
        const uint64_t stops =
            sfd_lane_bits((sfd_lanes)(lanes == '+') | ~sfd_in_range(lanes, 1, 0x7F));
        if (stops != 0)
            return size + sfd_lowest(stops);
    }
    while (size < text.size && text.data[size] != '+' && (uint8_t)(text.data[size] - 1) < 0x7F)
        size++;
    return size;
}

bool sfd_is_plain_utf7(gc_bytes text)
{
    return plain_size(text) == text.size;
}

sfd_utf7 sfd_decode_utf7(gc_arena *arena, gc_bytes text)
{
    if (sfd_is_plain_utf7(text))
        return (sfd_utf7){.text = text};

    /* Eight base64 characters hold three units, of up to three bytes each. */
    utf7_reader reader = {.out =
                              arena ? gc_allocate(arena, text.size + text.size / 8 + 1, 1) : NULL};
    for (size_t at = 0; at < text.size;) {
        const size_t plain = plain_size(gc_slice(text, at, SIZE_MAX));
        if (reader.out)
            memcpy(reader.out + reader.size, text.data + at, plain);
        reader.size += plain;
        at += plain;
        if (at == text.size)
            break;
        const uint8_t byte = text.data[at++];
        if (byte == '+')
            at = read_run(&reader, text, at);
        else
            put_byte(&reader, byte);
        if (byte == '\0' || byte >= 0x80)
            reader.fault = byte == '\0' ? "a NUL byte" : "a byte above 127";
    }
    return (sfd_utf7){arena ? (gc_bytes){reader.out, reader.size} : text, reader.fault,
                      reader.has_surrogate};
}
