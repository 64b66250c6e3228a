/* The small parsers, each with the writers of what it reads. */
#ifndef FUZZ_CHECKS_PARSERS_H
#define FUZZ_CHECKS_PARSERS_H

#include "core/arena.h"

/* Runs inside gc_arena_run. */
typedef void fuzz_parser(gc_arena *arena, gc_bytes text);

/* Takes the text up to the first such byte, and the byte too; or all of it. */
static inline gc_bytes fuzz_take_through(gc_bytes *text, uint8_t byte)
{
    const uint8_t *const end = text->size > 0 ? memchr(text->data, byte, text->size) : NULL;
    const gc_bytes taken = gc_slice(*text, 0, end ? (size_t)(end - text->data) + 1 : SIZE_MAX);

    *text = gc_slice(*text, taken.size, SIZE_MAX);
    return taken;
}

/* settings.c: what users write for gtfcheck. */
fuzz_parser fuzz_parse_config, fuzz_parse_baseline, fuzz_parse_path_pattern, fuzz_parse_arguments;

/* answers.c: what adapters print. */
fuzz_parser fuzz_parse_image, fuzz_parse_model, fuzz_parse_document, fuzz_parse_written;
fuzz_parser fuzz_parse_status, fuzz_parse_expected_failures, fuzz_parse_served;

/* calls.c: what the reference adapter is given. */
fuzz_parser fuzz_parse_calls, fuzz_parse_model_to_encode;

/* stores.c: what gtfconform keeps on disk. */
fuzz_parser fuzz_parse_manifest, fuzz_parse_case, fuzz_parse_finding, fuzz_parse_progress;

/* downloads.c: writers that take any bytes. */
fuzz_parser fuzz_write_patch, fuzz_write_archive;

#endif
