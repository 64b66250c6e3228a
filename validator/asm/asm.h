/* GTF and FON files as text; docs/assembler.md describes the language. */
#ifndef GC_ASM_ASM_H
#define GC_ASM_ASM_H

#include "core/arena.h"

typedef struct gc_asm_error {
    uint32_t line, column; /* from 1, the column in characters */
    const char *message;   /* may hold any bytes from the text: escape them on output */
} gc_asm_error;

typedef struct gc_assembly {
    gtfcheck_format format;       /* as the text's first statement declares */
    gc_bytes bytes;               /* empty if there are errors */
    GC_LIST(gc_asm_error) errors; /* in order of place; the first hundred */
} gc_assembly;

/*
 * Both take an initialised arena, which owns what they give, and run inside it themselves. The
 * input and the assembled file are held to the input-bytes limit.
 */

/* GTFCHECK_OK also when the text has errors. */
gtfcheck_status gc_assemble(gc_arena *arena, gc_bytes text, gc_assembly *result);

/*
 * Text that assembles to these very bytes, whatever they are. With GTFCHECK_FORMAT_UNKNOWN, the
 * format goes by the content.
 */
gtfcheck_status gc_disassemble(gc_arena *arena, gc_bytes input, gtfcheck_format format,
                               gc_bytes *text);

#endif
