/*
 * Sixty-four bytes are sorted into classes at once, a bit for each byte, and a line is judged by
 * arithmetic on those masks. That takes no branch for each number, which is what costs the time.
 */
#include "sfd/plain_points.h"

#include "sfd/byte_classes.h"
#include "sfd/lines.h"

static uint64_t below(uint32_t index)
{
    return ((uint64_t)1 << index) - 1;
}

static uint32_t lowest(uint64_t mask)
{
    return (uint32_t)__builtin_ctzll(mask);
}

static uint64_t without_lowest(uint64_t mask)
{
    return mask & (mask - 1);
}

/* The first bit of each run of at least five. */
static uint64_t runs_of_five(uint64_t mask)
{
    const uint64_t two = mask & mask >> 1;
    return two & two >> 2 & mask >> 4;
}

/*
 * Up to the verb, only numbers like -1234.5678 with a space after each. After it, only " 1" or
 * " 1,23,-1". Four digits before the point keep every number within its range.
 */
static bool has_plain_numbers(const sfd_byte_classes *c, uint64_t before, uint64_t after)
{
    const uint64_t all = before | after;
    const uint64_t digit = c->digit & all;
    const uint64_t dot = c->dot & before;
    const uint64_t comma = c->comma & after;
    const uint64_t space = c->space & all;
    const uint64_t minus = c->minus & all;
    /* Adding a bit at the start of a run clears the run: here, the digits after each point. */
    const uint64_t past_fraction = digit + (dot << 1);
    const uint64_t whole = digit & past_fraction;

    uint64_t odd = all & ~(digit | dot | comma | space | minus);
    odd |= runs_of_five(whole);
    odd |= (dot | minus) << 1 & ~digit;
    odd |= dot & past_fraction;
    odd |= (dot | comma) & ~(digit << 1);
    odd |= minus & before & ~(space << 1 | 1);
    odd |= minus & after & ~(comma << 1 & c->one >> 1 & ~(digit >> 2));
    odd |= without_lowest(space & after);
    odd |= without_lowest(without_lowest(comma));
    return odd == 0;
}

/* Whether a curve's first two numbers are written just as its next two are. */
static bool repeats_control(const uint8_t *line, uint32_t first, uint32_t third, uint32_t fifth)
{
    return third - first == fifth - third && memcmp(line + first, line + third, third - first) == 0;
}

/* The size of the line with its end, or 0 if it is not plain. */
static uint32_t plain_line_size(const uint8_t *line, sfd_outline *outline)
{
    const sfd_byte_classes c = sfd_classify(line);
    if (c.line_end == 0 || c.letter == 0)
        return 0;
    const uint32_t end = lowest(c.line_end);
    const uint32_t verb = lowest(c.letter);
    if (verb == 0 || verb + 3 > end || line[verb - 1] != ' ' || line[verb + 1] != ' ' ||
        !sfd_is_digit(line[verb + 2]))
        return 0;
    const uint64_t before = below(verb);
    if (!has_plain_numbers(&c, before, below(end) & ~below(verb + 1)))
        return 0;

    const uint64_t from_first = ~c.space & (c.space << 1 | 1) & before;
    const uint64_t from_third = without_lowest(without_lowest(from_first));
    const uint64_t from_fifth = without_lowest(without_lowest(from_third));
    const bool is_curve = line[verb] == 'c';
    const uint64_t from_last = without_lowest(is_curve ? from_fifth : from_first);
    const bool is_known =
        (is_curve | (line[verb] == 'l')) ? outline->has_contour : line[verb] == 'm';
    if (!is_known || from_last == 0 || without_lowest(from_last) != 0)
        return 0;
    if (is_curve && outline->is_quadratic &&
        !repeats_control(line, lowest(from_first), lowest(from_third), lowest(from_fifth)))
        return 0;
    outline->has_contour = true;
    return end + 1 + (line[end] == '\r' && line[end + 1] == '\n');
}

void sfd_skip_plain_points(sfd_parser *p)
{
    sfd_end_line(p);

    const uint8_t *line = p->cursor.next;
    const uint8_t *const end = p->file.end;
    sfd_outline outline = p->outline;
    for (uint32_t size; end - line > SFD_CLASSIFIED_BYTES; line += size) {
        size = plain_line_size(line, &outline);
        if (size == 0)
            break;
    }
    p->skipping &= line == p->cursor.next;
    p->cursor.next = line;
    p->outline = outline;
}
