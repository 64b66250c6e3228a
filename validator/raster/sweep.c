/*
 * A vertical line moves from left to right, as in Bentley and Ottmann's algorithm, and keeps the
 * chains that it meets in order, each with the winding number above it. It stops only where chains
 * start, end or cross, so a chain that nothing overlaps is drawn in one piece.
 *
 * Winding numbers follow from the order alone, so rounding can misplace a crossing by a 65536th of
 * a pixel, but can never leave ink unbounded.
 */
#include "raster/sweep.h"

#include "core/sort.h"
#include "raster/crossing.h"

#define NO_SLOT UINT32_MAX /* of a chain that the line does not meet */

struct gc_runner {
    gc_cursor cursor;
    const gc_vertex *end;
    int32_t top, bottom;
    uint32_t twin, slot;
    int32_t review_at; /* when to compare it with the chain below, or GC_NEVER */
    uint32_t winding;  /* just above it, modulo 2^32 */
    uint32_t weight;   /* what it adds to that */
    int32_t sign;      /* as for gc_cover_edge, or 0 while it has ink on both sides */
    gc_vertex since;   /* where it took that sign */
    const gc_vertex *since_edge;
};

/* In the order that they are handled at one x. */
typedef enum event_kind {
    EVENT_END,
    EVENT_REVIEW,
    EVENT_START
} event_kind;

enum {
    CHAIN_BITS = 31, /* an event is its x, two bits of kind, and its chain */
    X_SHIFT = CHAIN_BITS + 2,
    FAIR_SEARCH = 128,
    FAR_AHEAD = 64, /* edges */
    TANGLE = 256,   /* crossings */
    CROWD = 12,     /* chains one above another; a B has six */
    FEW_GRAZES = 1,
    THRONG = 1024, /* chains, among which a search from the top misses the cache at every step */
    NEARBY = 64    /* chains */
};

static uint64_t event_of(const gc_sweep *sweep, int32_t x, event_kind kind, const gc_runner *runner)
{
    return (uint64_t)x << X_SHIFT | (uint64_t)kind << CHAIN_BITS |
           (uint64_t)(runner - sweep->runners.items);
}

static void schedule(gc_sweep *sweep, int32_t x, event_kind kind, const gc_runner *runner)
{
    gc_enqueue(sweep->arena, &sweep->events, event_of(sweep, x, kind, runner));
}

static void count_crossing(gc_sweep *sweep)
{
    gc_require_within(sweep->arena, GTFCHECK_LIMIT_RENDER_CROSSINGS, ++sweep->crossings);
}

/* NULL for the slot that closes the ring. */
static gc_runner *runner_in(const gc_sweep *sweep, uint32_t slot)
{
    return slot == sweep->order.ends ? NULL : &sweep->runners.items[sweep->occupants.items[slot]];
}

static gc_runner *above(const gc_sweep *sweep, const gc_runner *runner)
{
    return runner_in(sweep, gc_previous_slot(&sweep->order, runner->slot));
}

static gc_runner *below(const gc_sweep *sweep, const gc_runner *runner)
{
    return runner_in(sweep, gc_next_slot(&sweep->order, runner->slot));
}

static int32_t direction(const gc_runner *runner)
{
    return (int32_t)runner->cursor.step;
}

/* Moves on to the edge that spans x, which must be left of the chain's end. */
static gc_cursor advance(gc_runner *runner, int32_t x)
{
    gc_cursor cursor = runner->cursor;
    while (cursor.at[cursor.step].x <= x)
        cursor.at += cursor.step;
    return runner->cursor = cursor;
}

/* Draws from where the chain took its sign to a vertex, or to a point on the edge after it. */
static void draw(gc_sweep *sweep, const gc_runner *runner, const gc_vertex *last, gc_vertex to)
{
    const gc_vertex *at = runner->since_edge;
    gc_vertex from = runner->since;

    if (runner->sign == 0)
        return;
    if (at != last) {
        if (from.x != at->x) {
            at += runner->cursor.step;
            gc_cover_edge(sweep->cells, from, *at, runner->sign);
        }
        gc_cover_chain(sweep->cells, at, last, runner->cursor.step, runner->sign);
        from = *last;
    }
    if (from.x < to.x)
        gc_cover_edge(sweep->cells, from, to, runner->sign);
}

static int32_t sign_for(const gc_sweep *sweep, const gc_runner *runner)
{
    return sweep->polarity * ((runner->winding == 0) - (runner->winding + runner->weight == 0));
}

static void add_winding(gc_sweep *sweep, gc_runner *runner, uint32_t change)
{
    runner->winding += change;
    if (sign_for(sweep, runner) == runner->sign || runner->end->x == sweep->x)
        return;
    const gc_cursor edge = advance(runner, sweep->x);
    const gc_vertex here = {sweep->x, gc_edge_y(edge.at[0], edge.at[edge.step], sweep->x)};
    draw(sweep, runner, edge.at, here);
    runner->sign = sign_for(sweep, runner);
    runner->since = here;
    runner->since_edge = edge.at;
}

