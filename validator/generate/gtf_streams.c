/* Glyphs and the globals: streams of words that a zero ends, and that may be entered partway. */
#include "generate/gtf_plan.h"

enum {
    EM = 1,
    SIZE = 4,
    ORIGIN = 5,
    MINS = 6,
    MAXS = 7,
    FALLBACK_EM = 1024
};

static const uint32_t undefined_commands[] = {2, 3, 8, 9, 10, 11, 12, 13, 14, 15};

/* The stream being written. */
typedef struct stream {
    gtf_plan *plan;
    uint32_t first_word, first_start;
} stream;

static stream open_stream(gtf_plan *plan)
{
    return (stream){plan, plan->words.count, plan->starts.count};
}

static plan_start start_here(const stream *s)
{
    const gtf_plan *const plan = s->plan;
    return (plan_start){
        plan->streams.count,
        plan->words.count - s->first_word,
        {.advance = plan->em_width, .contours.first = plan->gen->font.contours.count}};
}

/* A glyph may start at the next word. It gets all that is written from there on. */
static void allow_start(const stream *s)
{
    const plan_start start = start_here(s);
    *GC_APPEND(s->plan->gen->arena, s->plan->starts) = start;
}

static void add_command(const stream *s, uint32_t id, int32_t x, int32_t y)
{
    allow_start(s);
    plan_word(s->plan, id, x, y);
    for (uint32_t i = s->first_start; i < s->plan->starts.count; i++) {
        gc_glyph *const glyph = &s->plan->starts.items[i].glyph;
        if (id == SIZE) {
            glyph->advance = x;
        } else if (id == ORIGIN) {
            glyph->origin_x = x;
            glyph->origin_y = y;
        }
    }
}

static void add_any_command(const stream *s, uint32_t id)
{
    gc_generator *const gen = s->plan->gen;
    const int32_t least = gen->latitude == GC_LATITUDE_REQUIRED ? 0 : PLAN_LEAST;
    const int32_t x = gc_choose_edgy(&gen->choices, least, PLAN_MOST);
    const int32_t y = gc_choose_edgy(&gen->choices, least, PLAN_MOST);

    add_command(s, id, x, y);
}

static void add_bound(const stream *s, uint32_t id, plan_box box)
{
    if (gc_dares(s->plan->gen, GC_LATITUDE_ANY, 12))
        add_any_command(s, id); /* only the last counts */
    add_command(s, id, id == MINS ? box.left : box.right, id == MINS ? box.bottom : box.top);
}

static void maybe_add_undefined(const stream *s)
{
    gc_generator *const gen = s->plan->gen;
    if (gc_dares(gen, GC_LATITUDE_ANY, 16))
        add_any_command(s,
                        undefined_commands[gc_choose(&gen->choices, GC_COUNT(undefined_commands))]);
}

static void maybe_add_idle(const stream *s)
{
    if (gc_one_in(&s->plan->gen->choices, 12)) {
        allow_start(s);
        plan_idle_command(s->plan, PLAN_NOP);
    }
    maybe_add_undefined(s);
}

static void close_stream(const stream *s)
{
    gtf_plan *const plan = s->plan;

    allow_start(s);
    plan_word(plan, 0, 0, 0);
    for (uint32_t i = s->first_start; i < plan->starts.count; i++) {
        gc_range *const contours = &plan->starts.items[i].glyph.contours;
        contours->count = plan->gen->font.contours.count - contours->first;
    }
    *GC_APPEND(plan->gen->arena, plan->streams) =
        (gc_range){s->first_word, plan->words.count - s->first_word};
}

static plan_box choose_box(gc_choices *choices, plan_box outer)
{
    plan_box box;
    box.left = gc_choose_edgy(choices, outer.left, outer.left + (outer.right - outer.left) / 2);
    box.bottom =
        gc_choose_edgy(choices, outer.bottom, outer.bottom + (outer.top - outer.bottom) / 2);
    box.right = gc_choose_edgy(choices, box.left + (outer.right - box.left) / 2, outer.right);
    box.top = gc_choose_edgy(choices, box.bottom + (outer.top - box.bottom) / 2, outer.top);
    return box;
}

static void add_metric(const stream *s, uint32_t id, plan_box box)
{
    gc_generator *const gen = s->plan->gen;

    if (id == MINS || id == MAXS) {
        if (!gc_one_in(&gen->choices, 3))
            add_bound(s, id, box);
    } else if (id == SIZE ? !gc_dares(gen, GC_LATITUDE_CLEAN, 4)
                          : gc_dares(gen, GC_LATITUDE_CLEAN, 3)) {
        if (gc_dares(gen, GC_LATITUDE_ANY, 12))
            add_any_command(s, id);
        add_any_command(s, id);
    }
}

