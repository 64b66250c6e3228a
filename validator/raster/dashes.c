#include "raster/dashes.h"

typedef struct cutter {
    const gc_sampler *sampler;
    gc_dashes *dashes;
    const gc_pen *pen;
    uint32_t passed; /* dashes and gaps */
    gc_fixed left;   /* of the present one */
    uint32_t first;  /* sample of the present dash */
} cutter;

static bool is_in_dash(const cutter *c)
{
    return c->passed % 2 == 0;
}

static bool has_begun_dash(const cutter *c)
{
    return c->dashes->samples.count > c->first;
}

static void add(const cutter *c, gc_sample sample)
{
    sample.ends_corner &= has_begun_dash(c);
    gc_add_sample(c->sampler, &c->dashes->samples, sample);
}

static void end_dash(cutter *c)
{
    const uint32_t end = c->dashes->samples.count;

    if (has_begun_dash(c))
        *GC_APPEND(c->sampler->arena, c->dashes->ranges) = (gc_range){c->first, end - c->first};
    c->first = end;
}

static void take_next_length(cutter *c)
{
    end_dash(c);
    c->left = c->pen->dashes[++c->passed % c->pen->dash_count] * GC_FIXED_ONE;
}

/* An arc that turns by a small angle is longer than its chord by the angle squared over 24. */
static gc_fixed length_of_step(gc_sample from, gc_sample to)
{
    const gc_fixed chord = gc_length(gc_difference(to.at, from.at));
    const gc_position turn = gc_difference(to.heading, from.heading);

    return chord + gc_multiply(chord, gc_dot(turn, turn) / 24);
}

static gc_sample part_way(gc_sample from, gc_sample to, gc_fixed part)
{
    const gc_position heading = gc_direction(gc_between(from.heading, to.heading, part));
    return (gc_sample){gc_between(from.at, to.at, part), heading, false};
}

static void take_step(cutter *c, gc_sample from, gc_sample to)
{
    const gc_fixed length = length_of_step(from, to);
    gc_fixed done = 0;

    if (c->left == 0)
        take_next_length(c);
    if (is_in_dash(c) && !has_begun_dash(c))
        add(c, from);
    while (length - done > c->left) {
        done += c->left;
        const gc_sample cut = part_way(from, to, gc_divide(done, length));
        if (is_in_dash(c))
            add(c, cut);
        take_next_length(c);
        if (is_in_dash(c))
            add(c, cut);
    }
    c->left -= length - done;
    if (is_in_dash(c))
        add(c, to);
}

static void run_on_into_first(const cutter *c)
{
    gc_dashes *const dashes = c->dashes;
    const uint32_t count = dashes->ranges.items[0].count;

    dashes->samples.items[0].ends_corner = true;
    for (uint32_t i = 0; i < count; i++)
        add(c, dashes->samples.items[i]);
    dashes->ranges.items[0] = (gc_range){c->first, dashes->samples.count - c->first};
}

bool gc_cut_dashes(const gc_sampler *sampler, gc_dashes *dashes, const gc_path *path,
                   bool is_closed, const gc_pen *pen)
{
    cutter c = {sampler, dashes, pen, .left = pen->dashes[0] * GC_FIXED_ONE};

    dashes->samples.count = dashes->ranges.count = 0;
    for (uint32_t i = 1; i < path->count - is_closed; i++) {
        if (!path->items[i].ends_corner)
            take_step(&c, path->items[i - 1], path->items[i]);
        else if (is_in_dash(&c) && c.left > 0)
            add(&c, path->items[i]);
    }
    if (is_closed && c.passed == 0)
        return false;
    if (is_closed && is_in_dash(&c))
        run_on_into_first(&c);
    else
        end_dash(&c);
    return true;
}
