/* An SFD's contours. */
#include "generate/sfd_plan.h"

enum {
    REACH = 1200,
    FORCE_OPEN = 0x400
};

typedef struct pen {
    sfd_plan *plan;
    bool is_quadratic, is_drawn, numbers_points;
    gc_point last;
    int32_t number; /* of the next TrueType point */
} pen;

static void expect_point(const pen *self, gc_point point, gc_point_kind kind)
{
    gc_generator *const gen = self->plan->gen;

    point.kind = kind;
    if (self->is_drawn)
        gc_add_point(gen->arena, &gen->font, point);
}

/* X only grows along a contour, so no point meets the first by chance. */
static gc_point next_point(pen *self)
{
    self->last.x += sfd_choose_real(self->plan, 1, 80);
    self->last.y = sfd_choose_real(self->plan, -REACH, REACH);
    return self->last;
}

/* What follows a point's operator. The line that closes a contour repeats that of its first point.
 */
typedef struct point_marks {
    int32_t flags;
    int32_t number, control_number; /* in TrueType; the control is the one after it, or -1 */
} point_marks;

static point_marks choose_marks(pen *self, bool starts_curve)
{
    /* Rounding to the grid in X and in Y, and a point that must not be interpolated. */
    static const int32_t extras[] = {0x20, 0x40, 0x100};
    point_marks marks = {gc_choose_between(self->plan->choices, 0, 3), self->number++, -1};

    if (self->is_quadratic && gc_one_in(self->plan->choices, 8))
        marks.flags |= SFD_PICK(self->plan, extras);
    if (starts_curve)
        marks.control_number = self->number++;
    return marks;
}

static void say_marks(const pen *self, point_marks marks, bool may_have_mask)
{
    sfd_plan *const plan = self->plan;

    sfd_say(plan, "^$D", marks.flags);
    if (may_have_mask && self->is_drawn && !self->is_quadratic && plan->stem_count > 1 &&
        gc_one_in(plan->choices, 6)) {
        sfd_say(plan, "x");
        sfd_say_mask(plan);
    }
    if (self->numbers_points)
        sfd_say(plan, ",$D,$D", marks.number, marks.control_number);
    sfd_say(plan, "|");
}

/* The controls of a curve to a point that is chosen after them. */
static void say_controls(pen *self)
{
    const gc_point first = next_point(self);
    const gc_point second = self->is_quadratic ? first : next_point(self);
    sfd_say(self->plan, " $R^$R^$R^$R", first.x, first.y, second.x, second.y);
    expect_point(self, first, self->is_quadratic ? GC_POINT_QUADRATIC : GC_POINT_CUBIC);
    if (!self->is_quadratic)
        expect_point(self, second, GC_POINT_CUBIC);
}

static void say_attributes(sfd_plan *plan, bool is_closed)
{
    static const char *const attributes[] = {
        "  Named: $u|",
        "  Spiro\n    $k $k v\n    $p $p o\n    $p $k c\n    0 0 z\n  EndSpiro|",
        "  PathFlags: $b|",
        "  PathStart: $b|",
    };

    /* A guide has only a name. */
    if (plan->version >= 3 && is_closed)
        sfd_say_some(plan, attributes, plan->is_in_guides ? 1 : GC_COUNT(attributes), 12);
}

static void say_contour(pen *self)
{
    sfd_plan *const plan = self->plan;
    gc_generator *const gen = plan->gen;
    const bool is_closed =
        self->is_drawn ? !gc_dares(gen, GC_LATITUDE_ANY, 8) : !gc_one_in(plan->choices, 4);
    const uint32_t first_point = gen->font.points.count;

    self->last.x = sfd_choose_real(plan, -REACH, REACH) + plan->shift;
    const gc_point start = next_point(self);
    sfd_say(plan, "$R^$R m", start.x, start.y);
    bool is_curve = gc_one_in(plan->choices, 2);
    const point_marks first_marks = choose_marks(self, is_curve);
    say_marks(self, first_marks, true);
    expect_point(self, start, GC_POINT_ON);

    for (uint32_t left = 3 + gc_choose(plan->choices, 5); left-- > 0;) {
        if (is_curve)
            say_controls(self);
        const bool closes = left == 0 && is_closed;
        const gc_point end = closes ? start : next_point(self);
        sfd_say(plan, is_curve ? " $R^$R c" : " $R^$R l", end.x, end.y);
        is_curve = left > 0 && gc_one_in(plan->choices, 2);
        point_marks marks = closes ? first_marks : choose_marks(self, is_curve);
        marks.flags |= left == 0 && !is_closed ? FORCE_OPEN : 0;
        say_marks(self, marks, !closes);
        if (!closes)
            expect_point(self, end, GC_POINT_ON);
        if (!closes && plan->version >= 3 && gc_one_in(plan->choices, 40))
            sfd_say(plan, "NamedP: $u|");
    }
    say_attributes(plan, is_closed);
    if (self->is_drawn)
        *GC_APPEND(gen->arena, gen->font.contours) =
            (gc_contour){{first_point, gen->font.points.count - first_point}, is_closed};
}

void sfd_say_contours(sfd_plan *plan, bool is_quadratic, gc_glyph *drawn)
{
    pen self = {.plan = plan, .is_quadratic = is_quadratic, .is_drawn = drawn != NULL};
    const uint32_t count = 1 + gc_choose(plan->choices, 3);

    /* FontForge numbers the points itself if the file does not. */
    self.numbers_points = is_quadratic && !gc_dares(plan->gen, GC_LATITUDE_CLEAN, 2);
    if (drawn)
        drawn->contours = (gc_range){plan->gen->font.contours.count, count};
    for (uint32_t i = 0; i < count; i++)
        say_contour(&self);
    sfd_say(plan, "EndSplineSet|");
}
