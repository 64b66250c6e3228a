/* Finds cycles of references. The search keeps its own stack, as chains can be very long. */
#include "sfd/crossrefs.h"

#define FINISHED UINT32_MAX

typedef struct node {
    uint32_t next_edge; /* in the index of edges by node */
    uint32_t depth;     /* from 1 while the node is on the path; else 0, or FINISHED */
} node;

typedef struct step {
    uint32_t node;
    uint32_t edge; /* the one being followed */
    bool is_reported;
} step;

typedef struct search {
    sfd_parser *p;
    const sfd_edge *edges;
    gc_rule_id rule;
    sfd_index by_node;
    node *nodes;
    GC_LIST(step) path;
} search;

/* The cycle runs from the step `first` to the end of the path. */
static void report_cycle(search *s, uint32_t first)
{
    sfd_parser *const p = s->p;
    step *const start = &s->path.items[first];
    const uint32_t length = s->path.count - first;
    const sfd_edge *const edge = &s->edges[start->edge];
    const gc_bytes name = sfd_glyph_name(p, edge->from_glyph);

    if (start->is_reported)
        return;
    start->is_reported = true;
    if (length == 1) {
        sfd_report_in(p, edge->from_glyph, s->rule, edge->span, "glyph \"%.*s\" refers to itself",
                      GC_QUOTE(name));
        return;
    }
    gc_diagnostic *const diagnostic = sfd_report_in(
        p, edge->from_glyph, s->rule, edge->span,
        "glyph \"%.*s\" refers to \"%.*s\", which leads back to it in a cycle of %u references",
        GC_QUOTE(name), GC_QUOTE(sfd_glyph_name(p, edge->to_glyph)), (unsigned)length);
    sfd_relate(p, diagnostic, s->edges[start[length - 1].edge].span,
               "this reference closes the cycle");
    if (length > 2)
        sfd_relate(p, diagnostic, s->edges[start[1].edge].span, "the cycle goes on here");
}

static void enter(search *s, uint32_t index)
{
    *GC_APPEND(s->p->arena, s->path) = (step){.node = index};
    s->nodes[index].depth = s->path.count;
}

static void search_from(search *s, uint32_t root)
{
    enter(s, root);
    while (s->path.count > 0) {
        step *const last = &s->path.items[s->path.count - 1];
        node *const at = &s->nodes[last->node];
        if (at->next_edge == s->by_node.count ||
            sfd_index_key(&s->by_node, at->next_edge) != last->node) {
            at->depth = FINISHED;
            s->path.count--;
            continue;
        }
        last->edge = sfd_index_value(&s->by_node, at->next_edge++);
        last->is_reported = false;
        const uint32_t to = s->edges[last->edge].to;
        if (s->nodes[to].depth == 0)
            enter(s, to);
        else if (s->nodes[to].depth != FINISHED)
            report_cycle(s, s->nodes[to].depth - 1);
    }
}

void sfd_check_cycles(sfd_parser *p, sfd_edges *edges, uint32_t node_count, gc_rule_id rule)
{
    if (edges->count == 0) {
        gc_release(p->arena, edges->items);
        return;
    }
    search s = {.p = p, .edges = edges->items, .rule = rule};

    s.nodes =
        memset(gc_resize(p->arena, NULL, node_count, sizeof(node)), 0, node_count * sizeof(node));
    GC_RESERVE(p->arena, s.by_node, edges->count);
    for (uint32_t i = 0; i < edges->count; i++)
        sfd_index_add(p, &s.by_node, edges->items[i].from, i);
    sfd_index_sort(p, &s.by_node);
    for (uint32_t i = edges->count; i-- > 0;)
        s.nodes[sfd_index_key(&s.by_node, i)].next_edge = i;

    for (uint32_t i = 0; i < edges->count; i++)
        if (s.nodes[edges->items[i].from].depth == 0)
            search_from(&s, edges->items[i].from);

    gc_release(p->arena, s.path.items);
    gc_release(p->arena, s.by_node.items);
    gc_release(p->arena, s.nodes);
    gc_release(p->arena, edges->items);
}
