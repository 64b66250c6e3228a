/*
 * A stroke is what a line as long as the pen is wide sweeps, held square to the path. Each step
 * between samples sweeps a quadrilateral. These, the joins and the caps all run clockwise, so their
 * shared edges cancel, and what remains is the left edge of the path and then that of its reverse.
 *
 * Where the path bends more tightly than the pen's radius, the inner edge runs backwards: a fold.
 * The part of the sweep beyond the centres of curvature would then wind the other way, and cut a
 * hole. So the edge follows those centres instead, and goes round that part clockwise.
 */
#include "raster/stroke.h"

enum {
    MITER_LIMIT = 10, /* PostScript's default, in widths of the pen */
    LEAST_TOLERANCE = 1 << 10
};

/* A run of samples, taken forwards or backwards. */
typedef struct side {
    const gc_sample *samples;
    uint32_t count;
    bool is_reversed;
} side;

static gc_sample sample_of(side s, uint32_t index)
{
    if (!s.is_reversed)
        return s.samples[index];
    const gc_sample *const sample = &s.samples[s.count - 1 - index];
    return (gc_sample){sample->at, gc_opposite(sample->heading),
                       index > 0 && sample[1].ends_corner};
}

static gc_position left_edge(const gc_stroker *stroker, gc_sample sample)
{
    return gc_sum(sample.at, gc_scaled(gc_left_of(sample.heading), stroker->sampler.radius));
}

static void add_vertex(const gc_stroker *stroker, gc_position at)
{
    const gc_sampler *const sampler = &stroker->sampler;

    gc_charge_outline(sampler->arena, sampler->outline, 1);
    *GC_APPEND(sampler->arena, sampler->outline->points) =
        gc_transform(stroker->from_pen, (gc_point){at.x, at.y, GC_POINT_ON});
}

/* Makes a contour of the vertices since the last. */
static void end_polygon(const gc_stroker *stroker)
{
    gc_outline *const outline = stroker->sampler.outline;
    const uint32_t count = outline->contours.count;
    const gc_range last = count > 0 ? outline->contours.items[count - 1] : (gc_range){0, 0};
    const uint32_t first = last.first + last.count;

    *GC_APPEND(stroker->sampler.arena, outline->contours) =
        (gc_range){first, outline->points.count - first};
}

/* Clockwise, and without its ends. */
static void add_arc(gc_stroker *stroker, gc_sample from, gc_position heading)
{
    stroker->turn.count = 0;
    gc_sample_turn(&stroker->sampler, &stroker->turn, from, heading);
    for (uint32_t i = 0; i + 1 < stroker->turn.count; i++)
        add_vertex(stroker, left_edge(stroker, stroker->turn.items[i]));
}

static void add_miter(const gc_stroker *stroker, gc_sample from, gc_sample to)
{
    /* Twice the square of the width over the miter's length. */
    const gc_fixed bluntness = GC_FIXED_ONE + gc_dot(from.heading, to.heading);

    if (bluntness * MITER_LIMIT * MITER_LIMIT < 2 * GC_FIXED_ONE)
        return;
    from.heading = gc_scaled(gc_sum(from.heading, to.heading), gc_divide(GC_FIXED_ONE, bluntness));
    add_vertex(stroker, left_edge(stroker, from));
}

static void add_join(gc_stroker *stroker, gc_sample from, gc_sample to)
{
    const gc_position gap = gc_difference(left_edge(stroker, to), left_edge(stroker, from));

    if (gc_rough_length(gap) <= stroker->sampler.tolerance)
        return;
    /* The inner edge goes by way of the corner, as the next segment may be too short to meet it. */
    if (gc_cross(from.heading, to.heading) > 0)
        add_vertex(stroker, to.at);
    else if (stroker->pen->join == GC_JOIN_ROUND)
        add_arc(stroker, from, to.heading);
    else if (stroker->pen->join == GC_JOIN_MITER)
        add_miter(stroker, from, to);
    add_vertex(stroker, left_edge(stroker, to));
}

static void add_cap(gc_stroker *stroker, gc_sample end)
{
    const gc_position back = gc_opposite(end.heading);

    if (stroker->pen->cap == GC_CAP_ROUND) {
        add_arc(stroker, end, back);
    } else if (stroker->pen->cap == GC_CAP_SQUARE) {
        end.at = gc_sum(end.at, gc_scaled(end.heading, stroker->sampler.radius));
        add_vertex(stroker, left_edge(stroker, end));
        end.heading = back;
        add_vertex(stroker, left_edge(stroker, end));
    }
}

/* If the left edge runs backwards in this step, finds where its two normals meet. */
static bool find_fold(const gc_stroker *stroker, gc_sample from, gc_sample to, gc_position *centre)
{
    const gc_position ahead = gc_midway(from.heading, to.heading);
    const gc_position edge = gc_difference(left_edge(stroker, to), left_edge(stroker, from));
    const gc_fixed edge_gain = gc_dot(edge, ahead);

    if (to.ends_corner || edge_gain >= 0)
        return false;
    const gc_fixed path_gain = gc_max64(gc_dot(gc_difference(to.at, from.at), ahead), 0);
    *centre = left_edge(
        stroker, (gc_sample){gc_midway(from.at, to.at),
                             gc_scaled(ahead, gc_divide(path_gain, path_gain - edge_gain)), false});
    return true;
}

