/* The contours of the foreground. */
#include <inttypes.h>

#include "sfd/lint/bounds.h"
#include "sfd/lint/checks.h"
#include "sfd/text/numbers.h"
#include "sfd/text/plain_points.h"

/* A stroked or Type 3 font draws along its contours, so they may be open. */
static bool is_filled(const sfd_header *header)
{
    const sfd_setting *const stroked = sfd_find_setting(header, "StrokedFont:");

    return !header->switches[SFD_TYPE3] && (!stroked || stroked->number == 0);
}

/* FontForge takes a contour for closed if its ends differ only by rounding. */
static void check_gap(const sfd_linter *b, const sfd_contour *contour)
{
    const sfd_bounds start = sfd_end_of_line(b, contour->span);
    const sfd_bounds end = sfd_end_of_line(b, contour->last);
    if (!sfd_lies_outside(&end, &start, GC_FIXED_ONE / 64))
        return;

    gc_diagnostic *const diagnostic = sfd_warn(
        b, RULE_SFD_CONTOUR_OPEN, contour->glyph, contour->last,
        "the contour ends away from its start, and is generated closed by a straight line");

    sfd_relate(b->list, diagnostic, contour->span, "it starts here");
}

/* Why a lone move matters, or NULL. Within the outline, or just beside it, it changes nothing. */
static const char *harm_of_move(const sfd_linter *b, uint32_t index, const sfd_bounds *outline)
{
    enum {
        MARGINS_IN_EM = 10
    };
    const sfd_contour *const contour = &b->face->contours.items[index];
    const gc_fixed margin = (b->header->ascent + b->header->descent) * GC_FIXED_ONE / MARGINS_IN_EM;

    if (b->font->marks_open_contours && !contour->is_marked_open)
        return "the rest of this contour is missing, so it is generated as one point";
    if (sfd_is_empty(outline))
        return b->face->glyphs.items[contour->glyph].references.count > 0
                   ? NULL
                   : "the glyph draws nothing from this move, and is generated as a stray point";

    const sfd_bounds point = sfd_end_of_line(b, contour->span);
    return sfd_lies_outside(&point, outline, margin)
               ? "this stray point lies far outside the outline, and stretches the glyph's bounds"
               : NULL;
}

static void check_lone_move(const sfd_linter *b, uint32_t index, const sfd_bounds *outline)
{
    const sfd_contour *const contour = &b->face->contours.items[index];
    const char *const harm = harm_of_move(b, index, outline);
    if (!harm)
        return;

    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_CONTOUR_POINT, contour->glyph, contour->span, "%s", harm);
    if (contour->spiro_lines == 0)
        sfd_delete_lines(b->list, diagnostic, GC_FIX_UNSAFE, contour->span);
}

/* Instructions and other programs use lone points, and know them by number or by name. */
static void check_contours(const sfd_linter *b, gc_range drawn, bool must_close, bool is_instructed)
{
    enum {
        SPIRO_LINES_MIN = 3 /* two points and the end */
    };

    for (uint32_t i = drawn.first; i < sfd_end_of(drawn); i++) {
        const sfd_contour *const contour = &b->face->contours.items[i];
        if (contour->lines > 1) {
            if (must_close && !contour->meets_start)
                check_gap(b, contour);
        } else if (contour->spiro_lines >= SPIRO_LINES_MIN) {
            sfd_warn(
                b, RULE_SFD_SPIRO_OUTLINE, contour->glyph, contour->span,
                "the outline of this Spiro list is only a move, so it is generated as one point");
        } else if (!contour->is_named && !is_instructed) {
            const sfd_bounds outline = sfd_bounds_of_glyph(b, contour->glyph);
            check_lone_move(b, i, &outline);
        }
    }
}

static void check_ranges(const sfd_linter *b)
{
    for (uint32_t i = 0; i < b->face->far_points.count; i++) {
        const sfd_far_point *const point = &b->face->far_points.items[i];
        gc_add_subject_number(b->list,
                              sfd_warn(b, RULE_SFD_COORDINATE_RANGE, point->glyph, point->span,
                                       "this coordinate is outside -32768 to 32767"),
                              point->coordinate);
    }
    for (uint32_t i = 0; i < b->face->long_steps.count; i++) {
        const sfd_long_step *const step = &b->face->long_steps.items[i];
        if (!b->face->glyphs.items[step->glyph].is_damaged)
            sfd_warn(b, RULE_SFD_STEP_RANGE, step->glyph, step->line,
                     "this point is more than 32767 from the one before, so the step wraps around");
    }
}

/* In finding an OTF's bounds, FontForge widens them by the stroke once more for every glyph. */
static void check_stroked_bounds(const sfd_linter *b)
{
    const sfd_setting *const stroked = sfd_sound_setting(b->header, "StrokedFont:");
    const sfd_setting *const line = sfd_sound_setting(b->header, "StrokeWidth:");
    if (!stroked || stroked->number == 0 || !line || b->face->headers.count > 1)
        return;
    gc_bytes text = line->text;
    const gc_fixed width = sfd_take_real(&text);
    int64_t reach = 0; /* in 1/65536 of a unit, so that many widths fit */

    for (uint32_t i = 0; i < b->face->glyphs.count && width > 0 && sfd_fits_16_bits(width); i++) {
        const sfd_glyph *const glyph = &b->face->glyphs.items[i];
        sfd_bounds box = {0};
        /* The reach soon passes most glyphs, whose points then need not be read again. */
        if (reach >> 16 <= SFD_NEAR_MOST || !glyph->is_near || glyph->references.count > 0)
            box = sfd_bounds_of_glyph(b, i);
        for (size_t axis = 0; axis < 2 && !sfd_is_empty(&box); axis++) {
            if (!sfd_fits_16_bits(box.least[axis]) || !sfd_fits_16_bits(box.most[axis]))
                return;
            const gc_fixed far =
                box.most[axis] > -box.least[axis] ? box.most[axis] : -box.least[axis];
            reach = far >> 16 > reach ? far >> 16 : reach;
        }
        reach += reach > 0 ? width >> 16 : 0;
    }
    if (reach >> 16 > INT16_MAX)
        sfd_about_setting(b,
                          sfd_warn(b, RULE_SFD_STROKE_BOUNDS, SFD_NONE, line->span,
                                   "FontForge adds this to an OTF's bounds for each of %" PRIu32
                                   " glyphs, so they reach %" PRId64 " and wrap around at 32767",
                                   b->face->glyphs.count, reach >> 16),
                          "StrokeWidth:");
}

void sfd_lint_contours(const sfd_linter *b)
{
    const bool must_close = is_filled(b->header);

    for (uint32_t i = 0; i < b->face->glyphs.count; i++)
        if (!b->face->glyphs.items[i].is_damaged)
            check_contours(b, b->face->glyphs.items[i].drawn, must_close, b->is_instructed[i]);
    check_ranges(b);
    check_stroked_bounds(b);
}
