/*
 * The layout of a Psion FON file. A font is a header of little-endian words, a width table and a
 * bitmap. A collection is a count, a record, an offset for each member, and the members: each a
 * record and a font. A record is a word that counts the bytes after it.
 */
#ifndef GC_FON_FORMAT_H
#define GC_FON_FORMAT_H

#include "core/bytes.h"

#define FON_MAGIC_NORMAL "FON\xE3\x30\x30"
#define FON_MAGIC_FAST "FN1\xC5\x10\x10"
#define FON_MAGIC_COLLECTION "FNM\xE1\x10\x10"

/* Byte offsets. */
typedef enum fon_field {
    FON_CHECKSUM = 6,
    FON_SIZE = 8,
    FON_LOWEST = 10,
    FON_HIGHEST = 12,
    FON_HEIGHT = 14,
    FON_DESCENT = 16,
    FON_ASCENT = 18,
    FON_DIGIT_WIDTH = 20,
    FON_WIDEST = 22,
    FON_FLAGS = 24,
    FON_NAME = 26,
    FON_TABLE_BYTES = 42,
    FON_UNKNOWN_44 = 44,
    FON_UNKNOWN_46 = 46,
    FON_COLUMNS = 48,
    FON_HEIGHT_AGAIN = 50,
    FON_ROW_BYTES = 52,
    FON_UNKNOWN_54 = 54,
    FON_CELL_SIZE = 56, /* 4 times the height times the next word */
    FON_CELL_WIDTH = 58,
    FON_UNKNOWN_60 = 60
} fon_field;

enum {
    FON_MAGIC_SIZE = 6,
    FON_NAME_SIZE = 16,
    FON_HEADER_SIZE = 62,
    FON_SIZE_BASE = 10, /* the size field counts from this offset */
    FON_END_MAX = FON_SIZE_BASE + UINT16_MAX,
    FON_PADDING_MAX = 4, /* zero bytes after the bitmap, as Psion's later files have */
    FON_CODE_MAX = 255,
    FON_MISSING = 1, /* in a word of a normal font's width table */
    FON_FAST_TABLE_SIZE = 256,
    FON_FAST_ROW_SIZE = 256,
    FON_FAST_WIDTH_MAX = 8
};

enum {
    FON_COLLECTION_COUNT = 6, /* byte offsets */
    FON_COLLECTION_RECORD = 8,
    FON_OFFSET_SIZE = 4 /* of a member's offset, which counts from its own end */
};

/* A field of the header that the font model has as a property. */
typedef struct fon_property {
    const char *name;
    fon_field field;
} fon_property;

enum {
    FON_PROPERTY_COUNT = 16
};

extern const fon_property fon_properties[FON_PROPERTY_COUNT];

typedef enum fon_flag {
    FON_FLAG_ASCII = 1 << 0,
    FON_FLAG_CP850 = 1 << 1,
    FON_FLAG_BOLD = 1 << 2,
    FON_FLAG_ITALIC = 1 << 3,
    FON_FLAG_SERIF = 1 << 4,
    FON_FLAG_MONOSPACED = 1 << 5,
    FON_FLAGS_DEFINED = (1 << 6) - 1
} fon_flag;

/* The bytes in a normal font's width table: a word for each code, and one more. */
static inline uint32_t fon_normal_table_size(uint32_t lowest, uint32_t highest)
{
    return 2 * (highest - lowest + 2);
}

/* The contents of a record that starts at one offset and ends at another. */
static inline gc_bytes fon_record(gc_bytes file, uint32_t start, uint32_t end)
{
    return gc_slice(file, start + 2, end - start - 2);
}

/* The row that Psion's compiler gives a normal font: a whole number of 16-bit words. */
static inline uint32_t fon_usual_row_size(uint32_t columns)
{
    return (columns + 15) / 16 * 2;
}

/* What Psion's compiler stores at offset 58, for the truly widest character. */
static inline uint32_t fon_usual_cell_width(uint32_t widest)
{
    return widest < 16 ? 2 : widest / 8 + 1;
}

/* What it stores at offset 56. */
static inline uint16_t fon_cell_size(uint32_t height, uint32_t cell_width)
{
    return (uint16_t)(4 * height * cell_width);
}

/* The bitmap column that a word of that table names. */
static inline uint32_t fon_column(uint16_t word)
{
    return word >> 1;
}

/* The lowest bit of a byte is its leftmost pixel. */
static inline bool fon_pixel(gc_bytes row, uint32_t column)
{
    return gc_u8(row, column / 8) >> (column % 8) & 1;
}

#endif
