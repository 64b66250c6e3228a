#include "diff/sfd/outlines.h"

#include <inttypes.h>

#include "diff/sfd/words.h"

enum {
    POINT_IS_SELECTED = 0x4,
    POINT_ENDS_OPEN_CONTOUR = 0x400
};

typedef struct position {
    gc_bytes x, y;
} position;

/* "x y l 1,2,3" or "x y m 0xc0". */
typedef struct point_line {
    gc_bytes numbers; /* all of a line that is no point */
    uint8_t letter;   /* 0 if it is no point */
    uint32_t flags;
    gc_bytes suffix; /* after the flags: the points' numbers, or the hint mask */
} point_line;

typedef struct outline_walk {
    gc_bytes rest;
    position start, last; /* of the contour */
} outline_walk;

static point_line split_line(gc_bytes line)
{
    const gc_bytes whole = diff_trim(line);
    size_t last = whole.size, digits = 0;
    uint32_t flags;

    while (last > 0 && whole.data[last - 1] != ' ' && whole.data[last - 1] != '\t')
        last--;
    const gc_bytes place = diff_trim(gc_slice(whole, 0, last));
    const gc_bytes word = gc_slice(whole, last, SIZE_MAX);
    const uint8_t letter = gc_u8(place, place.size - 1);
    while (gc_is_digit(gc_u8(word, digits)))
        digits++;
    if ((letter != 'm' && letter != 'l' && letter != 'c') ||
        !diff_read_count(gc_slice(word, 0, digits), &flags))
        return (point_line){.numbers = whole};
    return (point_line){gc_slice(place, 0, place.size - 1), letter, flags,
                        gc_slice(word, digits, SIZE_MAX)};
}

static position take_position(gc_bytes *numbers)
{
    const gc_bytes x = diff_next_word(numbers);
    return (position){x, diff_next_word(numbers)};
}

static bool is_same_position(position a, position b)
{
    return diff_is_same_number(a.x, b.x) && diff_is_same_number(a.y, b.y);
}

/* Gives where the point is. FontForge saves a curve without handles as the line that it is. */
static position straighten(point_line *point, position from)
{
    gc_bytes rest = point->numbers;
    const position first = take_position(&rest);

    if (point->letter != 'c')
        return first;
    const position second = take_position(&rest);
    const gc_bytes from_end = rest;
    const position end = take_position(&rest);
    if (is_same_position(first, from) && is_same_position(second, end)) {
        point->numbers = from_end;
        point->letter = 'l';
    }
    return end;
}

static bool next_point(outline_walk *walk, point_line *point)
{
    gc_bytes line;

    if (!diff_next_line(&walk->rest, &line))
        return false;
    *point = split_line(line);
    if (!point->letter)
        return true;
    walk->last = straighten(point, walk->last);
    if (point->letter == 'm')
        walk->start = walk->last;
    point->flags &= ~(uint32_t)POINT_IS_SELECTED;
    /* Older versions of FontForge lack this flag, which matters only where the two ends meet. */
    if (point->letter == 'm' || diff_are_far_apart(walk->start.x, walk->last.x) ||
        diff_are_far_apart(walk->start.y, walk->last.y))
        point->flags &= ~(uint32_t)POINT_ENDS_OPEN_CONTOUR;
    return true;
}

static void put_place(diff_text *text, const point_line *point)
{
    diff_spell_words(text, point->numbers);
    if (point->letter)
        diff_put_word(text, (gc_bytes){&point->letter, 1});
    diff_separate(text, "\n");
}

void diff_spell_shape(diff_text *text, gc_bytes source)
{
    outline_walk walk = {.rest = diff_unjoin(text->arena, source)};

    for (point_line point; next_point(&walk, &point);)
        if (point.letter || !gc_equal_folded(point.numbers, gc_bytes_of("EndSplineSet")))
            put_place(text, &point);
}

static void spell_marks(diff_text *text, gc_bytes source, bool wants_masks)
{
    outline_walk walk = {.rest = diff_unjoin(text->arena, source)};

    for (point_line point; next_point(&walk, &point);) {
        const bool has_mask = gc_u8(point.suffix, 0) == 'x';
        if (!point.letter || (wants_masks && !has_mask))
            continue;
        if (wants_masks)
            diff_put(text, gc_slice(point.suffix, 1, SIZE_MAX));
        else
            diff_print(text, "%" PRIu32, point.flags);
        if (!has_mask)
            diff_put(text, point.suffix);
        diff_print(text, " at");
        put_place(text, &point);
    }
}

void diff_spell_point_flags(diff_text *text, gc_bytes source)
{
    spell_marks(text, source, false);
}

void diff_spell_hint_masks(diff_text *text, gc_bytes source)
{
    spell_marks(text, source, true);
}
