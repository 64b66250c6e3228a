#include "conformance/fuzz/signature.h"

#include <ctype.h>
#include <inttypes.h>
#include <signal.h>

#include "conformance/fuzz/fonts.h"
#include "conformance/judge/last_words.h"
#include "conformance/suite/scan.h"
#include "conformance/suite/strings.h"

enum {
    WORDS_MAX = 160
};

/* Numbers become 0 and quotations empty, as they differ from font to font. */
static const char *generalise(gc_arena *arena, gc_bytes words)
{
    char *const text = gc_allocate(arena, WORDS_MAX + 3, 1);
    size_t size = 0;

    for (size_t at = 0; at < words.size && size < WORDS_MAX;) {
        const uint8_t byte = words.data[at];
        const bool starts_word = at == 0 || !isalnum(words.data[at - 1]);
        const bool opens = (byte == '"' || byte == '\'' || byte == '`') &&
                           (starts_word || words.data[at - 1] == 'b');
        size_t end = opens ? words.size : 0; /* after the last such quote */
        while (end > at + 1 && words.data[end - 1] != byte)
            end--;
        if (end > at + 1) {
            text[size++] = '\'';
            text[size++] = '\'';
            at = end;
        } else if (starts_word && isdigit(gc_u8(words, at + (byte == '-')))) {
            text[size++] = '0';
            while (isalnum(gc_u8(words, ++at)) ||
                   (gc_u8(words, at) == '.' && isdigit(gc_u8(words, at + 1))))
                ;
        } else {
            text[size++] = (char)(isprint(byte) ? byte : '?');
            at++;
        }
    }
    return text;
}

/* Python prints the innermost frame last; Java, JavaScript and .NET print it first. */
static gc_bytes innermost_frame(gc_bytes errors)
{
    gc_bytes frame = {0};

    while (errors.size > 0) {
        const gc_bytes line = cf_trim(cf_take_line(&errors));
        if (gc_starts_with(line, "File \"") || (frame.size == 0 && gc_starts_with(line, "at ")))
            frame = line;
    }
    return gc_slice(frame, 0, 2 * (size_t)WORDS_MAX);
}

static const char *cause_of(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                            const cf_result *result)
{
    switch (result->outcome) {
    case CF_WRONG_MODEL:
        return cf_format(arena, "%s %s",
                         cf_skill_of(test->level) == CF_WRITE ? "miswrites" : "misreads",
                         result->field + (result->field[1] ? strlen("$.") : 0));
    case CF_INVALID_FONT:
        return cf_format(arena, "writes a font that breaks %s", result->reason);
    case CF_WRONG_IMAGE:
        return "draws a glyph wrongly";
    case CF_ACCEPTED:
        return cf_format(arena, "accepts a font that breaks %s", test->rule);
    case CF_REJECTED:
        return "refuses a valid font";
    case CF_UNSUPPORTED:
        return "does not support a font";
    case CF_TIMEOUT:
        return "hangs";
    case CF_FLOOD:
        return "floods its output";
    case CF_CRASH:
        return result->reason ? "crashes"
                              : cf_format(arena, "crashes with %s %" PRId32,
                                          answer->ending == CF_SIGNALLED ? "signal" : "exit status",
                                          answer->code);
    default:
        return "prints what is no answer";
    }
}

/* A program that a signal kills has no last word, unless it aborted itself. */
static gc_bytes words_of(const cf_answer *answer, const cf_result *result)
{
    const bool has_spoken =
        answer->ending == CF_EXITED || (answer->ending == CF_SIGNALLED && answer->code == SIGABRT);

    if (result->reason && result->outcome != CF_INVALID_FONT)
        return gc_bytes_of(result->reason);
    if (result->outcome == CF_BAD_OUTPUT)
        return gc_slice(gc_bytes_of(result->message), 0, strcspn(result->message, ":"));
    if (has_spoken && (result->outcome == CF_CRASH || result->outcome == CF_REJECTED))
        return cf_last_line(answer->errors);
    return gc_bytes_of("");
}

cf_signature cf_sign_failure(gc_arena *arena, const cf_test *test, const cf_answer *answer,
                             const cf_result *result)
{
    char *const place = gc_copy_text(
        arena, innermost_frame(result->outcome == CF_CRASH ? answer->errors : (gc_bytes){0}));

    for (char *at = place; *at; at++)
        *at = (char)(isprint((unsigned char)*at) ? *at : '?');
    return (cf_signature){cf_format(arena, "%s: %s", gc_format_name(cf_format_of(test->level)),
                                    cause_of(arena, test, answer, result)),
                          generalise(arena, words_of(answer, result)), place};
}

static bool font_holds(const cf_font *font, const char *word, size_t length)
{
    for (uint32_t i = 0; i < font->file_count; i++)
        for (gc_bytes rest = cf_file_bytes(font, i); rest.size >= length; rest.data++, rest.size--)
            if (rest.data[0] == (uint8_t)word[0] && memcmp(rest.data, word, length) == 0)
                return true;
    return false;
}

/* Whether the two differ only in a run of words, of which the second has all from the font. */
static bool differ_by_quotation(const char *known, const char *seen, const cf_font *font)
{
    size_t start = 0, end = strlen(seen), known_end = strlen(known);

    while (known[start] && known[start] == seen[start])
        start++;
    while (end > start && known_end > start && seen[end - 1] == known[known_end - 1]) {
        end--;
        known_end--;
    }
    while (start > 0 && isalnum((unsigned char)seen[start - 1]))
        start--;
    while (isalnum((unsigned char)seen[end]))
        end++;
    if (start == 0 && seen[end] == '\0')
        return false;
    for (size_t at = start, length; at < end; at += length + 1) {
        for (length = 0; isalnum((unsigned char)seen[at + length]);)
            length++;
        if (length > 0 && seen[at] != '0' && !font_holds(font, seen + at, length))
            return false;
    }
    return true;
}

bool cf_is_same_failure(const cf_signature *known, const cf_signature *seen, const cf_font *font)
{
    return strcmp(known->cause, seen->cause) == 0 && strcmp(known->place, seen->place) == 0 &&
           (strcmp(known->words, seen->words) == 0 ||
            differ_by_quotation(known->words, seen->words, font));
}

size_t cf_part_length(const char *cause)
{
    const char *const glyphs = strstr(cause, " glyphs[].");
    const size_t start = glyphs ? (size_t)(glyphs - cause) + strlen(" glyphs[].") : 0;

    return start + strcspn(cause + start, ".[");
}
