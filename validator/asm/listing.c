#include "asm/listing.h"

#include <stdio.h>

#include "fon/fon.h"

enum {
    PIECE_MAX = 128,
    BYTES_A_LINE = 16
};

typedef struct request {
    asm_listing out;
    gtfcheck_format format;
} request;

void asm_print(asm_listing *out, const char *format, ...)
{
    va_list arguments;

    GC_RESERVE(out->arena, out->text, PIECE_MAX);
    va_start(arguments, format);
    const int size = vsnprintf(out->text.items + out->text.count, PIECE_MAX, format, arguments);
    va_end(arguments);
    out->text.count += size < PIECE_MAX ? (uint32_t)size : PIECE_MAX - 1;
}

void asm_print_flags(asm_listing *out, const asm_name *names, uint32_t flags)
{
    for (; names->name; names++)
        if (flags & names->value)
            asm_print(out, " %s", names->name);
}

void asm_print_bytes(asm_listing *out, gc_bytes bytes)
{
    for (size_t i = 0; i < bytes.size; i++)
        asm_print(out, "%s 0x%02X%s", i % BYTES_A_LINE == 0 ? "    bytes" : "", bytes.data[i],
                  (i + 1) % BYTES_A_LINE == 0 || i + 1 == bytes.size ? "\n" : "");
}

static void disassemble(void *context)
{
    request *const req = context;
    asm_listing *const out = &req->out;

    gc_require_within(out->arena, GTFCHECK_LIMIT_INPUT_BYTES, out->input.size);
    gc_require_addressable(out->arena, out->input.size);
    if (req->format == GTFCHECK_FORMAT_UNKNOWN ? fon_recognises(out->input)
                                               : req->format == GTFCHECK_FORMAT_FON)
        asm_list_fon(out);
    else
        asm_list_gtf(out);
}

gtfcheck_status gc_disassemble(gc_arena *arena, gc_bytes input, gtfcheck_format format,
                               gc_bytes *text)
{
    request req = {{.arena = arena, .input = input}, format};
    const gtfcheck_status status = gc_arena_run(arena, disassemble, &req);

    *text = (gc_bytes){0};
    if (status == GTFCHECK_OK)
        *text = (gc_bytes){(const uint8_t *)req.out.text.items, req.out.text.count};
    return status;
}
