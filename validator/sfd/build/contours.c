/* The contours of the foreground. */
#include "sfd/build/checks.h"
#include "sfd/text/numbers.h"

/* Of x and y. With no points, the least is above the most. */
typedef struct bounds {
    gc_fixed least[2], most[2];
} bounds;

/* A stroked or Type 3 font draws along its contours, so they may be open. */
static bool is_filled(const sfd_header *header)
{
    const sfd_setting *const stroked = sfd_find_setting(header, "StrokedFont:");

    return !header->switches[SFD_TYPE3] && (!stroked || stroked->number == 0);
}

static void find_open_contour(const sfd_builder *b, const sfd_contour *contour)
{
    sfd_finding *const finding = sfd_find(
        b->findings, RULE_SFD_CONTOUR_OPEN, contour->glyph, contour->last,
        "the contour ends away from its start, and is generated closed by a straight line");

    sfd_point_to(finding, contour->span, "it starts here");
}

static bool starts_with_number(gc_bytes text)
{
    size_t at = 0;

    while (gc_u8(text, at) == ' ')
        at++;
    return sfd_is_digit(gc_u8(text, at + (gc_u8(text, at) == '-')));
}

/* The facts have no points, so these few contours are read again. */
static void take_in_contour(bounds *box, gc_bytes text)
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

static bounds bounds_of(const sfd_builder *b, gc_range contours, uint32_t least_lines)
{
    bounds box = {{INT64_MAX, INT64_MAX}, {INT64_MIN, INT64_MIN}};

    for (uint32_t i = contours.first; i < sfd_end_of(contours); i++) {
        const sfd_contour *const contour = &b->face->contours.items[i];
        if (contour->lines >= least_lines)
            take_in_contour(&box, sfd_text_at(b->findings->list,
                                              sfd_span_through(contour->span, contour->last)));
    }
    return box;
}

/* Why a lone move matters, or NULL. Within the outline, or just beside it, it changes nothing. */
static const char *harm_of_move(const sfd_builder *b, uint32_t index, const bounds *outline)
{
    enum {
        MARGINS_IN_EM = 10
    };
    const sfd_contour *const contour = &b->face->contours.items[index];
    const gc_fixed margin = (b->header->ascent + b->header->descent) * GC_FIXED_ONE / MARGINS_IN_EM;

    if (b->font->marks_open_contours && !contour->is_marked_open)
        return "the rest of this contour is missing, so it is generated as one point";
    if (outline->least[0] > outline->most[0])
        return b->face->glyphs.items[contour->glyph].references.count > 0
                   ? NULL
                   : "the glyph draws nothing from this move, and is generated as a stray point";

    const bounds point = bounds_of(b, (gc_range){index, 1}, 1);
    for (size_t axis = 0; axis < 2; axis++)
        if (point.most[axis] / 2 - outline->most[axis] / 2 > margin / 2 ||
            outline->least[axis] / 2 - point.least[axis] / 2 > margin / 2)
            return "this stray point lies far outside the outline, and stretches the glyph's "
                   "bounds";
    return NULL;
}

static void check_lone_move(const sfd_builder *b, uint32_t index, const bounds *outline)
{
    const sfd_contour *const contour = &b->face->contours.items[index];
    const char *const harm = harm_of_move(b, index, outline);
    if (!harm)
        return;

    sfd_finding *const finding =
        sfd_find(b->findings, RULE_SFD_CONTOUR_POINT, contour->glyph, contour->span, "%s", harm);
    if (contour->spiro_lines == 0)
        sfd_mend_by_deleting_line(b->findings, finding, GC_FIX_UNSAFE, contour->span);
}

/* Instructions and other programs use lone points, and know them by number or by name. */
static void check_contours(const sfd_builder *b, gc_range drawn, bool must_close,
                           bool is_instructed)
{
    enum {
        SPIRO_LINES_MIN = 3 /* two points and the end */
    };
    bounds outline;
    bool has_bounds = false;

    for (uint32_t i = drawn.first; i < sfd_end_of(drawn); i++) {
        const sfd_contour *const contour = &b->face->contours.items[i];
        if (contour->lines > 1) {
            if (must_close && !contour->meets_start)
                find_open_contour(b, contour);
        } else if (contour->spiro_lines >= SPIRO_LINES_MIN) {
            sfd_find(
                b->findings, RULE_SFD_SPIRO_OUTLINE, contour->glyph, contour->span,
                "the outline of this Spiro list is only a move, so it is generated as one point");
        } else if (!contour->is_named && !is_instructed) {
            if (!has_bounds)
                outline = bounds_of(b, drawn, 2);
            has_bounds = true;
            check_lone_move(b, i, &outline);
        }
    }
}

static void check_steps(const sfd_builder *b)
{
    for (uint32_t i = 0; i < b->face->long_steps.count; i++) {
        const sfd_long_step *const step = &b->face->long_steps.items[i];
        if (!b->face->glyphs.items[step->glyph].is_damaged)
            sfd_find(b->findings, RULE_SFD_STEP_RANGE, step->glyph, step->line,
                     "this point is more than 32767 from the one before, so the step wraps around");
    }
}

void sfd_build_contours(const sfd_builder *b)
{
    const bool must_close = is_filled(b->header);

    for (uint32_t i = 0; i < b->face->glyphs.count; i++)
        if (!b->face->glyphs.items[i].is_damaged)
            check_contours(b, b->face->glyphs.items[i].drawn, must_close, b->is_instructed[i]);
    check_steps(b);
}
