#include "harness.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool fuzz_thorough;

_Noreturn void fuzz_fail(const char *cause, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)fprintf(stderr, FUZZ_CAUSE_PREFIX "%s\n", cause);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
    va_end(arguments);
    abort();
}

/* FNV-1a, with its better high bits folded into the low ones. */
uint32_t fuzz_hash(const uint8_t *data, size_t size)
{
    uint32_t hash = 0x811C9DC5;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ data[i]) * 0x01000193;
    return hash ^ hash >> 16;
}
