#include "inflate.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "gtf_layout.h"
#include "lines.h"

enum {
    PARTS = 2,
    WORD = 4,
    PART_MAX = 2048
};

typedef struct part {
    size_t at, size;
    uint32_t numbered; /* a bit for each word of text, set if each copy adds its own number */
} part;

static part part_of(const fuzz_mutation *m, fuzz_view first, fuzz_view last)
{
    if (!first.data || !last.data || last.data + last.size - first.data > PART_MAX)
        return (part){0};
    return (part){fuzz_offset_of(m, first), (size_t)(last.data + last.size - first.data), 0};
}

static part pick_glyph(fuzz_mutation *m)
{
    const fuzz_view first = fuzz_pick_line(m, fuzz_input(m), "StartChar");
    const size_t at = first.data ? fuzz_offset_of(m, first) : 0;
    return part_of(m, first, fuzz_find_line(fuzz_input(m), at, "EndChar"));
}

static part pick_lines(fuzz_mutation *m)
{
    const fuzz_view first = fuzz_pick_line(m, fuzz_input(m), "");
    fuzz_view last = first;

    while (last.data && fuzz_offset_of(m, last) + last.size < m->size && fuzz_one_in(m, 2))
        last = fuzz_line_at(fuzz_input(m), fuzz_offset_of(m, last) + last.size);
    return part_of(m, first, last);
}

/* Some words of one line, with the spaces before them. */
static part pick_words(fuzz_mutation *m)
{
    part words = {fuzz_below(m, m->size), 0, 0};

    while (words.at < m->size && m->data[words.at] != ' ')
        words.at++;
    for (size_t at = words.at; at < m->size && m->data[at] != '\n' && words.size < PART_MAX; at++) {
        if (at > words.at && m->data[at] == ' ' && fuzz_one_in(m, 2))
            break;
        words.size++;
    }
    return words;
}

static part pick_text(fuzz_mutation *m)
{
    static part (*const pickers[])(fuzz_mutation *) = {pick_glyph, pick_lines, pick_lines,
                                                       pick_words};
    part picked = FUZZ_PICK(m, pickers)(m);

    if (!fuzz_one_in(m, 4))
        picked.numbered = fuzz_one_in(m, 2) ? UINT32_MAX : fuzz_below(m, UINT32_MAX);
    return picked;
}

static part pick_binary(fuzz_mutation *m)
{
    const size_t at = fuzz_below(m, m->size / WORD) * (size_t)WORD;
    const size_t size = fuzz_amount(m, PART_MAX / WORD) * (size_t)WORD;
    return (part){at, size < m->size - at ? size : (m->size - at) / WORD * WORD, 0};
}

/* A line's first word is its keyword, and a word of one letter is an operator or a flag. */
static size_t write_copy(uint8_t *out, fuzz_view text, uint32_t numbered, unsigned number)
{
    size_t size = 0;

    for (size_t i = 0, start = 0, word = 0; i < text.size; i++) {
        out[size++] = text.data[i];
        start = isalnum(text.data[i]) ? start : i + 1;
        if (start > i || (i + 1 < text.size && isalnum(text.data[i + 1])))
            continue;
        const bool is_value = start > 0 && text.data[start - 1] != '\n' &&
                              (i > start || isdigit(text.data[i]) || text.data[start - 1] == '"' ||
                               (start > 1 && text.data[start - 2] == ':'));
        if (is_value && numbered >> word++ % 32 & 1)
            size += (size_t)sprintf((char *)out + size, "%u", number);
    }
    return size;
}

static void repeat(fuzz_mutation *m, part what, size_t room, bool is_gtf)
{
    static uint8_t copy[PART_MAX * sizeof "4294967295"];
    const size_t end = what.at + what.size;
    size_t done = 0;

    room -= room % WORD;
    if (what.size == 0 ||
        !(is_gtf ? fuzz_gtf_resize(m, (uint32_t)(end / WORD), 0, (uint32_t)(room / WORD))
                 : fuzz_resize(m, end, 0, room)))
        return;
    for (unsigned number = 1;; number++) {
        const size_t size =
            write_copy(copy, (fuzz_view){m->data + what.at, what.size}, what.numbered, number);
        if (size > room - done)
            break;
        memcpy(m->data + end + done, copy, size);
        done += size;
    }
    if (is_gtf)
        fuzz_gtf_resize(m, (uint32_t)((end + done) / WORD), (uint32_t)((room - done) / WORD), 0);
    else
        fuzz_resize(m, end + done, room - done, 0);
}

void fuzz_inflate(fuzz_mutation *m)
{
    const bool is_gtf = fuzz_starts_with(fuzz_input(m), "BGTF");
    const bool is_text = !is_gtf && m->size > 0 && !memchr(m->data, 0, m->size);
    const size_t room = (m->capacity - m->size) / PARTS;
    part parts[PARTS];

    for (size_t i = 0; i < PARTS; i++)
        parts[i] = is_text ? pick_text(m) : pick_binary(m);
    /* The part that ends later goes first, so that the other stays where it is. */
    const bool second_is_later = parts[1].at + parts[1].size > parts[0].at + parts[0].size;
    repeat(m, parts[second_is_later], room, is_gtf);
    repeat(m, parts[!second_is_later], room, is_gtf);
}
