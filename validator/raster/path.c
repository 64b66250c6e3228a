#include "raster/path.h"

enum {
    LEAST_HALVINGS = 1, /* an S passes through the middle of its chord */
    MOST_HALVINGS = 16,
    /* Halving a step leaves a quarter of its error. */
    ERROR_BEFORE_HALVING = 4,
    /* A shorter segment, of 1/65536 unit, has too few bits to give a heading. */
    LEAST_EXTENT = 1 << 16
};

typedef struct step_end {
    gc_sample sample;
    gc_fixed t;
} step_end;

void gc_add_sample(const gc_sampler *sampler, gc_path *path, gc_sample sample)
{
    gc_charge_outline(sampler->arena, sampler->outline, 1);
    *GC_APPEND(sampler->arena, *path) = sample;
}

/* Whether both edges of the stroke are near enough to the two steps through these samples. */
static bool is_flat(const gc_sampler *sampler, gc_sample from, gc_sample middle, gc_sample to)
{
    const gc_position sag = gc_difference(middle.at, gc_midway(from.at, to.at));
    const gc_position swing = gc_difference(middle.heading, gc_midway(from.heading, to.heading));

    return gc_rough_length(sag) + gc_multiply(gc_rough_length(swing), sampler->radius) <=
           ERROR_BEFORE_HALVING * sampler->tolerance;
}

static void turn(const gc_sampler *sampler, gc_path *path, gc_sample from, gc_sample to,
                 uint32_t halvings)
{
    /* The sum of nearly opposite headings would be all rounding error. */
    const gc_position across = gc_left_of(gc_difference(from.heading, to.heading));
    const gc_position bisector = gc_dot(from.heading, to.heading) >= 0
                                     ? gc_sum(from.heading, to.heading)
                                 : gc_cross(from.heading, to.heading) > 0 ? across
                                                                          : gc_opposite(across);
    const gc_sample middle = {from.at, gc_direction(bisector), false};

    if (halvings == MOST_HALVINGS || is_flat(sampler, from, middle, to)) {
        gc_add_sample(sampler, path, middle);
        gc_add_sample(sampler, path, to);
        return;
    }
    turn(sampler, path, from, middle, halvings + 1);
    turn(sampler, path, middle, to, halvings + 1);
}

void gc_sample_turn(const gc_sampler *sampler, gc_path *path, gc_sample from, gc_position heading)
{
    turn(sampler, path, from, (gc_sample){from.at, heading, false}, 0);
}

/* De Casteljau's construction, whose last line is the tangent. At a cusp, the heading is kept. */
static gc_sample sample_at(gc_segment curve, gc_fixed t, gc_position kept_heading)
{
    for (; curve.degree > 1; curve.degree--)
        for (uint32_t i = 0; i < curve.degree; i++)
            curve.at[i] = gc_between(curve.at[i], curve.at[i + 1], t);

    const gc_position tangent = gc_difference(curve.at[1], curve.at[0]);
    return (gc_sample){gc_between(curve.at[0], curve.at[1], t),
                       tangent.x == 0 && tangent.y == 0 ? kept_heading : gc_direction(tangent),
                       false};
}

static void sample_curve(const gc_sampler *sampler, gc_path *path, const gc_segment *curve,
                         step_end from, step_end to, uint32_t halvings)
{
    const gc_fixed t = (from.t + to.t) / 2;
    const step_end middle = {sample_at(*curve, t, from.sample.heading), t};

    if (halvings >= LEAST_HALVINGS && is_flat(sampler, from.sample, middle.sample, to.sample)) {
        gc_add_sample(sampler, path, middle.sample);
        gc_add_sample(sampler, path, to.sample);
    } else if (halvings == MOST_HALVINGS) {
        /* A cusp, or as good as one. */
        gc_sample_turn(sampler, path, from.sample, to.sample.heading);
        gc_add_sample(sampler, path, to.sample);
    } else {
        sample_curve(sampler, path, curve, from, middle, halvings + 1);
        sample_curve(sampler, path, curve, middle, to, halvings + 1);
    }
}

/* From one end towards the nearest control that lies apart from it; zero if none does. */
static gc_position heading_from(const gc_segment *segment, uint32_t end)
{
    for (uint32_t i = 1; i <= segment->degree; i++) {
        const gc_position away =
            gc_difference(segment->at[end == 0 ? i : end - i], segment->at[end]);
        if (gc_rough_length(away) >= LEAST_EXTENT)
            return gc_direction(away);
    }
    return (gc_position){0, 0};
}

static void sample_segment(const gc_sampler *sampler, gc_path *path, const gc_segment *segment)
{
    const uint32_t last = segment->degree;
    const gc_sample start = {segment->at[0], heading_from(segment, 0), path->count > 0};
    const gc_sample end = {segment->at[last], gc_opposite(heading_from(segment, last)), false};

    if (gc_rough_length(start.heading) == 0 || gc_rough_length(end.heading) == 0)
        return;
    gc_add_sample(sampler, path, start);
    if (segment->degree == 1)
        gc_add_sample(sampler, path, end);
    else
        sample_curve(sampler, path, segment, (step_end){start, 0}, (step_end){end, GC_FIXED_ONE},
                     0);
}

void gc_sample_contour(const gc_sampler *sampler, gc_path *path, const gc_point *points,
                       uint32_t count, bool is_closed)
{
    gc_segment_reader reader = gc_read_segments(points, count);

    path->count = 0;
    /* The reader's last segment is the one that closes the contour. */
    for (gc_segment segment; gc_next_segment(&reader, &segment);)
        if (is_closed || reader.remaining > 0)
            sample_segment(sampler, path, &segment);
    if (is_closed && path->count > 0)
        gc_add_sample(sampler, path, (gc_sample){path->items[0].at, path->items[0].heading, true});
}