static int32_t next_crossing(const gc_sweep *sweep, gc_runner *upper)
{
    gc_runner *const lower = below(sweep, upper);
    if (!lower || upper->bottom <= lower->top)
        return GC_NEVER;
    const int32_t stop = gc_min32(upper->end->x, lower->end->x);
    if (stop <= sweep->x)
        return GC_NEVER;
    /* In a tangle a pair is soon parted, and looking far ahead is work thrown away. */
    return gc_find_crossing(advance(upper, sweep->x), advance(lower, sweep->x), sweep->x, stop,
                            sweep->crossings < TANGLE ? FAR_AHEAD : 2);
}

/* A review that is due sooner will find this crossing again. */
static void review_at(gc_sweep *sweep, gc_runner *runner, int32_t x)
{
    if (x >= runner->review_at)
        return;
    schedule(sweep, x, EVENT_REVIEW, runner);
    runner->review_at = x;
}

/* For a chain, if there is one, that has a new neighbour below it. */
static void watch(gc_sweep *sweep, gc_runner *runner)
{
    if (runner)
        review_at(sweep, runner, next_crossing(sweep, runner));
}

static void seat(gc_sweep *sweep, gc_runner *runner, uint32_t slot)
{
    runner->slot = slot;
    sweep->occupants.items[slot] = (uint32_t)(runner - sweep->runners.items);
}

static void swap_with_next(gc_sweep *sweep, gc_runner *sinking)
{
    gc_runner *const rising = below(sweep, sinking);
    const uint32_t upper_slot = sinking->slot;

    count_crossing(sweep);
    sweep->grazes += gc_edges_graze(sinking->cursor, rising->cursor);
    seat(sweep, sinking, rising->slot);
    seat(sweep, rising, upper_slot);
    add_winding(sweep, sinking, rising->weight);
    add_winding(sweep, rising, -sinking->weight);
    watch(sweep, above(sweep, rising));
    watch(sweep, rising);
    watch(sweep, sinking);
}

static void review(gc_sweep *sweep, gc_runner *runner)
{
    /* Events stay in the queue when an earlier one replaces them, or their chain ends. */
    if (runner->review_at != sweep->x)
        return;
    runner->review_at = GC_NEVER;
    const int32_t x = next_crossing(sweep, runner);
    if (x == sweep->x)
        swap_with_next(sweep, runner);
    else
        review_at(sweep, runner, x);
}

static bool passes_above(gc_runner *runner, gc_vertex point)
{
    if (point.y > runner->bottom || point.y <= runner->top)
        return point.y > runner->bottom;
    const gc_cursor edge = advance(runner, point.x);
    return gc_edge_side(edge.at[0], edge.at[edge.step], point) > 0;
}

/* The slot of the lowest chain above a point. */
static uint32_t find_place(gc_sweep *sweep, gc_vertex point)
{
    uint32_t slot = sweep->order.ends, steps = 0;

    for (uint32_t level = sweep->order.levels; level-- > 0;) {
        for (;;) {
            gc_runner *const next = runner_in(sweep, gc_link_of(&sweep->order, slot, level)->next);
            if (!next || !passes_above(next, point))
                break;
            slot = next->slot;
            /* An outline built to defeat the skip list must still meet a limit. */
            if (++steps > FAIR_SEARCH)
                count_crossing(sweep);
        }
    }
    return slot;
}

/* The same, in a few steps from a chain that the line meets; or NO_SLOT. */
static uint32_t walk_to_place(gc_sweep *sweep, gc_runner *from, gc_vertex point)
{
    const bool goes_down = passes_above(from, point);

    for (uint32_t steps = 0; steps < NEARBY; steps++) {
        gc_runner *const next = goes_down ? below(sweep, from) : above(sweep, from);
        if (!next || passes_above(next, point) != goes_down)
            return goes_down ? from->slot : gc_previous_slot(&sweep->order, from->slot);
        from = next;
    }
    return NO_SLOT;
}

/* The teeth of a ragged outline lie beside their neighbours in the contour, and in memory too. */
static uint32_t place_of(gc_sweep *sweep, const gc_runner *runner)
{
    const uint32_t own = (uint32_t)(runner - sweep->runners.items);

    for (uint32_t i = 1; sweep->active > THRONG && i < NEARBY; i++) {
        const uint32_t near = i % 2 != 0 ? own + (i + 1) / 2 : own - i / 2;
        if (near >= sweep->order.ends || sweep->runners.items[near].slot == NO_SLOT)
            continue;
        const uint32_t slot = walk_to_place(sweep, &sweep->runners.items[near], runner->since);
        return slot != NO_SLOT ? slot : find_place(sweep, runner->since);
    }
    return find_place(sweep, runner->since);
}

static void insert(gc_sweep *sweep, gc_runner *runner, uint32_t after)
{
    const gc_runner *const previous = runner_in(sweep, after);

    seat(sweep, runner, (uint32_t)(runner - sweep->runners.items));
    sweep->active++;
    gc_insert_slot(&sweep->order, runner->slot, after);
    runner->winding = previous ? previous->winding + previous->weight : 0;
    runner->sign = sign_for(sweep, runner);
    if (direction(runner) > 0)
        schedule(sweep, runner->end->x, EVENT_END, runner);
}

