#include "diff/common/text.h"

#include <inttypes.h>
#include <stdio.h>

#include "diff/common/pairing.h"

enum {
    PRINTED_MAX = 128,
    LABEL_MAX = 160
};

void diff_put(diff_text *text, gc_bytes bytes)
{
    if (bytes.size == 0)
        return;
    GC_RESERVE(text->arena, text->bytes, bytes.size);
    memcpy(text->bytes.items + text->bytes.count, bytes.data, bytes.size);
    text->bytes.count += (uint32_t)bytes.size;
}

void diff_put_byte(diff_text *text, uint8_t byte)
{
    *GC_APPEND(text->arena, text->bytes) = byte;
}

void diff_put_decimal(diff_text *text, gc_decimal number)
{
    char digits[GC_DECIMAL_TEXT_MAX];

    diff_put(text, (gc_bytes){(const uint8_t *)digits, gc_print_decimal(digits, number)});
}

void diff_print(diff_text *text, const char *format, ...)
{
    char printed[PRINTED_MAX] = "";
    va_list arguments;

    va_start(arguments, format);
    (void)vsnprintf(printed, sizeof printed, format, arguments);
    va_end(arguments);
    diff_put(text, gc_bytes_of(printed));
}

static bool ends_line(const diff_text *text)
{
    return text->bytes.count > 0 && text->bytes.items[text->bytes.count - 1] == '\n';
}

void diff_separate(diff_text *text, const char *separator)
{
    if (text->bytes.count > 0 && !ends_line(text))
        diff_put(text, gc_bytes_of(separator));
}

gc_bytes diff_take(diff_text *text)
{
    const gc_bytes built = {text->bytes.items, text->bytes.count - ends_line(text)};

    text->bytes.count = 0;
    return (gc_bytes){(const uint8_t *)gc_copy_text(text->arena, built), built.size};
}

gc_bytes diff_label(gc_arena *arena, gc_bytes name)
{
    enum {
        SUFFIX_SIZE = sizeof "...0123456789abcdef" - 1,
        KEPT = LABEL_MAX - SUFFIX_SIZE
    };
    if (name.size <= LABEL_MAX)
        return name;
    char *const label = gc_copy_text(arena, gc_slice(name, 0, LABEL_MAX));
    (void)snprintf(label + KEPT, SUFFIX_SIZE + 1, "...%016" PRIx64, gc_hash_bytes(0, name));
    return (gc_bytes){(const uint8_t *)label, LABEL_MAX};
}

const char *diff_string(gc_arena *arena, gc_bytes text)
{
    static const char nul[] = "\\x00";
    uint64_t size = text.size;

    if (text.size == 0)
        return NULL;
    for (size_t i = 0; i < text.size; i++)
        size += text.data[i] == '\0' ? sizeof nul - 2 : 0;
    char *const string = gc_allocate(arena, size + 1, 1);
    char *end = string;
    for (size_t i = 0; i < text.size; i++) {
        if (text.data[i] == '\0')
            end = (char *)memcpy(end, nul, sizeof nul) + sizeof nul - 1;
        else
            *end++ = (char)text.data[i];
    }
    return string;
}
