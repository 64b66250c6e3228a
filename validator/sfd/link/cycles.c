/* The search keeps its own stack, as chains can be very long. */
#include "sfd/link/cycles.h"

#include "sfd/text/edits.h"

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
    sfd_linker *l;
    const sfd_edge *edges;
    gc_rule_id rule;
    sfd_index by_node;
    node *nodes;
    GC_LIST(step) path;
} search;

/* The cycle runs from the step `first` to the end of the path. */
static void report_cycle(search *s, uint32_t first)
{
    sfd_linker *const l = s->l;
    step *const start = &s->path.items[first];
    const uint32_t length = s->path.count - first;
    const sfd_edge *const edge = &s->edges[start->edge];
    const gc_bytes name = sfd_glyph_name(l->face, edge->from_glyph);

    if (start->is_reported)
        return;
    start->is_reported = true;
    if (length == 1) {
        gc_diagnostic *const diagnostic =
            sfd_report_in(l, edge->from_glyph, s->rule, edge->span,
                          "glyph \"%.*s\" refers to itself", GC_QUOTE(name));
        gc_add_glyph_as_subject(l->list, diagnostic);
        sfd_delete_lines(l->list, diagnostic, GC_FIX_UNSAFE, edge->span);
        return;
    }
    gc_diagnostic *const diagnostic = sfd_report_in(
        l, edge->from_glyph, s->rule, edge->span,
        "glyph \"%.*s\" refers to \"%.*s\", which leads back to it in a cycle of %u references",
        GC_QUOTE(name), GC_QUOTE(sfd_glyph_name(l->face, edge->to_glyph)), (unsigned)length);
    gc_add_glyph_as_subject(l->list, diagnostic);
    gc_add_subject_name(l->list, diagnostic, sfd_glyph_name(l->face, edge->to_glyph));
    sfd_relate(l->list, diagnostic, s->edges[start[length - 1].edge].span,
               "this reference closes the cycle");
    if (length > 2)
        sfd_relate(l->list, diagnostic, s->edges[start[1].edge].span, "the cycle goes on here");
}

static void enter(search *s, uint32_t index)
{
    *GC_APPEND(s->l->arena, s->path) = (step){.node = index};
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

void sfd_check_cycles(sfd_linker *l, sfd_edges *edges, uint32_t node_count, gc_rule_id rule)
{
    if (edges->count == 0) {
        gc_release(l->arena, edges->items);
        return;
    }
    search s = {.l = l, .edges = edges->items, .rule = rule};

    s.nodes =
        memset(gc_resize(l->arena, NULL, node_count, sizeof(node)), 0, node_count * sizeof(node));
    GC_RESERVE(l->arena, s.by_node, edges->count);
    for (uint32_t i = 0; i < edges->count; i++)
        sfd_index_add(l->arena, &s.by_node, edges->items[i].from, i);
    sfd_index_sort(l->arena, &s.by_node);
    for (uint32_t i = edges->count; i-- > 0;)
        s.nodes[sfd_index_key(&s.by_node, i)].next_edge = i;

    for (uint32_t i = 0; i < edges->count; i++)
        if (s.nodes[edges->items[i].from].depth == 0)
            search_from(&s, edges->items[i].from);

    gc_release(l->arena, s.path.items);
    gc_release(l->arena, s.by_node.items);
    gc_release(l->arena, s.nodes);
    gc_release(l->arena, edges->items);
}
