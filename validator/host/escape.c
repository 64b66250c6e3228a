#include "host/escape.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    SHOWN_MAX = sizeof "\\UNNNNNNNN"
};

typedef struct code_range {
    uint32_t first, last;
} code_range;

/* C1 controls, marks of no width, line separators, direction overrides, noncharacters, tags. */
static const code_range hidden[] = {
    {0x80, 0x9F},     {0x61C, 0x61C},   {0x200B, 0x200F}, {0x2028, 0x202E},   {0x2060, 0x206F},
    {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE007F},
};

/* The main blocks only: wcwidth knows more, but its answer depends on the locale. */
static const code_range combining[] = {{0x300, 0x36F}, {0x20D0, 0x20FF}, {0xFE00, 0xFE0F}};
static const code_range wide[] = {
    {0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
    {0xFF01, 0xFF60}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static const char *const replacements[][128] = {
    [GC_FOR_TERMINAL] = {0},
    [GC_FOR_XML] =
        {['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;", ['\''] = "&#39;"},
    [GC_FOR_GITHUB_MESSAGE] = {['%'] = "%25"},
    [GC_FOR_GITHUB_PROPERTY] = {['%'] = "%25", [':'] = "%3A", [','] = "%2C"},
    /* No escape stops an address or a mention from being linked, but a space of no width does. */
    [GC_FOR_MARKDOWN] = {['<'] = "&lt;",
                         ['>'] = "&gt;",
                         ['&'] = "&amp;",
                         ['|'] = "&#124;",
                         ['\\'] = "\\\\",
                         ['`'] = "\\`",
                         ['*'] = "\\*",
                         ['_'] = "\\_",
                         ['~'] = "\\~",
                         ['['] = "\\[",
                         [']'] = "\\]",
                         ['#'] = "\\#",
                         ['$'] = "\\$",
                         ['@'] = "@&#8203;"},
};

static bool is_among(uint32_t code, const code_range *ranges, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (code >= ranges[i].first && code <= ranges[i].last)
            return true;
    return false;
}

/* Spells a character that must not be shown as it is. Gives the length, or 0 for a harmless one. */
static int spell(char shown[SHOWN_MAX], gc_bytes text, size_t at, gc_character c)
{
    /* CI runners obey "##[command]" anywhere in a line of their log. */
    const bool starts_command = c.code == '#' && gc_starts_with(gc_slice(text, at, 3), "##[");
    if (!c.is_valid || c.code < ' ' || c.code == 0x7F || starts_command)
        return snprintf(shown, SHOWN_MAX, "\\x%02" PRIX32, c.code);
    if (c.size == 1 || !is_among(c.code, hidden, GC_COUNT(hidden)))
        return 0;
    return snprintf(shown, SHOWN_MAX, c.code > 0xFFFF ? "\\U%08" PRIX32 : "\\u%04" PRIX32, c.code);
}

/* Markdown makes a link of a bare "scheme://" or "www.", unless this punctuation is escaped. */
static const char *link_breaker(gc_bytes text, size_t at)
{
    if (gc_starts_with(gc_slice(text, at, 3), "://"))
        return "\\:";
    return at >= 3 && gc_equal_folded(gc_slice(text, at - 3, 4), gc_bytes_of("www.")) ? "\\."
                                                                                      : NULL;
}

void gc_write_bytes(FILE *out, gc_medium medium, gc_bytes text)
{
    size_t written = 0;
    for (size_t at = 0; at < text.size;) {
        const gc_character c = gc_character_at(text, at);
        char shown[SHOWN_MAX];
        const char *instead = c.code < 0x80 ? replacements[medium][c.code] : NULL;
        if (medium == GC_FOR_MARKDOWN && !instead)
            instead = link_breaker(text, at);
        if (spell(shown, text, at, c) > 0)
            instead = shown;
        if (instead) {
            fwrite(text.data + written, 1, at - written, out);
            fputs(instead, out);
            written = at + c.size;
        }
        at += c.size;
    }
    if (written < text.size)
        fwrite(text.data + written, 1, text.size - written, out);
}

void gc_write_text(FILE *out, gc_medium medium, const char *text)
{
    gc_write_bytes(out, medium, gc_bytes_of(text));
}

size_t gc_terminal_width(gc_bytes text)
{
    size_t width = 0;
    for (size_t at = 0; at < text.size;) {
        const gc_character c = gc_character_at(text, at);
        char shown[SHOWN_MAX];
        const int spelt = spell(shown, text, at, c);
        if (spelt > 0)
            width += (size_t)spelt;
        else if (!is_among(c.code, combining, GC_COUNT(combining)))
            width += is_among(c.code, wide, GC_COUNT(wide)) ? 2 : 1;
        at += c.size;
    }
    return width;
}
