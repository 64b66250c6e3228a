#include "fon/crc.h"

typedef struct variant {
    const char *name;
    uint16_t polynomial; /* reversed where the low bit comes first */
    uint16_t start, final_xor;
    bool low_bit_first;
} variant;

static const variant variants[] = {
    {"CRC-16/CCITT-FALSE (start 0xFFFF)", 0x1021, 0xFFFF, 0, false},
    {"CRC-16/AUG-CCITT (start 0x1D0F)", 0x1021, 0x1D0F, 0, false},
    {"CRC-16/GENIBUS (start 0xFFFF, inverted)", 0x1021, 0xFFFF, 0xFFFF, false},
    {"CRC-16/GSM (inverted)", 0x1021, 0, 0xFFFF, false},
    {"CRC-16/KERMIT (low bit first)", 0x8408, 0, 0, true},
    {"CRC-16/MCRF4XX (low bit first, start 0xFFFF)", 0x8408, 0xFFFF, 0, true},
    {"CRC-16/X-25 (low bit first, start 0xFFFF, inverted)", 0x8408, 0xFFFF, 0xFFFF, true},
    {"CRC-16/ARC (polynomial 0x8005)", 0xA001, 0, 0, true},
    {"CRC-16/MODBUS (polynomial 0x8005, start 0xFFFF)", 0xA001, 0xFFFF, 0, true},
};

/* The polynomial has so few terms that a byte's remainder is three shifts, and needs no table. */
uint16_t fon_crc(gc_bytes bytes)
{
    uint32_t crc = 0;
    for (size_t i = 0; i < bytes.size; i++) {
        uint32_t top = crc >> 8 ^ bytes.data[i];
        top ^= top >> 4;
        crc = (crc << 8 ^ top << 12 ^ top << 5 ^ top) & 0xFFFF;
    }
    return (uint16_t)crc;
}

/* Of two polynomials, modulo the CRC's. */
static uint16_t product(uint32_t a, uint32_t b)
{
    uint32_t result = 0;
    for (int bit = 15; bit >= 0; bit--)
        result = (result << 1 & 0xFFFF) ^ (result >> 15) * 0x1021 ^ (b >> bit & 1) * a;
    return (uint16_t)result;
}

uint16_t fon_crc_after_zeros(uint16_t crc, uint32_t count)
{
    for (uint16_t factor = 1 << 8; count > 0; count /= 2, factor = product(factor, factor))
        if (count % 2 != 0)
            crc = product(crc, factor);
    return crc;
}

static uint32_t shift_out(const variant *kind, uint32_t crc)
{
    if (kind->low_bit_first)
        return crc >> 1 ^ (crc & 1) * kind->polynomial;
    return (crc << 1 & 0xFFFF) ^ (crc >> 15) * kind->polynomial;
}

static uint16_t compute(const variant *kind, gc_bytes bytes)
{
    uint32_t crc = kind->start;
    for (size_t i = 0; i < bytes.size; i++) {
        crc ^= (uint32_t)bytes.data[i] << (kind->low_bit_first ? 0 : 8);
        for (int bit = 0; bit < 8; bit++)
            crc = shift_out(kind, crc);
    }
    return (uint16_t)(crc ^ kind->final_xor);
}

const char *fon_crc_variant(gc_bytes bytes, uint16_t value)
{
    for (size_t i = 0; i < GC_COUNT(variants); i++)
        if (compute(&variants[i], bytes) == value)
            return variants[i].name;
    return NULL;
}
