/* The layout of a GTF file: little-endian 32-bit words, with offsets counted in words. */
#ifndef GC_GTF_FORMAT_H
#define GC_GTF_FORMAT_H

#include "core/bytes.h"

#define GTF_MAGIC 0x46544742U /* the bytes B G T F */
#define GTF_MAGIC_SWAPPED 0x42475446U
/* In the top four bits of the directory's offset: every table is compacted. */
#define GTF_ALL_COMPACTED 0xF0000000U
#define GTF_USUAL_NULL 0xFF000000U
#define GTF_NOP 0x01000000U

enum {
    GTF_WORD_SIZE = 4,
    GTF_HEADER_MAGIC = 0,
    GTF_HEADER_DIRECTORY = 1,
    GTF_HEADER_GLOBALS = 2,
    GTF_HEADER_WORDS = 3,

    GTF_TABLE_SIZE = 256,
    GTF_CODE_MAX = 0xFFFF,
    GTF_OFFSET_MAX = 0xFFFFFF,
    GTF_COORDINATE_MIN = -2048,
    GTF_COORDINATE_MAX = 2047,
    GTF_DEFAULT_EM = 1024,

    /* What the format's original loader has room for in a glyph; the format sets no limit. */
    GTF_PORTABLE_VERTICES = 512,
    GTF_PORTABLE_CONTOURS = 16
};

typedef enum gtf_tag {
    GTF_TAG_COMMAND,
    GTF_TAG_INTERIOR,
    GTF_TAG_START,
    GTF_TAG_END
} gtf_tag;

typedef enum gtf_vertex_flag {
    GTF_CURVE = 1 << 24,
    GTF_SMOOTH = 1 << 25,
    GTF_OFFCURVE = 1 << 26,
    GTF_MBZ = 1 << 27
} gtf_vertex_flag;

typedef enum gtf_command {
    GTF_COMMAND_END = 0,
    GTF_COMMAND_NOP = 1, /* in a glyph */
    GTF_COMMAND_EM = 1,  /* among the globals */
    GTF_COMMAND_SIZE = 4,
    GTF_COMMAND_ORIGIN = 5,
    GTF_COMMAND_MINS = 6,
    GTF_COMMAND_MAXS = 7
} gtf_command;

/* Zero past the end. */
static inline uint32_t gtf_word(gc_bytes input, uint32_t at)
{
    return at < input.size / GTF_WORD_SIZE ? gc_u32le(input, (size_t)at * GTF_WORD_SIZE) : 0;
}

static inline uint32_t gtf_tag_of(uint32_t word)
{
    return word >> 28;
}

static inline bool gtf_is_vertex(uint32_t word)
{
    return gtf_tag_of(word) >= GTF_TAG_INTERIOR && gtf_tag_of(word) <= GTF_TAG_END;
}

/* The id of a command; 16 or more for any other word. */
static inline uint32_t gtf_command_of(uint32_t word)
{
    return word >> 24;
}

/* Size, origin, mins or maxs: the commands that come before the first contour. */
static inline bool gtf_is_metric(uint32_t word)
{
    return gtf_command_of(word) >= GTF_COMMAND_SIZE && gtf_command_of(word) <= GTF_COMMAND_MAXS;
}

static inline bool gtf_is_global(uint32_t word)
{
    const uint32_t id = gtf_command_of(word);
    return id == GTF_COMMAND_EM || id == GTF_COMMAND_MINS || id == GTF_COMMAND_MAXS;
}

/* An interior or End vertex: one that needs a contour to be open. */
static inline bool gtf_continues_contour(uint32_t word)
{
    return gtf_tag_of(word) == GTF_TAG_INTERIOR || gtf_tag_of(word) == GTF_TAG_END;
}

/* A tag above 3, or command 0 with data. */
static inline bool gtf_is_undefined(uint32_t word)
{
    return gtf_tag_of(word) > GTF_TAG_END || (word != 0 && gtf_command_of(word) == GTF_COMMAND_END);
}

static inline int32_t gtf_x(uint32_t word)
{
    return (int32_t)((word & 0xFFF) ^ 0x800) - 0x800;
}

static inline int32_t gtf_y(uint32_t word)
{
    return gtf_x(word >> 12);
}

static inline uint32_t gtf_entry_index(uint32_t word)
{
    return word >> 24;
}

static inline uint32_t gtf_entry_offset(uint32_t word)
{
    return word & GTF_OFFSET_MAX;
}

static inline bool gtf_is_null(uint32_t word)
{
    return gtf_entry_offset(word) == 0;
}

/* A NULL with a high byte. One of all zeros may double as a terminator or an absent raw entry. */
static inline bool gtf_is_marked_null(uint32_t word)
{
    return word != 0 && gtf_is_null(word);
}

static inline uint32_t gtf_pack_xy(int32_t x, int32_t y)
{
    return ((uint32_t)y & 0xFFF) << 12 | ((uint32_t)x & 0xFFF);
}

static inline uint32_t gtf_pack_vertex(gtf_tag tag, uint32_t flags, int32_t x, int32_t y)
{
    return (uint32_t)tag << 28 | flags | gtf_pack_xy(x, y);
}

static inline uint32_t gtf_pack_command(gtf_command command, int32_t x, int32_t y)
{
    return (uint32_t)command << 24 | gtf_pack_xy(x, y);
}

/* With offset 0, a NULL. */
static inline uint32_t gtf_pack_entry(uint32_t index, uint32_t offset)
{
    return index << 24 | offset;
}

#endif
