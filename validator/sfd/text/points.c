#include "sfd/text/points.h"

#include "sfd/text/spacing.h"
#include "sfd/text/words.h"

static void read_verb(sfd_scanner *in, int verb, size_t count)
{
    const size_t expected = verb == 'c' ? SFD_CURVE_OPERANDS : 2;

    if (verb != 'm' && verb != 'l' && verb != 'c')
        sfd_expected(in, count < SFD_CURVE_OPERANDS ? "a number, m, l or c" : "c");
    else if (count != expected)
        sfd_fail(in, RULE_SFD_SYNTAX, sfd_span(in, in->cursor.at, in->cursor.at + 1),
                 "%c takes %zu numbers, but found %zu", verb, expected, count);
    else
        in->cursor.at++;
}

/* Then perhaps two TrueType point numbers, either of which may be left out, and a hint mask. */
static void read_flags(sfd_scanner *in, sfd_point_line *line)
{
    line->flags = (uint32_t)sfd_integer(in, 0, UINT16_MAX);
    line->numbers[0] = line->numbers[1] = SFD_NO_POINT_NUMBER;
    line->mask.size = 0;

    if (sfd_peek(in) == ',' || sfd_peek(in) == 'x')
        sfd_forbid_gap(in);
    for (size_t i = 0; i < 2 && sfd_accept(in, ','); i++) {
        if (sfd_next_is_number(in))
            line->numbers[i] = (int32_t)sfd_integer(in, -1, UINT16_MAX);
        else if (!sfd_more(in))
            sfd_forbid_trailing_gap(in, "takes the next line's first number for a point number");
    }
    if (!sfd_accept(in, 'x'))
        return;
    const uint8_t *const digits = in->cursor.at;
    sfd_mask(in);
    line->mask = (gc_bytes){digits, (size_t)(in->cursor.at - digits)};
}

void sfd_scan_point(sfd_scanner *in, sfd_point_line *line)
{
    size_t count = 0;

    memset(line->operands, 0, sizeof line->operands);
    line->point.data = in->cursor.at;
    for (; count < SFD_CURVE_OPERANDS && sfd_next_is_number(in); count++) {
        const uint8_t *const start = in->cursor.at;
        if (count % 2 == 0)
            line->point.data = start;
        line->operands[count] = sfd_real(in);
        line->written[count] = (gc_bytes){start, (size_t)(in->cursor.at - start)};
    }
    line->count = count;
    line->verb = sfd_peek(in);
    line->point.size = (size_t)(in->cursor.at - line->point.data);
    read_verb(in, line->verb, count);
    read_flags(in, line);
}

/* A coordinate has no letter past "E" but "e", so the first other one is the verb. */
static const uint8_t *find_verb(const uint8_t *at, const uint8_t *end)
{
    while (at < end) {
        if (end - at >= SFD_LANES) {
            const uint64_t letters = sfd_lanes_between(sfd_load_lanes(at), 'c', 'm');
            at += letters != 0 ? sfd_lowest(letters) : SFD_LANES;
            if (letters == 0)
                continue;
        }
        if (*at == 'c' || *at == 'l' || *at == 'm')
            break;
        at++;
    }
    return at;
}

bool sfd_take_point_ending(gc_bytes *lines, sfd_point_ending *ending)
{
    const uint8_t *const end = lines->data + lines->size;
    const uint8_t *at = find_verb(lines->data, end);

    if (at == end)
        return false;
    for (at++; at < end && sfd_is_blank(*at);)
        at++;
    *ending = (sfd_point_ending){.digits.data = at};
    for (; at < end && gc_is_digit(*at); at++, ending->digits.size++)
        ending->flags = ending->flags * 10 + (uint32_t)(*at - '0');
    for (; at < end && !gc_is_line_end(*at); at++) {
        if (*at == 'x')
            ending->mask.data = at;
        if (*at == '\\')
            *ending = (sfd_point_ending){0}; /* the line is continued, and is left alone */
        ending->mask.size += ending->mask.data && !sfd_is_blank(*at);
    }
    *lines = (gc_bytes){at, (size_t)(end - at)};
    return true;
}

/* Within a millionth, but of 0 within a hundredth of that. */
bool sfd_is_near(gc_fixed one, gc_fixed other)
{
    const uint64_t distance =
        one > other ? (uint64_t)one - (uint64_t)other : (uint64_t)other - (uint64_t)one;

    return distance <= GC_FIXED_ONE / (one == 0 || other == 0 ? 100000000 : 1000000);
}
