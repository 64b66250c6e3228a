#include "sfd/lint/bounds.h"

#include "sfd/text/numbers.h"

SFD_HOT_INLINE bool starts_with_number(gc_bytes text)
{
    size_t at = 0;

    if (text.size > 2 && text.data[0] == ' ' && gc_is_digit(text.data[1 + (text.data[1] == '-')]))
        return true;
    while (sfd_is_blank(gc_u8(text, at)))
        at++;
    at += gc_u8(text, at) == '-' || gc_u8(text, at) == '+';
    at += gc_u8(text, at) == '.';
    return gc_is_digit(gc_u8(text, at));
}

sfd_drawn_line sfd_take_drawn_line(gc_bytes *text)
{
    sfd_drawn_line line = {0};
    size_t end = 0;

    while (line.count < GC_COUNT(line.numbers) && starts_with_number(*text))
        line.numbers[line.count++] = sfd_take_real(text);
    while (end < text->size && !gc_is_line_end(text->data[end]))
        end++;
    line.rest = gc_slice(*text, 0, end);
    while (gc_is_line_end(gc_u8(*text, end)))
        end++;
    *text = gc_slice(*text, end, SIZE_MAX);
    return line;
}

static void take_in_point(sfd_bounds *box, const gc_fixed point[2])
{
    for (size_t axis = 0; axis < 2; axis++) {
        box->least[axis] = point[axis] < box->least[axis] ? point[axis] : box->least[axis];
        box->most[axis] = point[axis] > box->most[axis] ? point[axis] : box->most[axis];
    }
}

/* The text goes on past the contour, since a number near its end would be read more slowly. */
static void take_in_contour(sfd_bounds *box, const gc_diagnostics *list, gc_span lines)
{
    gc_bytes text = gc_slice(list->sources.items[lines.source].bytes, lines.offset, SIZE_MAX);
    const size_t size_after = text.size - lines.length;

    while (text.size > size_after) {
        const sfd_drawn_line line = sfd_take_drawn_line(&text);
        for (uint32_t i = 0; i + 1 < line.count; i += 2)
            take_in_point(box, &line.numbers[i]);
    }
}

/* Without lone moves. */
static sfd_bounds bounds_of_contours(const sfd_linter *b, gc_range contours)
{
    sfd_bounds box = {{INT64_MAX, INT64_MAX}, {INT64_MIN, INT64_MIN}};

    for (uint32_t i = contours.first; i < sfd_end_of(contours); i++) {
        const sfd_contour *const contour = &b->face->contours.items[i];
        if (contour->lines > 1)
            take_in_contour(&box, b->list, sfd_span_through(contour->span, contour->last));
    }
    return box;
}

static gc_fixed clamped(gc_fixed value, int64_t units)
{
    const gc_fixed most = units * GC_FIXED_ONE;

    return value > most ? most : value < -most ? -most : value;
}

void sfd_transform(const gc_fixed matrix[6], gc_fixed point[2])
{
    enum {
        SCALE_MAX = 1 << 12,
        DISTANCE_MAX = 1 << 17,
        STEPS = 1 << 8 /* in a unit, to which the point is rounded so that products fit */
    };
    const int64_t x = clamped(point[0], DISTANCE_MAX) / (GC_FIXED_ONE / STEPS);
    const int64_t y = clamped(point[1], DISTANCE_MAX) / (GC_FIXED_ONE / STEPS);

    for (size_t axis = 0; axis < 2; axis++)
        point[axis] = clamped(matrix[axis], SCALE_MAX) / STEPS * x +
                      clamped(matrix[2 + axis], SCALE_MAX) / STEPS * y +
                      clamped(matrix[4 + axis], DISTANCE_MAX);
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth is bounded */
static const sfd_bounds *nested_bounds(const sfd_linter *b, uint32_t index, uint32_t depth)
{
    enum {
        DEPTH_MAX = 16
    };
    static const sfd_bounds anywhere = {{INT64_MIN, INT64_MIN}, {INT64_MAX, INT64_MAX}};
    const sfd_glyph *const glyph = &b->face->glyphs.items[index];

    if (b->known_bounds[index] || depth > DEPTH_MAX)
        return b->known_bounds[index] ? b->known_bounds[index] : &anywhere;
    sfd_bounds *const box = gc_allocate(b->arena, 1, sizeof *box);
    *box = bounds_of_contours(b, glyph->drawn);
    b->known_bounds[index] = box;
    for (uint32_t i = glyph->references.first; i < sfd_end_of(glyph->references); i++) {
        const sfd_reference *const reference = &b->face->references.items[i];
        if (reference->layer != SFD_FORE || reference->to.glyph == SFD_NONE)
            continue;
        const sfd_bounds part = *nested_bounds(b, reference->to.glyph, depth + 1);
        for (size_t corner = 0; corner < 4 && !sfd_is_empty(&part); corner++) {
            gc_fixed point[2] = {(corner & 1 ? part.most : part.least)[0],
                                 (corner & 2 ? part.most : part.least)[1]};
            sfd_transform(reference->matrix, point);
            take_in_point(box, point);
        }
    }
    return box;
}

sfd_bounds sfd_bounds_of_glyph(const sfd_linter *b, uint32_t glyph)
{
    return *nested_bounds(b, glyph, 0);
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
