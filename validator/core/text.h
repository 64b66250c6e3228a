/* Text files that users write for us, in whatever form their editor saved them. */
#ifndef GC_CORE_TEXT_H
#define GC_CORE_TEXT_H

#include "core/arena.h"

/*
 * The text as UTF-8 with no byte-order mark, and with LF for every CRLF or CR. UTF-16 of either
 * byte order is known by its mark, or by the zero byte in an ASCII first character; what is
 * malformed in it becomes U+FFFD. The copy ends with a NUL, not counted, and is the arena's.
 */
gc_bytes gc_decode_text(gc_arena *arena, gc_bytes file);

/* Takes the first line off decoded text, without its LF. False when none is left. */
bool gc_next_line(gc_bytes *text, gc_bytes *line);

/* Writes one to four bytes, and gives their number. */
size_t gc_put_utf8(uint8_t *out, uint32_t code);

/* A byte that is not UTF-8 is a character of size 1, with that byte as its code. */
typedef struct gc_character {
    uint32_t code;
    size_t size;
    bool is_valid;
} gc_character;

/* The offset must be inside the text. */
gc_character gc_character_at(gc_bytes text, size_t at);

#endif
