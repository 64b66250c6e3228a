/* What a writer printed, and the parsers of others that must accept it. */
#ifndef FUZZ_CHECKS_CAPTURE_H
#define FUZZ_CHECKS_CAPTURE_H

#include <jansson.h>
#include <stdio.h>

#include "core/bytes.h"
#include "host/save.h"

/* Once it has ended, the text has a NUL after it, and is for the caller to free. */
typedef struct fuzz_capture {
    FILE *stream;
    char *text;
    size_t size;
} fuzz_capture;

void fuzz_start_capture(fuzz_capture *out);
void fuzz_end_capture(fuzz_capture *out, bool written);

/* Starts, writes and ends. */
fuzz_capture fuzz_capture_writer(gc_writer *writer, const void *context);

static inline gc_bytes fuzz_captured(const fuzz_capture *out)
{
    return (gc_bytes){(const uint8_t *)out->text, out->size};
}

/* A new reference. */
json_t *fuzz_parse_json(const fuzz_capture *out);

void fuzz_require_json(const fuzz_capture *out);
void fuzz_require_xml(const fuzz_capture *out);

/* HTML whose body has only the tags that we wrote. */
void fuzz_require_page(const fuzz_capture *out);

/* UTF-8, with no control but the line feed and the tab. */
void fuzz_require_terminal_text(const fuzz_capture *out);

#endif
