#include "lines.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
    PRINT_MAX = 512,
    VALUE_MAX = 99999999
};

typedef bool byte_test(uint8_t byte);

static bool is_digit(uint8_t byte)
{
    return byte >= '0' && byte <= '9';
}

static bool is_in_number(uint8_t byte)
{
    return is_digit(byte) || byte == '-' || byte == '.';
}

static bool is_in_word(uint8_t byte)
{
    return byte > ' ';
}

fuzz_view fuzz_text(const char *string)
{
    return (fuzz_view){(const uint8_t *)string, strlen(string)};
}

bool fuzz_starts_with(fuzz_view text, const char *prefix)
{
    for (size_t i = 0; prefix[i] != '\0'; i++)
        if (i == text.size || text.data[i] != (uint8_t)prefix[i])
            return false;
    return true;
}

fuzz_view fuzz_line_at(fuzz_view text, size_t offset)
{
    if (offset >= text.size)
        return (fuzz_view){0};
    const uint8_t *const newline = memchr(text.data + offset, '\n', text.size - offset);
    const size_t end = newline ? (size_t)(newline - text.data) + 1 : text.size;
    while (offset > 0 && text.data[offset - 1] != '\n')
        offset--;
    return (fuzz_view){text.data + offset, end - offset};
}

fuzz_view fuzz_find_line(fuzz_view text, size_t offset, const char *prefix)
{
    fuzz_view line = fuzz_line_at(text, offset);
    while (line.data && !fuzz_starts_with(line, prefix))
        line = fuzz_line_at(text, (size_t)(line.data - text.data) + line.size);
    return line;
}

fuzz_view fuzz_pick_line(fuzz_mutation *m, fuzz_view text, const char *prefix)
{
    const fuzz_view line = fuzz_find_line(text, fuzz_below(m, text.size), prefix);
    return line.data ? line : fuzz_find_line(text, 0, prefix);
}

/* The first run of bytes that pass the test, from the one around the offset on. */
static fuzz_view find_run(fuzz_view text, size_t start, byte_test *is_inside)
{
    while (start < text.size && !is_inside(text.data[start]))
        start++;
    if (start >= text.size)
        return (fuzz_view){0};
    size_t end = start;
    while (start > 0 && is_inside(text.data[start - 1]))
        start--;
    while (end < text.size && is_inside(text.data[end]))
        end++;
    return (fuzz_view){text.data + start, end - start};
}

fuzz_view fuzz_pick_word(fuzz_mutation *m, fuzz_view text)
{
    return find_run(text, fuzz_below(m, text.size), is_in_word);
}

fuzz_view fuzz_pick_number(fuzz_mutation *m, fuzz_view text)
{
    return find_run(text, fuzz_below(m, text.size), is_in_number);
}

fuzz_view fuzz_nth_number(fuzz_view text, uint32_t index)
{
    fuzz_view number = find_run(text, 0, is_in_number);
    for (; index > 0 && number.data; index--)
        number = find_run(text, (size_t)(number.data - text.data) + number.size, is_in_number);
    return number;
}

int32_t fuzz_value_of(fuzz_view number)
{
    const bool negative = fuzz_starts_with(number, "-");
    int32_t value = 0;
    for (size_t i = negative; i < number.size && is_digit(number.data[i]) && value <= VALUE_MAX;
         i++)
        value = value * 10 + (number.data[i] - '0');
    return negative ? -value : value;
}

fuzz_view fuzz_source(const fuzz_mutation *m)
{
    return m->donor.size > 0 ? m->donor : fuzz_input(m);
}

size_t fuzz_offset_of(const fuzz_mutation *m, fuzz_view part)
{
    return part.data ? (size_t)(part.data - m->data) : m->size;
}

void fuzz_overwrite(fuzz_mutation *m, fuzz_view part, fuzz_view bytes)
{
    if (part.data)
        fuzz_replace(m, fuzz_offset_of(m, part), part.size, bytes);
}

void fuzz_print(fuzz_mutation *m, fuzz_view part, const char *format, ...)
{
    char text[PRINT_MAX];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fuzz_overwrite(m, part, fuzz_text(text));
}

fuzz_view fuzz_before(fuzz_view part)
{
    return (fuzz_view){part.data, 0};
}

fuzz_view fuzz_after(fuzz_view part)
{
    return (fuzz_view){part.data ? part.data + part.size : NULL, 0};
}
