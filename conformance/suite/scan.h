/* Takes words and numbers from the front of untrusted text. */
#ifndef CF_SUITE_SCAN_H
#define CF_SUITE_SCAN_H

#include <jansson.h>

#include "core/arena.h"

/* As gc_decode_text, from outside a run of the arena. If memory is short, gives the file itself. */
gc_bytes cf_decode_text(gc_arena *scratch, gc_bytes file);

/* One document, in UTF-8 or UTF-16, with no key repeated; or NULL. The error may be NULL. */
json_t *cf_parse_json(gc_bytes file, json_error_t *error);

bool cf_is_space(uint8_t byte);
bool cf_is_blank(gc_bytes text);
gc_bytes cf_trim(gc_bytes text);

/* These skip white space first, and take nothing else when they fail. */
bool cf_take_word(gc_bytes *text, const char *word);
bool cf_take_number(gc_bytes *text, int32_t greatest_magnitude, int32_t *number);

/* Up to the next LF, CRLF or CR, which is taken too but not returned. */
gc_bytes cf_take_line(gc_bytes *text);

#endif
