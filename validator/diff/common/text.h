/* Builds the texts that are compared and shown, one at a time. */
#ifndef GC_DIFF_COMMON_TEXT_H
#define GC_DIFF_COMMON_TEXT_H

#include "core/decimal.h"
#include "core/diagnostics.h"

/* Start with {.arena = arena}. */
typedef struct diff_text {
    gc_arena *arena;
    GC_LIST(uint8_t) bytes;
} diff_text;

void diff_put(diff_text *text, gc_bytes bytes);
void diff_put_byte(diff_text *text, uint8_t byte);

void diff_put_decimal(diff_text *text, gc_decimal number);

/* For numbers and our own words: it is cut after 127 bytes. */
void diff_print(diff_text *text, const char *format, ...) GC_PRINTF(2, 3);

/* Puts the separator, unless the text is empty or has just started a line. */
void diff_separate(diff_text *text, const char *separator);

/* Gives the text without a last LF, as the arena's, and starts the next. */
gc_bytes diff_take(diff_text *text);

/*
 * A name that is fit to be repeated with every use: one of absurd length becomes its start and a
 * hash of it, or the changes could be vastly larger than the fonts.
 */
gc_bytes diff_label(gc_arena *arena, gc_bytes name);

/* A string for a change, in which a NUL is spelt out; NULL for no text. */
const char *diff_string(gc_arena *arena, gc_bytes text);

#endif
