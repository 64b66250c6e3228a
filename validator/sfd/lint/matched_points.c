/* References that a TTF places by matching two points, while an OTF places them by their offset. */
#include <inttypes.h>
#include <stdlib.h>

#include "sfd/lint/bounds.h"
#include "sfd/lint/checks.h"
#include "sfd/text/numbers.h"

enum {
    DEPTH_MAX = 16,
    POINTS_MAX = 1 << 20 /* for a whole font, since nested references multiply them */
};

typedef struct point {
    gc_fixed at[2];
} point;

/* A glyph's points, in TrueType's order. */
typedef struct point_list {
    GC_LIST(point) points;
    bool is_started;
    bool is_known; /* cubic curves get their points only when a font is generated */
} point_list;

typedef struct point_check {
    const sfd_linter *b;
    point_list *lists; /* of each glyph */
    uint32_t total;
} point_check;

static bool add_point(point_check *c, point_list *list, point added)
{
    if (++c->total > POINTS_MAX)
        return false;
    *GC_APPEND(c->b->arena, list->points) = added;
    return true;
}

/* The next number after a comma, or -1. */
static int64_t take_point_number(gc_bytes *text)
{
    const uint8_t *const comma = memchr(text->data, ',', text->size);
    if (!comma)
        return -1;

    *text = gc_slice(*text, (size_t)(comma - text->data) + 1, SIZE_MAX);
    size_t size = 0;
    while (gc_is_digit(gc_u8(*text, size)))
        size++;
    gc_bytes digits = gc_slice(*text, 0, size);
    return size > 0 ? sfd_take_real(&digits) / GC_FIXED_ONE : -1;
}

/* Puts a point at the number that the file gives it, which is at most one ahead of its turn. */
static bool place_point(point_check *c, point_list *list, int64_t number, point placed)
{
    if (number > (int64_t)list->points.count + 1)
        return false;
    while (number >= list->points.count)
        if (!add_point(c, list, placed))
            return false;
    if (number >= 0)
        list->points.items[number] = placed;
    return true;
}

/* A line ends with the numbers of its own point and of the next line's control point. */
static bool add_contour(point_check *c, point_list *list, const sfd_contour *contour,
                        bool is_quadratic)
{
    gc_bytes text = sfd_text_at(c->b->list, sfd_span_through(contour->span, contour->last));
    int64_t control = -1;

    for (uint32_t i = 0; text.size > 0; i++) {
        const sfd_drawn_line line = sfd_take_drawn_line(&text);
        gc_bytes rest = line.rest;
        const bool is_numbered = is_quadratic && memchr(rest.data, ',', rest.size);
        const point first = {{line.numbers[0], line.numbers[1]}};
        if (line.count != 2 && (line.count != 6 || !is_numbered))
            return false;
        const point end = {{line.numbers[line.count - 2], line.numbers[line.count - 1]}};
        const bool is_return = i > 0 && text.size == 0 && contour->meets_start;
        const int64_t own = is_numbered ? take_point_number(&rest)
                            : is_return ? -1
                                        : (int64_t)list->points.count;
        if (!place_point(c, list, control, first) || !place_point(c, list, own, end))
            return false;
        control = is_numbered ? take_point_number(&rest) : -1;
    }
    return true;
}

static void compare_with_offset(const sfd_linter *b, const sfd_reference *reference, point base,
                                point own)
{
    enum {
        ROUNDING = 2 /* of two points and an offset, in units */
    };
    sfd_transform(reference->matrix, own.at);
    const int64_t dx = base.at[0] / GC_FIXED_ONE - own.at[0] / GC_FIXED_ONE;
    const int64_t dy = base.at[1] / GC_FIXED_ONE - own.at[1] / GC_FIXED_ONE;
    const gc_bytes part = sfd_glyph_name(b->face, reference->to.glyph);

    if (llabs(dx) > ROUNDING || llabs(dy) > ROUNDING)
        gc_add_subject_name(b->list,
                            sfd_warn(b, RULE_SFD_REFER_POINTS, reference->glyph, reference->line,
                                     "matching the points moves \"%.*s\" by %" PRId64 ", %" PRId64
                                     " from its offset, so a TTF and an OTF differ",
                                     GC_QUOTE(part), dx, dy),
                            part);
}

static void check_match(const sfd_linter *b, const sfd_reference *reference,
                        const point_list *before, const point_list *part)
{
    const point_list *const lists[] = {before, part};
    const gc_bytes name = sfd_glyph_name(b->face, reference->to.glyph);

    for (size_t i = 0; i < GC_COUNT(lists); i++)
        if (lists[i]->is_known && reference->points[i] >= lists[i]->points.count) {
            gc_add_subject_name(
                b->list,
                sfd_warn(b, RULE_SFD_REFER_POINTS, reference->glyph, reference->line,
                         "\"%.*s\" is placed by point %d of %s %" PRIu32
                         " points, so FreeType cannot load the glyph of a TTF",
                         GC_QUOTE(name), reference->points[i],
                         i == 0 ? "the references before it, which have" : "its own, but has",
                         lists[i]->points.count),
                name);
            return;
        }
    if (before->is_known && part->is_known)
        compare_with_offset(b, reference, before->points.items[reference->points[0]],
                            part->points.items[reference->points[1]]);
}

/* Each glyph is gone through once, and its references are checked on the way. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is bounded */
static const point_list *points_of(point_check *c, uint32_t index, uint32_t depth)
{
    static const point_list unknown = {0};
    const sfd_face *const face = c->b->face;
    if (index == SFD_NONE || depth > DEPTH_MAX)
        return &unknown;
    if (c->lists[index].is_started)
        return &c->lists[index];

    const sfd_glyph *const glyph = &face->glyphs.items[index];
    point_list list = {.is_started = true, .is_known = !glyph->is_damaged};
    c->lists[index].is_started = true;
    for (uint32_t i = glyph->drawn.first; i < sfd_end_of(glyph->drawn) && list.is_known; i++)
        list.is_known = add_contour(c, &list, &face->contours.items[i],
                                    sfd_is_quadratic(face->headers.items[glyph->header], SFD_FORE));
    for (uint32_t i = glyph->references.first; i < sfd_end_of(glyph->references); i++) {
        const sfd_reference *const reference = &face->references.items[i];
        if (reference->layer != SFD_FORE)
            continue;
        const point_list *const part = points_of(c, reference->to.glyph, depth + 1);
        /* A glyph with contours of its own is generated as one outline, with nothing matched. */
        if (reference->flags & SFD_MATCHES_POINTS && glyph->drawn.count == 0 && !glyph->is_damaged)
            check_match(c->b, reference, &list, part);
        list.is_known &= part->is_known && glyph->drawn.count == 0;
        for (uint32_t j = 0; j < part->points.count && list.is_known; j++) {
            point moved = part->points.items[j];
            sfd_transform(reference->matrix, moved.at);
            list.is_known = add_point(c, &list, moved);
        }
    }
    c->lists[index] = list;
    return &c->lists[index];
}

void sfd_lint_matched_points(const sfd_linter *b)
{
    point_check c = {.b = b};

    for (uint32_t i = 0; i < b->face->references.count; i++) {
        const sfd_reference *const reference = &b->face->references.items[i];
        if (!(reference->flags & SFD_MATCHES_POINTS))
            continue;
        c.lists = c.lists ? c.lists : gc_allocate(b->arena, b->face->glyphs.count, sizeof *c.lists);
        points_of(&c, reference->glyph, 0);
    }
}