static void add_centres(const gc_stroker *stroker)
{
    for (uint32_t i = 0; i < stroker->centres.count; i++)
        add_vertex(stroker, stroker->centres.items[i]);
}

/* Gives the sample at which a fold from this one ends, which is this one if there is no fold. */
static uint32_t add_fold(gc_stroker *stroker, side s, uint32_t start)
{
    uint32_t end = start;

    stroker->centres.count = 0;
    for (gc_position centre;
         end + 1 < s.count && find_fold(stroker, sample_of(s, end), sample_of(s, end + 1), &centre);
         end++)
        *GC_APPEND(stroker->sampler.arena, stroker->centres) = centre;
    if (end == start)
        return start;
    add_centres(stroker);
    for (uint32_t i = end + 1; i-- > start;)
        add_vertex(stroker, left_edge(stroker, sample_of(s, i)));
    add_centres(stroker);
    add_vertex(stroker, left_edge(stroker, sample_of(s, end)));
    return end;
}

static void add_side(gc_stroker *stroker, side s)
{
    add_vertex(stroker, left_edge(stroker, sample_of(s, 0)));
    for (uint32_t i = add_fold(stroker, s, 0); i + 1 < s.count; i = add_fold(stroker, s, i + 1)) {
        const gc_sample next = sample_of(s, i + 1);
        if (next.ends_corner)
            add_join(stroker, sample_of(s, i), next);
        else
            add_vertex(stroker, left_edge(stroker, next));
    }
}

static void stroke_samples(gc_stroker *stroker, const gc_sample *samples, uint32_t count,
                           bool is_closed)
{
    for (int pass = 0; pass < 2; pass++) {
        const side s = {samples, count, pass == 1};
        add_side(stroker, s);
        if (!is_closed)
            add_cap(stroker, sample_of(s, count - 1));
        if (is_closed || s.is_reversed)
            end_polygon(stroker);
    }
}

bool gc_choose_pen(gc_stroker *stroker, gc_arena *arena, gc_outline *outline, const gc_pen *pen,
                   const gc_fixed matrix[6], gc_fixed tolerance)
{
    const gc_fixed shape[6] = {pen->matrix[0], pen->matrix[1], pen->matrix[2], pen->matrix[3]};
    gc_fixed *const from_pen = stroker->from_pen;

    if (pen->width == 0 || !gc_invert(stroker->to_pen, shape))
        return false;
    if (pen->ignores_references) {
        memcpy(stroker->to_pen, matrix, sizeof stroker->to_pen);
        memcpy(from_pen, shape, sizeof shape);
    } else {
        gc_compose(from_pen, matrix, shape);
    }
    /* No less than the most that the matrix stretches any length. */
    const gc_fixed stretch = gc_max64(gc_abs64(from_pen[0]), gc_abs64(from_pen[3])) +
                             gc_max64(gc_abs64(from_pen[1]), gc_abs64(from_pen[2]));
    stroker->pen = pen;
    stroker->sampler =
        (gc_sampler){arena, outline, gc_abs64(gc_bounded(pen->width)) / 2,
                     gc_max64(gc_divide(tolerance, gc_max64(stretch, 1)), LEAST_TOLERANCE)};
    return true;
}

void gc_stroke(gc_stroker *stroker, const gc_point *points, uint32_t count, bool is_closed)
{
    const gc_sampler *const sampler = &stroker->sampler;
    const gc_path *const path = &stroker->path;
    const gc_dashes *const dashes = &stroker->dashes;

    gc_charge_outline(sampler->arena, sampler->outline, count);
    stroker->points.count = 0;
    for (uint32_t i = 0; i < count; i++)
        *GC_APPEND(sampler->arena, stroker->points) = gc_transform(stroker->to_pen, points[i]);
    gc_sample_contour(sampler, &stroker->path, stroker->points.items, count, is_closed);

    if (path->count == 0) {
        const gc_sample dot = {gc_position_of(stroker->points.items), {GC_FIXED_ONE, 0}, false};
        if (stroker->pen->cap == GC_CAP_ROUND)
            stroke_samples(stroker, &dot, 1, false);
    } else if (stroker->pen->dash_count > 0 &&
               gc_cut_dashes(sampler, &stroker->dashes, path, is_closed, stroker->pen)) {
        for (uint32_t i = 0; i < dashes->ranges.count; i++)
            stroke_samples(stroker, dashes->samples.items + dashes->ranges.items[i].first,
                           dashes->ranges.items[i].count, false);
    } else {
        stroke_samples(stroker, path->items, path->count, is_closed);
    }
}
