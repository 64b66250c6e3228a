#include "conformance/suite/scan.h"

#include "core/text.h"

typedef struct decoding {
    gc_arena *arena;
    gc_bytes text;
} decoding;

static void decode(void *context)
{
    decoding *job = context;

    job->text = gc_decode_text(job->arena, job->text);
}

gc_bytes cf_decode_text(gc_arena *scratch, gc_bytes file)
{
    decoding job = {scratch, file};

    (void)gc_arena_run(scratch, decode, &job);
    return job.text;
}

json_t *cf_parse_json(gc_bytes file, json_error_t *error)
{
    gc_arena scratch;

    gc_arena_init(&scratch, NULL, NULL);
    const gc_bytes text = cf_decode_text(&scratch, file);
    json_t *value = json_loadb(gc_quote_text(text), text.size,
                               JSON_REJECT_DUPLICATES | JSON_ALLOW_NUL | JSON_DECODE_ANY, error);
    gc_arena_free(&scratch);
    return value;
}

bool cf_is_space(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static void skip(gc_bytes *text, size_t count)
{
    *text = gc_slice(*text, count, SIZE_MAX);
}

static void skip_space(gc_bytes *text)
{
    while (cf_is_space(gc_u8(*text, 0)))
        skip(text, 1);
}

bool cf_is_blank(gc_bytes text)
{
    return cf_trim(text).size == 0;
}

gc_bytes cf_trim(gc_bytes text)
{
    skip_space(&text);
    while (text.size > 0 && cf_is_space(text.data[text.size - 1]))
        text.size--;
    return text;
}

bool cf_take_word(gc_bytes *text, const char *word)
{
    skip_space(text);
    if (!gc_starts_with(*text, word))
        return false;
    skip(text, strlen(word));
    return true;
}

bool cf_take_number(gc_bytes *text, int32_t greatest_magnitude, int32_t *number)
{
    skip_space(text);
    const bool negative = gc_u8(*text, 0) == '-';
    const size_t first = negative ? 1 : 0;
    size_t end = first;
    int64_t value = 0;

    for (uint8_t digit; (digit = gc_u8(*text, end)) >= '0' && digit <= '9'; end++) {
        value = value * 10 + (digit - '0');
        if (value > greatest_magnitude)
            return false;
    }
    if (end == first)
        return false;
    *number = (int32_t)(negative ? -value : value);
    skip(text, end);
    return true;
}

gc_bytes cf_take_line(gc_bytes *text)
{
    size_t end = 0;

    while (end < text->size && text->data[end] != '\n' && text->data[end] != '\r')
        end++;
    const gc_bytes line = gc_slice(*text, 0, end);
    skip(text, end);
    skip(text, gc_starts_with(*text, "\r\n") ? 2 : 1);
    return line;
}
