#include "fuzz/checks/copies.h"

#include <stdlib.h>

#include "sfd/sections/facts.h"

enum {
    RENUMBERED_MAX = 6000 /* ten times as much is still below 65535, which means "the next" */
};

static uint8_t *allocate(size_t size)
{
    uint8_t *const block = calloc(size + 1, 1);
    FUZZ_REQUIRE(block, "the harness is out of memory", "%zu bytes", size);
    return block;
}

/* Marks the last digit of an id. */
static bool mark(uint8_t *ends, gc_bytes input, gc_span span)
{
    const size_t last = (size_t)span.offset + span.length - 1;

    if (!gc_is_digit(gc_u8(input, last)))
        return false;
    ends[last] = true;
    return true;
}

/* The third number of its Encoding line, if it has one. */
static bool mark_glyph(uint8_t *ends, gc_bytes input, const sfd_glyph *glyph)
{
    const gc_bytes line = gc_slice(input, glyph->encoded.offset, glyph->encoded.length);
    uint32_t numbers = 0, first = 0;

    for (uint32_t at = 0; at < line.size; at++) {
        if (line.data[at] == '\\' && gc_is_digit(gc_u8(line, at - 1)))
            return false; /* that number may go on in the next line */
        first = gc_is_digit(line.data[at]) && !gc_is_digit(gc_u8(line, at - 1)) ? at : first;
        if (gc_is_digit(line.data[at]) && !gc_is_digit(gc_u8(line, at + 1)) && ++numbers == 3)
            return at - first < 4 && glyph->gid >= 0 && glyph->gid < RENUMBERED_MAX &&
                   mark(ends, input, (gc_span){0, glyph->encoded.offset, at + 1});
    }
    return false;
}

static bool mark_face(uint8_t *ends, gc_bytes input, const sfd_face *face)
{
    /* The ids of a CID-keyed font are its CIDs. */
    bool can = face->headers.count == 1;

    for (uint32_t i = 0; i < face->glyphs.count; i++)
        can &= mark_glyph(ends, input, &face->glyphs.items[i]);
    for (uint32_t i = 0; i < face->references.count; i++)
        if (face->references.items[i].naming == SFD_BY_GID)
            can &= mark(ends, input, face->references.items[i].to.span);
    for (uint32_t i = 0; i < face->kerns.count; i++)
        if (face->kerns.items[i].naming == SFD_BY_GID)
            can &= mark(ends, input, face->kerns.items[i].to.span);
    for (uint32_t i = 0; i < face->bitmaps.count; i++)
        if (face->bitmaps.items[i].naming == SFD_BY_GID)
            can &= mark(ends, input, face->bitmaps.items[i].of.span);
    for (uint32_t i = 0; i < 2 * face->bitmap_references.count; i++)
        can &= mark(ends, input, face->bitmap_references.items[i / 2].ends[i % 2].span);
    for (uint32_t i = 0; i < face->further_slots.count; i++)
        can &= mark(ends, input, face->further_slots.items[i].to.span);
    return can;
}

fuzz_copy fuzz_renumber(const gc_job *job, gc_bytes input)
{
    uint8_t *const ends = allocate(input.size);
    fuzz_copy copy = {0};
    /* A Private value can hold CRs of its own, and then other line ends may change its meaning. */
    const bool adds_crs = !memchr(input.data, '\r', input.size);
    bool can = !job->sfd->has_old_gids && !job->sfd->is_autosave;

    for (uint32_t i = 0; i < job->sfd->faces.count; i++)
        can &= mark_face(ends, input, job->sfd->faces.items[i]);
    copy.data = can ? allocate(2 * input.size) : NULL;
    for (size_t at = 0; can && at < input.size; at++) {
        if (adds_crs && input.data[at] == '\n')
            copy.data[copy.size++] = '\r';
        copy.data[copy.size++] = input.data[at];
        if (ends[at])
            copy.data[copy.size++] = '7';
    }
    free(ends);
    return copy;
}

/* A plain number, and not a digit of a name, an exponent, base64 or a hexadecimal triple. */
static bool is_in_number(gc_bytes input, size_t at)
{
    size_t first = at, points = 0;

    while (first > 0 && (gc_is_digit(input.data[first - 1]) || input.data[first - 1] == '.'))
        points += input.data[--first] == '.';
    first -= gc_u8(input, first - 1) == '-';
    return gc_is_digit(input.data[at]) && points < 2 &&
           memchr(" \n<[{,=", gc_u8(input, first - 1), sizeof " \n<[{,=" - 1);
}

fuzz_copy fuzz_edit_value(gc_bytes input, uint32_t choice)
{
    size_t at = choice % input.size;

    while (at < input.size && !is_in_number(input, at))
        at++;
    if (at == input.size)
        return (fuzz_copy){0};
    const fuzz_copy copy = {allocate(input.size), input.size};
    memcpy(copy.data, input.data, input.size);
    copy.data[at] ^= 1;
    return copy;
}

/* The start of the line, or of the word of four bytes, that is so many further on. */
static size_t step(gc_bytes input, bool is_text, size_t at, uint32_t count)
{
    for (; at < input.size; at++)
        if ((is_text ? gc_u8(input, at - 1) == '\n' : at % 4 == 0) && count-- == 0)
            break;
    return at;
}

fuzz_copy fuzz_damage(gc_bytes input, bool is_text, uint32_t choice)
{
    enum {
        FLIP_A_BIT,
        TAKE_OUT,
        WRITE_TWICE,
        KINDS
    };
    const size_t at = (choice >> 8) % input.size;
    const size_t first = step(input, is_text, at, 0);
    const size_t end = step(input, is_text, first, choice & 0x80 ? 1 : 1 + (choice >> 3) % 16);
    const size_t kept = choice % KINDS == WRITE_TWICE ? end : first;
    const size_t resumed = choice % KINDS == TAKE_OUT ? end : first;
    const fuzz_copy copy = {allocate(2 * input.size), kept + input.size - resumed};

    memcpy(copy.data, input.data, kept);
    memcpy(copy.data + kept, input.data + resumed, input.size - resumed);
    if (choice % KINDS == FLIP_A_BIT)
        copy.data[at] ^= (uint8_t)(1U << (choice >> 3) % (is_text ? 3 : 8));
    return copy;
}
