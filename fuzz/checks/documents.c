#include "fuzz/checks/documents.h"

#include <inttypes.h>

#include "fuzz/checks/diagnostics.h"
#include "fuzz/checks/outputs.h"
#include "sfd/document/document.h"

/* A node's children lie inside it, in order, and in a valid font each value has a name. */
static void check_node(const sfd_node *node, bool is_valid)
{
    uint32_t at = node->span.offset;

    FUZZ_REQUIRE(!sfd_is_leaf(node) || node->field || !is_valid, "a value of the tree has no name",
                 "at offset %" PRIu32, at);
    SFD_EACH_CHILD (child, node) {
        FUZZ_REQUIRE(child->span.offset >= at && sfd_after(child) <= sfd_after(node),
                     "nodes of the tree overlap", "at offset %" PRIu32, child->span.offset);
        check_node(child, is_valid);
        at = child->span.offset + child->span.length;
    }
    FUZZ_REQUIRE(at <= node->span.offset + node->span.length,
                 "a node of the tree outruns its parent", "at offset %" PRIu32, at);
}

static void check_tree(const gc_job *job)
{
    const sfd_tree *const tree = &job->sfd->tree;

    for (uint32_t i = 0; i < tree->nodes.count; i += tree->nodes.items[i].size) {
        const sfd_node *const file = &tree->nodes.items[i];
        FUZZ_REQUIRE(file->type == SFD_NODE_FILE && file->span.offset == 0 &&
                         file->span.length ==
                             job->diagnostics.sources.items[file->span.source].bytes.size,
                     "the tree does not span its file", "node %" PRIu32, i);
        check_node(file, fuzz_is_valid(job));
    }
}

typedef struct comparison {
    gc_arena arena;
    const gc_job *one, *other;
    bool differ;
} comparison;

static void compare(void *context)
{
    comparison *const c = context;

    c->differ = !gc_nodes_equal(sfd_whole_document(sfd_open_document(&c->arena, c->one)),
                                sfd_whole_document(sfd_open_document(&c->arena, c->other)));
}

bool fuzz_documents_differ(const gc_job *one, const gc_job *other)
{
    comparison c = {.one = one, .other = other};

    gc_arena_init(&c.arena, NULL, &one->arena.limits);
    (void)gc_arena_run(&c.arena, compare, &c);
    gc_arena_free(&c.arena);
    return c.differ;
}

void fuzz_check_document(const gc_job *job, const fuzz_subject *subject, uint32_t choice)
{
    gc_options options = fuzz_options();
    gc_job fast = {0}, full = {0};

    (void)choice;
    if (job->format != GTFCHECK_FORMAT_SFD)
        return;
    options.keeps_tree = options.copies_input = true;
    const bool is_read = fuzz_decode(&fast, &options, subject) == GTFCHECK_OK;
    options.reads_in_full = true;
    if (is_read && fuzz_decode(&full, &options, subject) == GTFCHECK_OK) {
        fuzz_check_same_diagnostics(job, &fast, "keeping the tree changes the diagnostics");
        check_tree(&fast);
        FUZZ_REQUIRE(!fuzz_documents_differ(&fast, &full), "a fast path changes the document",
                     "%" PRIu32 " nodes in the tree", fast.sfd->tree.nodes.count);
        fuzz_check_whole_dump(&fast);
    }
    gc_job_free(&full);
    gc_job_free(&fast);
}
