#include "raster/chains.h"

/* The start of the first edge, from this vertex on, that goes in a direction; else the last. */
static uint32_t find_edge(const gc_vertex *vertices, uint32_t at, uint32_t last, int32_t direction)
{
    while (at < last && (vertices[at + 1].x - vertices[at].x) * direction <= 0)
        at++;
    return at;
}

/* Makes the chain that begins at a vertex, and gives the vertex where the next one begins. */
GC_INLINE uint32_t cut_chain(gc_chain *chain, const gc_vertex *vertices, uint32_t first,
                             uint32_t last, int32_t direction)
{
    const gc_vertex *at = vertices + first;
    int32_t x = at->x, top = at->y, bottom = top;

    for (; at < vertices + last && (direction > 0 ? at[1].x >= x : at[1].x <= x); at++) {
        x = at[1].x;
        top = gc_min32(top, at[1].y);
        bottom = gc_max32(bottom, at[1].y);
    }
    const uint32_t next = (uint32_t)(at - vertices);
    uint32_t end = next;
    while (vertices[end - 1].x == vertices[end].x)
        end--;
    *chain = (gc_chain){
        .left = direction > 0 ? first : end,
        .right = direction > 0 ? end : first,
        .direction = direction,
        .top = top,
        .bottom = bottom,
    };
    return next;
}

void gc_add_chains(gc_arena *arena, gc_chain_list *chains, gc_polygons *polygons, uint32_t first,
                   uint32_t weight)
{
    const uint32_t closing = polygons->vertices.count - 1;
    const uint32_t leftward = find_edge(polygons->vertices.items, first, closing, -1);
    if (leftward == closing)
        return;

    /* Go round again as far as a turn to the right, so that no chain is split at the start. */
    uint32_t at = find_edge(polygons->vertices.items, leftward, closing, 1);
    if (at == closing)
        at = find_edge(polygons->vertices.items, first, closing, 1);
    GC_RESERVE(arena, polygons->vertices, at - first);
    gc_vertex *const vertices = polygons->vertices.items;
    memcpy(vertices + closing + 1, vertices + first + 1, (at - first) * sizeof *vertices);
    polygons->vertices.count += at - first;

    const uint32_t last = polygons->vertices.count - 1;
    const uint32_t first_chain = chains->count;
    while (at < last) {
        GC_RESERVE(arena, *chains, 2);
        gc_chain *const pair = chains->items + chains->count;
        at = cut_chain(&pair[0], vertices, at, last, 1);
        at = cut_chain(&pair[1], vertices, at, last, -1);
        pair[0].weight = pair[1].weight = weight;
        pair[0].twin = chains->count - 1;
        pair[1].twin = chains->count + 2;
        chains->count += 2;
    }
    chains->items[first_chain].twin = chains->count - 1;
    chains->items[chains->count - 1].twin = first_chain;
}