static bool starts_above(gc_cursor a, gc_cursor b)
{
    if (a.at->y != b.at->y)
        return a.at->y < b.at->y;
    return gc_edge_side(a.at[0], a.at[a.step], b.at[b.step]) >= 0;
}

/* Twins start at one point, or at the ends of a vertical edge that crosses the chains between. */
static void start_twins(gc_sweep *sweep, gc_runner *one)
{
    gc_runner *const other = &sweep->runners.items[one->twin];
    gc_runner *const upper = starts_above(one->cursor, other->cursor) ? one : other;
    gc_runner *const lower = upper == one ? other : one;
    gc_runner *last = upper;

    insert(sweep, upper, place_of(sweep, upper));
    for (gc_runner *next; (next = below(sweep, last)) && passes_above(next, lower->since);) {
        count_crossing(sweep);
        add_winding(sweep, next, upper->weight);
        last = next;
    }
    insert(sweep, lower, last->slot);
    watch(sweep, above(sweep, upper));
    watch(sweep, upper);
    if (last != upper)
        watch(sweep, last);
    watch(sweep, lower);
}

/* Looks both ways at once, so that the cost is that of the chains between the two. */
static bool is_above(const gc_sweep *sweep, const gc_runner *one, const gc_runner *other)
{
    const gc_runner *down = one, *up = one;
    while (down && up && down != other && up != other) {
        down = below(sweep, down);
        up = above(sweep, up);
    }
    return down == other || (down && !up);
}

static void retire(gc_sweep *sweep, gc_runner *runner)
{
    draw(sweep, runner, runner->end, *runner->end);
    runner->review_at = GC_NEVER;
    sweep->active--;
    gc_remove_slot(&sweep->order, runner->slot);
    runner->slot = NO_SLOT;
}

static void end_pair(gc_sweep *sweep, gc_runner *one)
{
    gc_runner *const upper = is_above(sweep, one, one + 1) ? one : one + 1;
    gc_runner *const lower = upper == one ? one + 1 : one;
    gc_runner *const over = above(sweep, upper);
    gc_runner *last = NULL;

    for (gc_runner *next = below(sweep, upper); next != lower; next = below(sweep, next)) {
        count_crossing(sweep);
        add_winding(sweep, next, -upper->weight);
        last = next;
    }
    retire(sweep, upper);
    retire(sweep, lower);
    watch(sweep, over);
    watch(sweep, last);
}

static void line_up(gc_sweep *sweep, const gc_chain_list *chains, const gc_vertex *vertices)
{
    GC_RESERVE(sweep->arena, sweep->runners, chains->count);
    GC_RESERVE(sweep->arena, sweep->occupants, chains->count);
    gc_reset_order(sweep->arena, &sweep->order, chains->count);
    for (uint32_t i = 0; i < chains->count; i++) {
        const gc_chain *const chain = &chains->items[i];
        const gc_vertex *const start = &vertices[chain->left];
        sweep->runners.items[i] = (gc_runner){
            .cursor = {start, chain->direction},
            .end = &vertices[chain->right],
            .top = chain->top,
            .bottom = chain->bottom,
            .twin = chain->twin,
            .weight = chain->direction > 0 ? chain->weight : -chain->weight,
            .slot = NO_SLOT,
            .review_at = GC_NEVER,
            .since = *start,
            .since_edge = start,
        };
        if (chain->direction > 0)
            *GC_APPEND(sweep->arena, sweep->starts) =
                event_of(sweep, start->x, EVENT_START, &sweep->runners.items[i]);
    }
    gc_sort_by_high_half(sweep->arena, sweep->starts.items, sweep->starts.count);
}

bool gc_sweep_chains(gc_arena *arena, gc_sweep *sweep, const gc_chain_list *chains,
                     const gc_polygons *polygons, gc_cells *cells, int32_t polarity)
{
    sweep->arena = arena;
    sweep->cells = cells;
    sweep->polarity = polarity;
    sweep->grazes = sweep->active = sweep->events.count = sweep->starts.count = 0;
    line_up(sweep, chains, polygons->vertices.items);

    for (uint32_t started = 0; started < sweep->starts.count || sweep->events.count > 0;) {
        if (polygons->coarse && (sweep->active > CROWD || sweep->grazes > FEW_GRAZES))
            return false;
        const bool starts =
            started < sweep->starts.count &&
            (sweep->events.count == 0 || sweep->starts.items[started] < sweep->events.items[0]);
        const uint64_t event = starts ? sweep->starts.items[started++] : gc_dequeue(&sweep->events);
        const event_kind kind = (event_kind)(event >> CHAIN_BITS & 3);
        gc_runner *const runner = &sweep->runners.items[event & INT32_MAX];
        sweep->x = (int32_t)(event >> X_SHIFT);
        if (kind == EVENT_START)
            start_twins(sweep, runner);
        else if (kind == EVENT_END)
            end_pair(sweep, runner);
        else
            review(sweep, runner);
    }
    return true;
}
