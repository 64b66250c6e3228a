#include "cli/render_find.h"

#include <inttypes.h>
#include <stdlib.h>

#include "cli/render_picture.h"
#include "convert/cp850.h"
#include "host/escape.h"

enum {
    DIGITS_MAX = 8,
    BYTE_ORDER_MARK = 0xFEFF
};

/* The number after a prefix, which must be all that follows it. */
static bool parse_number(const char *text, const char *prefix, int base, uint32_t *number)
{
    const size_t skip = strlen(prefix);
    if (!gc_equal_folded(gc_slice(gc_bytes_of(text), 0, skip), gc_bytes_of(prefix)))
        return false;
    const size_t digits = strspn(text + skip, base == 16 ? "0123456789ABCDEFabcdef" : "0123456789");
    if (digits == 0 || digits > DIGITS_MAX || text[skip + digits] != '\0')
        return false;
    *number = (uint32_t)strtoul(text + skip, NULL, base);
    return true;
}

static bool find_code(const gc_font *font, uint32_t code, uint32_t *glyph)
{
    const gc_glyph *const found = gc_find_glyph(font, code);
    if (found)
        *glyph = (uint32_t)(found - font->glyphs.items);
    return found != NULL;
}

static bool find_character(const gc_font *font, gc_bytes text, gc_character character,
                           uint32_t *glyph, gc_problem *problem)
{
    const int32_t code =
        gc_uses_cp850(font) ? gc_unicode_to_cp850(character.code) : (int32_t)character.code;
    return (code != GC_NO_CODE && find_code(font, (uint32_t)code, glyph)) ||
           gc_fail(problem, "no glyph for U+%04" PRIX32 " \"%.*s\"", character.code,
                   GC_QUOTE(text));
}

bool cli_find_glyph(const gc_font *font, const char *wanted, uint32_t *glyph, gc_problem *problem)
{
    const gc_bytes text = gc_bytes_of(wanted);
    gc_suggestion suggestion = gc_suggest_for(text);
    uint32_t number;

    if (parse_number(wanted, "U+", 16, &number))
        return find_code(font, number, glyph) ||
               gc_fail(problem, "no glyph for U+%04" PRIX32, number);
    for (*glyph = 0; *glyph < font->glyphs.count; ++*glyph) {
        const char *const name = font->glyphs.items[*glyph].name;
        if (name && strcmp(name, wanted) == 0)
            return true;
        if (name)
            gc_consider(&suggestion, gc_bytes_of(name));
    }
    if (text.size > 0) {
        const gc_character character = gc_character_at(text, 0);
        if (character.is_valid && character.size == text.size)
            return find_character(font, text, character, glyph, problem);
    }
    if (parse_number(wanted, "#", 10, glyph))
        return *glyph < font->glyphs.count ||
               gc_fail(problem, "no glyph %s: there are %" PRIu32 ", from #0", wanted,
                       font->glyphs.count);
    gc_fail_unknown(problem, "glyph", &suggestion);
    return suggestion.best.size == 0 &&
           gc_fail_more(problem, "; give a code such as U+0041, a name or a character");
}

bool cli_find_text(const gc_font *font, const char *text, int32_t *glyphs, size_t *count,
                   gc_problem *problem)
{
    const gc_bytes bytes = gc_bytes_of(text);

    *count = 0;
    for (size_t at = 0; at < bytes.size;) {
        const gc_character next = gc_character_at(bytes, at);
        const bool is_ignored = (next.code == '\r' && text[at + 1] == '\n') ||
                                (next.code == BYTE_ORDER_MARK && at == 0);
        uint32_t glyph = 0;

        if (!next.is_valid)
            return gc_fail(problem, "the text is not UTF-8 at byte %zu", at + 1);
        if (next.code == '\n') {
            glyphs[(*count)++] = CLI_LINE_BREAK;
        } else if (!is_ignored) {
            if (!find_character(font, gc_slice(bytes, at, next.size), next, &glyph, problem))
                return false;
            glyphs[(*count)++] = (int32_t)glyph;
        }
        at += next.size;
    }
    return true;
}
