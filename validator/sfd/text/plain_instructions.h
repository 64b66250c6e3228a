/* The fast path for TrueType programs, in which a few dozen lines come again and again. */
#ifndef GC_SFD_TEXT_PLAIN_INSTRUCTIONS_H
#define GC_SFD_TEXT_PLAIN_INSTRUCTIONS_H

#include "sfd/text/lines.h"

enum {
    SFD_SHORT_LINE_MAX = 2 * SFD_LANES - 1,
    SFD_KNOWN_LINE_BITS = 9
};

/* A line that the full reader found sound, and what it made of it. */
typedef struct sfd_known_line {
    uint8_t text[SFD_SHORT_LINE_MAX + 1];
    uint16_t size; /* 0 in an empty slot */
    uint16_t meaning;
} sfd_known_line;

/* A line has one slot, and takes it from any other. */
typedef struct sfd_known_lines {
    sfd_known_line slots[1 << SFD_KNOWN_LINE_BITS];
} sfd_known_lines;

/* The line that starts there, without its end. Empty if it is long, or near the end of the file. */
SFD_HOT_INLINE gc_bytes sfd_short_line(const sfd_file *file, const uint8_t *at)
{
    if (file->end - at <= SFD_SHORT_LINE_MAX + 1)
        return (gc_bytes){at, 0};
    const uint64_t ends = sfd_line_end_bits(at);
    return (gc_bytes){at, ends != 0 ? sfd_lowest(ends) : 0};
}

SFD_HOT_INLINE const uint8_t *sfd_after_short_line(gc_bytes line)
{
    const uint8_t *const end = line.data + line.size;
    return end + (end[0] == '\r' && end[1] == '\n' ? 2 : 1);
}

/* The value of a short line that is a space and up to five digits, or -1. */
SFD_HOT_INLINE int32_t sfd_plain_operand(gc_bytes line)
{
    const sfd_digit_group digits = sfd_digits_at(line.data + 1);
    return digits.size == line.size - 1 && digits.size - 1 < 5 ? (int32_t)digits.value : -1;
}

SFD_HOT_INLINE sfd_known_line *sfd_slot_of_line(sfd_known_lines *known, gc_bytes line)
{
    uint64_t hash = line.size;

    if (line.size < 8) {
        hash = sfd_eight_bytes(line.data) << (64 - 8 * line.size) % 64;
    } else {
        hash += sfd_eight_bytes(line.data) * 3 + sfd_eight_bytes(line.data + line.size - 8);
    }
    hash ^= hash >> 32;
    return &known->slots[hash * 0x9E3779B97F4A7C15U >> (64 - SFD_KNOWN_LINE_BITS)];
}

/* Both take a short line that is not empty. */
static inline void sfd_learn_line(sfd_known_lines *known, gc_bytes line, uint16_t meaning)
{
    sfd_known_line *const slot = sfd_slot_of_line(known, line);

    memcpy(slot->text, line.data, sizeof slot->text);
    slot->size = (uint16_t)line.size;
    slot->meaning = meaning;
}

SFD_HOT_INLINE const sfd_known_line *sfd_recall_line(sfd_known_lines *known, gc_bytes line)
{
    const sfd_known_line *const slot = sfd_slot_of_line(known, line);
    const uint64_t same = sfd_same_bits(slot->text, line.data) |
                          sfd_same_bits(slot->text + SFD_LANES, line.data + SFD_LANES) << SFD_LANES;

    return slot->size == line.size && sfd_lowest(~same) >= line.size ? slot : NULL;
}

#endif
