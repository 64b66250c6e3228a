#include "asm/listing.h"

#include <stdio.h>

enum {
    PIECE_MAX = 128,
    BYTES_A_LINE = 16
};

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
