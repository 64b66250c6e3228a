#include "sfd/lint/bounds.h"

#include "sfd/text/numbers.h"

static bool starts_with_number(gc_bytes text)
{
    size_t at = 0;

    while (sfd_is_blank(gc_u8(text, at)))
        at++;
    at += gc_u8(text, at) == '-' || gc_u8(text, at) == '+';
    at += gc_u8(text, at) == '.';
    return gc_is_digit(gc_u8(text, at));
}

static void take_in_contour(sfd_bounds *box, gc_bytes text)
{
    while (text.size > 0) {
        for (size_t axis = 0; starts_with_number(text); axis ^= 1) {
            const gc_fixed value = sfd_take_real(&text);
            box->least[axis] = value < box->least[axis] ? value : box->least[axis];
            box->most[axis] = value > box->most[axis] ? value : box->most[axis];
        }
        size_t end = 0;
        while (end < text.size && !gc_is_line_end(text.data[end]))
            end++;
        text = gc_slice(text, end + 1, SIZE_MAX);
    }
}

sfd_bounds sfd_bounds_of(const sfd_linter *b, gc_range contours, uint32_t least_lines)
{
    sfd_bounds box = {{INT64_MAX, INT64_MAX}, {INT64_MIN, INT64_MIN}};

    for (uint32_t i = contours.first; i < sfd_end_of(contours); i++) {
        const sfd_contour *const contour = &b->face->contours.items[i];
        if (contour->lines >= least_lines)
            take_in_contour(&box,
                            sfd_text_at(b->list, sfd_span_through(contour->span, contour->last)));
    }
    return box;
}

sfd_bounds sfd_end_of_line(const sfd_linter *b, gc_span line)
{
    gc_bytes text = sfd_text_at(b->list, line);
    sfd_bounds point = {0};

    for (size_t axis = 0; starts_with_number(text); axis ^= 1)
        point.least[axis] = point.most[axis] = sfd_take_real(&text);
    return point;
}

/* By halves, so that no difference overflows. */
bool sfd_lies_outside(const sfd_bounds *point, const sfd_bounds *box, gc_fixed margin)
{
    for (size_t axis = 0; axis < 2; axis++)
        if (point->most[axis] / 2 - box->most[axis] / 2 > margin / 2 ||
            box->least[axis] / 2 - point->least[axis] / 2 > margin / 2)
            return true;
    return false;
}
