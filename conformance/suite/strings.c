#include "conformance/suite/strings.h"

#include <stdio.h>

char *cf_format(gc_arena *arena, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    const size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = gc_allocate(arena, size, 1);
    va_start(arguments, format);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

const char *cf_shell_word(gc_arena *arena, const char *word)
{
    static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
                                "0123456789_-+=./,:@%";
    static const char quote[] = "'\\''";
    const size_t length = strlen(word);

    if (length > 0 && strspn(word, plain) == length)
        return word;
    char *quoted = gc_allocate(arena, length + 1, sizeof quote - 1);
    char *end = quoted;
    *end++ = '\'';
    for (; *word; word++) {
        if (*word == '\'')
            end = stpcpy(end, quote);
        else
            *end++ = *word;
    }
    *end = '\'';
    return quoted;
}
