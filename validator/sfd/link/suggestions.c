/*
 * Names are systematic, so most that are one letter apart are different things: etilde and Atilde,
 * a.sc and b.sc, "lookup 3" and "lookup 4". Only what looks like a slip of the hand is suggested.
 */
#include "sfd/link/suggestions.h"

#include "core/suggest.h"
#include "sfd/text/lines.h"

enum {
    /* A million unknown names must not each be held against every glyph. */
    WORK_MAX = 1 << 25,
    WORD_LEAST = 5, /* letters in a word, for a slip in it to be told from another word */
    STEM_SIZE = 2   /* the first letters of a word say which glyph of a family it is */
};

static bool is_separator(uint8_t byte)
{
    return byte == '.' || byte == '_' || byte == '-';
}

/* One of these for another makes another name: Omacron and Omicron, dotlessi and dotlessj. */
static bool is_vowel_like(uint8_t byte)
{
    return byte != '\0' && strchr("aeijou", byte);
}

static bool has_digit(gc_bytes text)
{
    for (size_t i = 0; i < text.size; i++)
        if (gc_is_digit(text.data[i]))
            return true;
    return false;
}

/* Two names without the start and the end that they share. */
typedef struct difference {
    size_t at;
    gc_bytes one, other;
} difference;

static difference difference_of(gc_bytes a, gc_bytes b)
{
    size_t at = 0;

    while (at < a.size && at < b.size && a.data[at] == b.data[at])
        at++;
    while (a.size > at && b.size > at && a.data[a.size - 1] == b.data[b.size - 1]) {
        a.size--;
        b.size--;
    }
    return (difference){at, {a.data + at, a.size - at}, {b.data + at, b.size - at}};
}

static bool is_glyph_slip(gc_bytes known, difference d)
{
    const uint8_t one = gc_u8(d.one, 0);
    const uint8_t other = gc_u8(d.other, 0);
    const bool is_swap =
        d.one.size == 2 && d.other.size == 2 && one == d.other.data[1] && other == d.one.data[1];
    size_t start = d.at;
    size_t end = d.at;

    if (!is_swap && (d.one.size > 1 || d.other.size > 1))
        return false;
    if (is_separator(one) && is_separator(other))
        return true;
    if (!is_swap && is_vowel_like(one) && is_vowel_like(other))
        return false;
    while (start > 0 && !is_separator(known.data[start - 1]))
        start--;
    while (end < known.size && !is_separator(known.data[end]))
        end++;
    const gc_bytes word = gc_slice(known, start, end - start);
    return word.size >= WORD_LEAST && !has_digit(word) && (is_swap || d.at - start >= STEM_SIZE);
}

static bool is_likely(const sfd_symbol *unknown, gc_bytes known)
{
    const difference d = difference_of(unknown->name, known);

    if (has_digit(d.one) || has_digit(d.other))
        return false;
    return unknown->space != SFD_GLYPH_NAME || is_glyph_slip(known, d);
}

/* A bit for each byte that the name has. Some bytes share one. */
static uint64_t byte_set_of(gc_bytes name)
{
    uint64_t set = 0;

    for (size_t i = 0; i < name.size; i++)
        set |= (uint64_t)1 << (name.data[i] + name.data[i] / 64 * 21) % 64;
    return set;
}

static sfd_candidates list_candidates(const sfd_symbols *names, uint32_t space)
{
    sfd_candidates all = {gc_allocate(names->arena, names->list.count, sizeof *all.symbols),
                          gc_allocate(names->arena, names->list.count, sizeof *all.byte_sets), 0};

    for (uint32_t i = 1; i < names->list.count; i++) {
        const sfd_symbol *const symbol = &names->list.items[i];
        if (symbol->is_declared && symbol->space == space) {
            all.symbols[all.count] = i;
            all.byte_sets[all.count++] = byte_set_of(symbol->name);
        }
    }
    return all;
}

/* A slip in a glyph's name changes at most two bits of its set. */
static uint32_t next_within_a_slip(const uint64_t *sets, uint32_t from, uint32_t end, uint64_t set)
{
    for (; from < end; from++) {
        uint64_t changed = set ^ sets[from];
        changed &= changed - 1;
        if ((changed & (changed - 1)) == 0)
            break;
    }
    return from;
}

uint32_t sfd_suggest(sfd_suggester *s, const sfd_symbols *names, const sfd_symbol *unknown)
{
    const bool is_glyph = unknown->space == SFD_GLYPH_NAME;
    const uint64_t set = byte_set_of(unknown->name);
    sfd_candidates *const all = &s->by_space[unknown->space];
    gc_suggestion nearest = gc_suggest_for(unknown->name);
    uint32_t best = 0;

    if (!all->symbols)
        *all = list_candidates(names, unknown->space);
    nearest.work = all->count;
    for (uint32_t i = 0; s->work + nearest.work <= WORK_MAX; i++) {
        i = is_glyph ? next_within_a_slip(all->byte_sets, i, all->count, set) : i;
        if (i == all->count)
            break;
        const gc_bytes known = names->list.items[all->symbols[i]].name;
        const uint32_t before = nearest.distance;
        nearest.work += unknown->name.size / 8;
        if (is_likely(unknown, known))
            gc_consider(&nearest, known);
        best = nearest.distance < before ? all->symbols[i] : best;
    }
    s->work += nearest.work;
    return s->work <= WORK_MAX ? best : 0;
}
