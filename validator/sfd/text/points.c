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
    line->flags_span = in->token;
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
    line->mask_span = sfd_span(in, digits - 1, in->cursor.at);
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

/* Within a millionth, but of 0 within a hundredth of that. */
bool sfd_is_near(gc_fixed one, gc_fixed other)
{
    const uint64_t distance =
        one > other ? (uint64_t)one - (uint64_t)other : (uint64_t)other - (uint64_t)one;

    return distance <= GC_FIXED_ONE / (one == 0 || other == 0 ? 100000000 : 1000000);
}
