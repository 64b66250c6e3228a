/* In the order of the FON spec. SPEC-NOTES.md has the rulings, and the form of a collection. */
#include "fon/read.h"

#include "fon/crc.h"

/* The header */

fon_font fon_read_header(gc_bytes bytes, bool fast)
{
    return (fon_font){
        .bytes = bytes,
        .fast = fast,
        .end = FON_SIZE_BASE + (uint32_t)gc_u16le(bytes, FON_SIZE),
        .lowest = gc_u16le(bytes, FON_LOWEST),
        .highest = gc_u16le(bytes, FON_HIGHEST),
        .height = gc_u16le(bytes, FON_HEIGHT),
    };
}

/* The checksum covers the width table and the bitmap. */

uint16_t fon_computed_checksum(const fon_font *font)
{
    return fon_crc(gc_slice(gc_slice(font->bytes, 0, font->end), FON_HEADER_SIZE, SIZE_MAX));
}

bool fon_has_sound_checksum(const fon_font *font)
{
    return font->end > FON_HEADER_SIZE && font->end <= font->bytes.size &&
           fon_word(font, FON_CHECKSUM) == fon_computed_checksum(font);
}

/* The width table */

uint32_t fon_table_size(const fon_font *font)
{
    if (font->fast)
        return FON_FAST_TABLE_SIZE;
    return font->lowest <= font->highest ? fon_normal_table_size(font->lowest, font->highest) : 0;
}

uint32_t fon_bitmap_offset(const fon_font *font)
{
    return FON_HEADER_SIZE + fon_table_size(font);
}

uint32_t fon_entry_offset(const fon_font *font, uint32_t code)
{
    return FON_HEADER_SIZE + (font->fast ? code : 2 * (code - font->lowest));
}

uint16_t fon_entry(const fon_font *font, uint32_t code)
{
    const uint32_t at = fon_entry_offset(font, code);
    return font->fast ? gc_u8(font->bytes, at) : fon_word(font, at);
}

uint32_t fon_columns(const fon_font *font)
{
    return font->fast ? 8 * FON_FAST_ROW_SIZE : fon_column(fon_entry(font, font->highest + 1));
}

fon_character fon_character_of(const fon_font *font, uint32_t code)
{
    const uint16_t entry = fon_entry(font, code);
    if (font->fast)
        return (fon_character){entry > 0, 8 * code,
                               entry < FON_FAST_WIDTH_MAX ? entry : FON_FAST_WIDTH_MAX};

    const uint32_t column = fon_column(entry);
    const uint32_t next = fon_column(fon_entry(font, code + 1));
    return (fon_character){!(entry & FON_MISSING), column, next > column ? next - column : 0};
}

bool fon_has_table(const fon_font *font)
{
    return font->lowest <= font->highest && (!font->fast || font->highest <= FON_CODE_MAX) &&
           fon_bitmap_offset(font) <= font->end && fon_bitmap_offset(font) <= font->bytes.size;
}

static bool is_sound_entry(const fon_font *font, uint32_t code)
{
    const uint16_t entry = fon_entry(font, code);
    if (font->fast)
        return entry <= FON_FAST_WIDTH_MAX;

    const uint16_t next = fon_entry(font, code + 1);
    return entry & FON_MISSING ? entry == (next | FON_MISSING) : entry <= next;
}

bool fon_has_sound_table(const fon_font *font)
{
    const uint32_t last = font->fast ? FON_CODE_MAX : font->highest;
    bool sound = fon_has_table(font);

    for (uint32_t code = font->fast ? 0 : font->lowest; sound && code <= last; code++)
        sound = is_sound_entry(font, code);
    return sound;
}

/* The bitmap */

uint32_t fon_bitmap_size(const fon_font *font)
{
    return font->end > fon_bitmap_offset(font) ? font->end - fon_bitmap_offset(font) : 0;
}

uint32_t fon_row_size(const fon_font *font)
{
    return font->height > 0 ? fon_bitmap_size(font) / font->height : 0;
}

gc_bytes fon_row(const fon_font *font, uint32_t y)
{
    const uint32_t size = fon_row_size(font);
    return gc_slice(font->bytes, fon_bitmap_offset(font) + y * size, size);
}

bool fon_has_sound_bitmap(const fon_font *font)
{
    if (font->height == 0 || fon_bitmap_size(font) % font->height != 0)
        return false;
    return font->fast ? fon_row_size(font) == FON_FAST_ROW_SIZE
                      : fon_columns(font) <= 8 * fon_row_size(font);
}

/* A whole font */

bool fon_is_sound(const fon_font *font)
{
    return fon_has_sound_checksum(font) && fon_has_sound_table(font) && fon_has_sound_bitmap(font);
}

bool fon_read_font(gc_bytes bytes, fon_font *font)
{
    *font = fon_read_header(bytes, gc_starts_with(bytes, FON_MAGIC_FAST));
    return (font->fast || gc_starts_with(bytes, FON_MAGIC_NORMAL)) && fon_is_sound(font);
}

/* A collection */

uint64_t fon_after_record(gc_bytes file, uint64_t record)
{
    return record + 2 + (record < file.size ? gc_u16le(file, (size_t)record) : 0U);
}

uint64_t fon_offset_target(gc_bytes file, uint64_t offset)
{
    return offset + FON_OFFSET_SIZE + (offset < file.size ? gc_u32le(file, (size_t)offset) : 0U);
}

bool fon_is_sound_collection(gc_bytes file)
{
    const uint64_t count = gc_u16le(file, FON_COLLECTION_COUNT);
    const uint64_t offsets = fon_after_record(file, FON_COLLECTION_RECORD);
    uint64_t next = offsets + count * FON_OFFSET_SIZE;

    for (uint64_t i = 0; i < count; i++) {
        const uint64_t start = fon_after_record(file, next);
        fon_font font;
        if (fon_offset_target(file, offsets + i * FON_OFFSET_SIZE) != next ||
            !fon_read_font(gc_slice(file, (size_t)start, SIZE_MAX), &font))
            return false;
        next = start + font.end;
    }
    return count > 0;
}
