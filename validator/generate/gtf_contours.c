/* Contours: the points and their kinds are chosen first, and then spelt as vertices. */
#include "generate/gtf_plan.h"

/* The bits of a vertex's high byte. */
enum {
    CURVE = 0x01,
    SMOOTH = 0x02,
    OFFCURVE = 0x04,
    INTERIOR = 0x10,
    START = 0x20,
    END = 0x30
};

static void add_point(gc_generator *gen, plan_box box, gc_point_kind kind)
{
    /* A control may lie outside all bounds; an on-curve point there is a warning. */
    if (gc_dares(gen, kind == GC_POINT_ON ? GC_LATITUDE_ANY : GC_LATITUDE_CLEAN, 24))
        box = (plan_box){PLAN_LEAST, PLAN_LEAST, PLAN_MOST, PLAN_MOST};
    const int32_t x = gc_choose_edgy(&gen->choices, box.left, box.right);
    const int32_t y = gc_choose_edgy(&gen->choices, box.bottom, box.top);
    gc_add_point(gen->arena, &gen->font, (gc_point){x * GC_FIXED_ONE, y * GC_FIXED_ONE, kind});
}

/* Segments of an on-curve point and its controls, or else a ring of controls alone. */
static void add_points(gc_generator *gen, plan_box box, uint32_t most_segments, bool has_cubics)
{
    const uint32_t enough = gen->font.points.count + (gc_dares(gen, GC_LATITUDE_ANY, 8) ? 2 : 3);
    const bool is_ring = gc_one_in(&gen->choices, 12);
    const uint32_t segments = gc_choose(&gen->choices, most_segments + 1);

    for (uint32_t i = 0; i < segments || gen->font.points.count < enough; i++) {
        add_point(gen, box, is_ring ? GC_POINT_QUADRATIC : GC_POINT_ON);
        const uint32_t controls = is_ring ? 0 : gc_choose(&gen->choices, 6) % 4;
        for (uint32_t j = 0; j < controls; j++)
            add_point(gen, box, has_cubics && controls == 2 ? GC_POINT_CUBIC : GC_POINT_QUADRATIC);
    }
}

/* So that a contour may start with a control, and a run of them wrap around its ends. */
static void rotate(gc_point *points, uint32_t count, uint32_t steps)
{
    for (; steps > 0; steps--) {
        const gc_point first = points[0];
        memmove(points, points + 1, (count - 1) * sizeof *points);
        points[count - 1] = first;
    }
}

/* The count if there is none. */
static uint32_t find_control(const gc_point *points, uint32_t count, uint32_t from)
{
    for (uint32_t i = 0; i < count; i++)
        if (points[(from + i) % count].kind != GC_POINT_ON)
            return (from + i) % count;
    return count;
}

static uint32_t spec_flags(gc_generator *gen, bool is_control)
{
    if (!is_control)
        return 0;
    return gc_dares(gen, GC_LATITUDE_CLEAN, 4) ? CURVE | OFFCURVE : CURVE;
}

static uint32_t converter_flags(gc_generator *gen, bool is_control)
{
    return (is_control ? OFFCURVE : 0U) | (gc_one_in(&gen->choices, 2) ? CURVE : 0U);
}

void plan_contour(gtf_plan *plan, plan_box box, uint32_t most_segments)
{
    gc_generator *const gen = plan->gen;
    const uint32_t first = gen->font.points.count;
    const bool as_converter = gc_dares(gen, GC_LATITUDE_CLEAN, 3);

    add_points(gen, box, most_segments, as_converter);
    gc_point *const points = gen->font.points.items + first;
    const uint32_t count = gen->font.points.count - first;
    rotate(points, count, gc_choose(&gen->choices, 4));
    *GC_APPEND(gen->arena, gen->font.contours) = (gc_contour){{first, count}, true};

    /* The converter's style shows in one control that has Offcurve alone. */
    const uint32_t witness =
        as_converter ? find_control(points, count, gc_choose(&gen->choices, count)) : count;
    for (uint32_t i = 0; i < count; i++) {
        const bool is_control = points[i].kind != GC_POINT_ON;
        uint32_t high_byte = i == 0 ? START : i + 1 < count ? INTERIOR : END;

        if (i == witness)
            high_byte |= OFFCURVE;
        else
            high_byte |= (witness < count ? converter_flags : spec_flags)(gen, is_control);
        high_byte |= gc_one_in(&gen->choices, 4) ? SMOOTH : 0U;
        if (i > 0 && gc_one_in(&gen->choices, 48))
            plan_idle_command(plan, PLAN_NOP);
        plan_word(plan, high_byte, (int32_t)(points[i].x / GC_FIXED_ONE),
                  (int32_t)(points[i].y / GC_FIXED_ONE));
    }
}
