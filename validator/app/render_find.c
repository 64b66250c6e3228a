#include "app/render_find.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "draw/text.h"
#include "fon/characters.h"

enum {
    DIGITS_MAX = 8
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

static bool take(const gc_font *font, const gc_glyph *found, uint32_t *glyph)
{
    if (found)
        *glyph = (uint32_t)(found - font->glyphs.items);
    return found != NULL;
}

static bool fail_at_character(gc_problem *problem, gc_bytes text, size_t at)
{
    const gc_character character = gc_character_at(text, at);
    if (!character.is_valid)
        return gc_fail(problem, "the text is not UTF-8 at byte %zu", at + 1);
    return gc_fail(problem, "no glyph for U+%04" PRIX32 " \"%.*s\"", character.code,
                   GC_QUOTE(gc_slice(text, at, character.size)));
}

bool app_find_glyph(const gc_font *font, const char *wanted, uint32_t *glyph, gc_problem *problem)
{
    const gc_bytes text = gc_bytes_of(wanted);
    gc_suggestion suggestion = gc_suggest_for(text);
    uint32_t number;

    if (parse_number(wanted, "U+", 16, &number))
        return take(font, gc_find_glyph(font, number), glyph) ||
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
            return take(font, gc_glyph_of_character(font, character.code), glyph) ||
                   fail_at_character(problem, text, 0);
    }
    if (parse_number(wanted, "#", 10, glyph))
        return *glyph < font->glyphs.count ||
               gc_fail(problem, "no glyph %s: there are %" PRIu32 ", from #0", wanted,
                       font->glyphs.count);
    gc_fail_unknown(problem, "glyph", &suggestion);
    return suggestion.best.size == 0 &&
           gc_fail_more(problem, "; give a code such as U+0041, a name or a character");
}

bool app_find_text(const gc_font *font, const char *text, int32_t *glyphs, size_t *count,
                   gc_problem *problem)
{
    const gc_bytes bytes = gc_bytes_of(text);
    const size_t missing = gc_glyphs_of_text(font, bytes, glyphs, count);
    return missing == bytes.size || fail_at_character(problem, bytes, missing);
}

size_t app_find_some_text(const gc_font *font, const char *path, const char *text, int32_t *glyphs)
{
    const gc_bytes bytes = gc_bytes_of(text);
    size_t count;

    for (size_t at = 0; at < bytes.size; at += gc_character_at(bytes, at).size) {
        const gc_character next = gc_character_at(bytes, at);
        if (next.code != '\r' &&
            gc_glyphs_of_text(font, gc_slice(bytes, at, next.size), glyphs, &count) == 0) {
            gc_problem missing;
            fail_at_character(&missing, bytes, at);
            gc_complain("%s: left out of the text: %s", path, missing.text);
        }
    }
    gc_glyphs_of_text(font, bytes, glyphs, &count);
    return count;
}
