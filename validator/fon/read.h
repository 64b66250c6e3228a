/* The strict reader. It alone decides whether a file is valid, and it guesses and reports nothing.
 */
#ifndef GC_FON_READ_H
#define GC_FON_READ_H

#include "fon/format.h"

/* All that decides where a font's parts lie. Offsets count from its signature. */
typedef struct fon_font {
    gc_bytes bytes; /* from the signature on; they may end before or after the font does */
    bool fast;
    uint32_t lowest, highest, height;
    uint32_t end; /* of the bitmap */
} fon_font;

typedef struct fon_character {
    bool exists;
    uint32_t column, width;
} fon_character;

static inline uint16_t fon_word(const fon_font *font, uint32_t offset)
{
    return gc_u16le(font->bytes, offset);
}

/* Where things are. Each has an answer for any header, however wrong. */
fon_font fon_read_header(gc_bytes bytes, bool fast);
uint32_t fon_table_size(const fon_font *font);
uint32_t fon_bitmap_offset(const fon_font *font);
uint32_t fon_bitmap_size(const fon_font *font);
uint32_t fon_row_size(const fon_font *font);
gc_bytes fon_row(const fon_font *font, uint32_t y);
uint32_t fon_entry_offset(const fon_font *font, uint32_t code);
uint16_t fon_entry(const fon_font *font, uint32_t code);
uint32_t fon_columns(const fon_font *font);
fon_character fon_character_of(const fon_font *font, uint32_t code);
uint16_t fon_computed_checksum(const fon_font *font);

/* The conditions of validity, one by one, and all together but for the signature. */
bool fon_has_table(const fon_font *font);
bool fon_has_sound_table(const fon_font *font);
bool fon_has_sound_bitmap(const fon_font *font);
bool fon_has_sound_checksum(const fon_font *font);
bool fon_is_sound(const fon_font *font);

/* Whether the bytes start with a valid font. */
bool fon_read_font(gc_bytes bytes, fon_font *font);

/* Places in a collection, which may lie past the end of the file. */
uint64_t fon_after_record(gc_bytes file, uint64_t record);
uint64_t fon_offset_target(gc_bytes file, uint64_t offset);

/* Whether all that follows the signature is a valid collection. */
bool fon_is_sound_collection(gc_bytes file);

#endif