static void add_outline(const stream *s, uint32_t contours)
{
    gc_generator *const gen = s->plan->gen;
    const plan_box box = choose_box(&gen->choices, s->plan->box);
    const uint32_t most_segments = gc_one_in(&gen->choices, 100) ? 300 : 4;
    uint32_t ids[] = {SIZE, ORIGIN, MINS, MAXS};

    /* The original converter writes mins above maxs for an empty glyph. */
    const plan_box stated = contours == 0 && gc_dares(gen, GC_LATITUDE_CLEAN, 3)
                                ? (plan_box){box.right, box.top, box.left, box.bottom}
                                : box;
    gc_shuffle(&gen->choices, ids, GC_COUNT(ids));
    for (size_t i = 0; i < GC_COUNT(ids); i++) {
        maybe_add_idle(s);
        add_metric(s, ids[i], stated);
    }
    for (uint32_t i = 0; i < contours; i++) {
        maybe_add_idle(s);
        allow_start(s);
        plan_contour(s->plan, box, i == 0 ? most_segments : 4);
    }
    maybe_add_idle(s);
}

uint32_t plan_glyph(gtf_plan *plan)
{
    gc_choices *const choices = &plan->gen->choices;
    const stream s = open_stream(plan);
    const uint32_t most_contours = gc_one_in(choices, 60) ? 24 : 3;

    add_outline(&s, gc_choose(choices, most_contours + 1));
    close_stream(&s);
    return s.first_start;
}

static int32_t choose_em_side(gc_generator *gen)
{
    if (gc_dares(gen, GC_LATITUDE_ANY, 16))
        return gc_choose_edgy(&gen->choices, PLAN_LEAST, 0);
    return gc_choose_edgy(&gen->choices, gc_dares(gen, GC_LATITUDE_CLEAN, 8) ? 1 : 512, PLAN_MOST);
}

/* Makes the globals the tail of a glyph, to which their em is a NOP and their bounds its own. */
static void add_lead_in(const stream *s)
{
    const gtf_plan *const plan = s->plan;

    if (plan->states_mins || plan->states_maxs)
        add_any_command(s, SIZE + gc_choose(&plan->gen->choices, 2));
    else
        add_outline(s, gc_choose(&plan->gen->choices, 3));
}

void plan_globals(gtf_plan *plan)
{
    gc_generator *const gen = plan->gen;
    const stream s = open_stream(plan);
    const bool states_em = !gc_dares(gen, GC_LATITUDE_ANY, 12);
    const int32_t em_x = states_em ? choose_em_side(gen) : 0;
    const int32_t em_y =
        states_em && gc_dares(gen, GC_LATITUDE_CLEAN, 2) ? choose_em_side(gen) : em_x;
    const bool has_lead_in = gc_dares(gen, GC_LATITUDE_CLEAN, 8);
    uint32_t ids[] = {EM, MINS, MAXS, SIZE, ORIGIN};

    plan->em_width = em_x > 0 ? em_x : FALLBACK_EM;
    gen->font.em = em_y > 0 ? em_y : FALLBACK_EM;
    plan->box = choose_box(&gen->choices, (plan_box){PLAN_LEAST, PLAN_LEAST, PLAN_MOST, PLAN_MOST});
    plan->states_mins = !gc_one_in(&gen->choices, 3);
    plan->states_maxs = !gc_one_in(&gen->choices, 3);
    if (has_lead_in)
        add_lead_in(&s);

    plan->globals = start_here(&s);
    gc_shuffle(&gen->choices, ids, GC_COUNT(ids));
    for (size_t i = 0; i < GC_COUNT(ids); i++) {
        const uint32_t id = ids[i];
        maybe_add_undefined(&s);
        if (id == EM && states_em)
            add_command(&s, EM, em_x, em_y);
        else if ((id == MINS && plan->states_mins) || (id == MAXS && plan->states_maxs))
            add_bound(&s, id, plan->box);
        else if ((id == SIZE || id == ORIGIN) && !has_lead_in && gc_dares(gen, GC_LATITUDE_ANY, 4))
            add_any_command(&s, id); /* undefined here, but a glyph that shares it obeys it */
    }
    close_stream(&s);
}
