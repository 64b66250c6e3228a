#include "draw/kern.h"

#include "core/kerning.h"
#include "draw/picture.h"
#include "draw/scripts.h"

enum {
    TAG_SIZE = 4,
    /* In a lookup's flags, bit n passes over the glyphs of class n. */
    IGNORED_CLASSES = 1 << GC_CLASS_BASE | 1 << GC_CLASS_LIGATURE | 1 << GC_CLASS_MARK,
    USES_MARK_SET = 0x10,
    MARK_CLASS_SHIFT = 8,
    MARK_SET_SHIFT = 16
};

typedef struct line {
    gc_arena *arena;
    const gc_font *font;
    const int32_t *glyphs;
    gc_kerned *kerned;
    size_t length;
    uint64_t questions;
} line;

static uint32_t ask(line *l, gc_kern_key key)
{
    gc_require_within(l->arena, GTFCHECK_LIMIT_POINTS, ++l->questions);
    return gc_ask_kerning(l->font->kerning, key);
}

/* The first of the tags that the font knows, or GC_KERN_NONE. */
static uint32_t find_script(line *l, const char *tags)
{
    for (; tags && *tags; tags += TAG_SIZE) {
        uint32_t tag = 0;
        for (size_t i = 0; i < TAG_SIZE; i++)
            tag = tag << 8 | (uint8_t)tags[i];
        if (ask(l, (gc_kern_key){GC_KERN_SCRIPT, {tag}}) != GC_KERN_NONE)
            return tag;
    }
    return GC_KERN_NONE;
}

/* That of the first letter, or else what HarfBuzz falls back on. */
static uint32_t choose_script(line *l)
{
    const char *tags = NULL;

    for (size_t i = 0; !tags && i < l->length; i++)
        tags = gc_script_tags((uint32_t)l->font->glyphs.items[l->glyphs[i]].code);
    const uint32_t own = find_script(l, tags);
    return own != GC_KERN_NONE ? own : find_script(l, "DFLTdfltlatn");
}

static bool is_passed_over(line *l, uint32_t flags, uint32_t glyph)
{
    const uint32_t listed = ask(l, (gc_kern_key){GC_KERN_GLYPH_CLASS, {glyph}});
    const uint32_t class = listed == GC_KERN_NONE ? GC_CLASS_BASE : listed;
    const uint32_t mark_class = flags >> MARK_CLASS_SHIFT & UINT8_MAX;

    if (class <= GC_CLASS_MARK && (flags & IGNORED_CLASSES) >> class & 1)
        return true;
    if (class != GC_CLASS_MARK)
        return false;
    if (flags & USES_MARK_SET)
        return ask(l, (gc_kern_key){GC_KERN_MARK_SET, {glyph, flags >> MARK_SET_SHIFT}}) ==
               GC_KERN_NONE;
    return mark_class != 0 && ask(l, (gc_kern_key){GC_KERN_MARK_CLASS, {glyph}}) != mark_class;
}

static size_t next_seen(line *l, uint32_t flags, size_t at)
{
    while (at < l->length && is_passed_over(l, flags, (uint32_t)l->glyphs[at]))
        at++;
    return at;
}

/* Classes know every pair whose first glyph they list, even if its kern is 0. */
static bool find_pair(line *l, uint32_t subtable, uint32_t first, uint32_t second,
                      gc_kern_pair *pair)
{
    const gc_kerning *const kerning = l->font->kerning;

    if (!kerning->subtables.items[subtable].has_classes) {
        const uint32_t place = ask(l, (gc_kern_key){GC_KERN_PAIR, {subtable, first, second}});
        if (place != GC_KERN_NONE)
            *pair = kerning->pairs.items[place];
        return place != GC_KERN_NONE;
    }
    const uint32_t row = ask(l, (gc_kern_key){GC_KERN_ROW, {subtable, first}});
    if (row == GC_KERN_NONE)
        return false;
    const uint32_t column = ask(l, (gc_kern_key){GC_KERN_COLUMN, {subtable, second}});
    *pair = (gc_kern_pair){.first.advance =
                               kerning->amounts[row + (column == GC_KERN_NONE ? 0 : column)]};
    return true;
}

static void adjust(gc_kerned *kerned, gc_adjustment by)
{
    *kerned = (gc_kerned){kerned->x + by.x, kerned->y + by.y, kerned->advance + by.advance};
}

/* Gives whether the second glyph is used up. */
static bool kern_pair(line *l, gc_range subtables, size_t first, size_t second)
{
    for (uint32_t i = subtables.first; i < subtables.first + subtables.count; i++) {
        gc_kern_pair pair;
        if (!find_pair(l, i, (uint32_t)l->glyphs[first], (uint32_t)l->glyphs[second], &pair))
            continue;
        adjust(&l->kerned[first], pair.first);
        adjust(&l->kerned[second], pair.second);
        return l->font->kerning->subtables.items[i].takes_second;
    }
    return false;
}

static void apply_lookup(line *l, const gc_kern_lookup *lookup)
{
    for (size_t first = next_seen(l, lookup->flags, 0); first < l->length;) {
        const size_t second = next_seen(l, lookup->flags, first + 1);
        const bool is_used_up =
            second < l->length && kern_pair(l, lookup->subtables, first, second);
        first = is_used_up ? next_seen(l, lookup->flags, second + 1) : second;
    }
}

static void kern_line(line *l)
{
    const gc_kerning *const kerning = l->font->kerning;
    const uint32_t script = choose_script(l);

    for (uint32_t i = 0; i < kerning->lookups.count; i++)
        if (ask(l, (gc_kern_key){GC_KERN_APPLIES, {script, i}}) != GC_KERN_NONE)
            apply_lookup(l, &kerning->lookups.items[i]);
    /* A shaper takes away a mark's advance, and any kern with it. */
    for (size_t i = 0; i < l->length; i++)
        if (is_passed_over(l, 1 << GC_CLASS_MARK, (uint32_t)l->glyphs[i]))
            l->kerned[i].advance = 0;
}

const gc_kerned *gc_kern_text(gc_arena *arena, const gc_font *font, const int32_t *text,
                              size_t length)
{
    gc_kerned *const kerned = gc_allocate(arena, length, sizeof *kerned);
    line l = {.arena = arena, .font = font};

    for (size_t start = 0; font->kerning && start < length; start += l.length + 1) {
        l.glyphs = text + start;
        l.kerned = kerned + start;
        l.length = 0;
        while (start + l.length < length && l.glyphs[l.length] != GC_LINE_BREAK)
            l.length++;
        kern_line(&l);
    }
    return kerned;
}
