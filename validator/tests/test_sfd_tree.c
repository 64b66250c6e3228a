/* The tree accounts for every byte of a font, and names every value. */
#include <criterion/criterion.h>
#include <stdlib.h>

#include "sfd/sections/facts.h"
#include "tests/corpus.h"
#include "tests/sfd_fonts.h"

static gc_options tree_options(void)
{
    gc_options options = gc_standard_options();

    options.format = GTFCHECK_FORMAT_SFD;
    options.keeps_tree = true;
    return options;
}

typedef struct walk {
    const char *name;
    gc_bytes text;
    bool is_valid;
} walk;

static gc_bytes skip_word(gc_bytes text, gc_bytes word)
{
    return gc_equal_folded(gc_slice(text, 0, word.size), word) ? gc_slice(text, word.size, SIZE_MAX)
                                                               : text;
}

/* What a node has outside its children may be its keyword, labels and punctuation, but no value. */
static void expect_no_value(const walk *w, const sfd_node *node, uint32_t start, uint32_t end)
{
    static const char *const labels[] = {"SplineFontDB", "Base", "ddx", "ddy", "ddh",
                                         "ddv",          "dx",   "dy",  "dh",  "dv"};
    gc_bytes own = gc_slice(w->text, start, end - start);

    cr_assert_leq(start, end, "%s: nodes overlap at %u", w->name, start);
    while (w->is_valid && own.size > 0) {
        const size_t before = own.size;
        if (node->type == SFD_NODE_STATEMENT && node->keyword)
            own = skip_word(own, sfd_keyword_word(node->keyword));
        for (size_t i = 0; i < GC_COUNT(labels) && own.size == before; i++)
            own = skip_word(own, gc_bytes_of(labels[i]));
        if (own.size < before)
            continue;
        cr_assert(*own.data != '\0' && strchr(" \t\r\n\\:,;.-=#%|~\"<>()[]{}", *own.data),
                  "%s: no leaf has \"%.*s\" at %u", w->name, GC_QUOTE(own), start);
        own = gc_slice(own, 1, SIZE_MAX);
    }
}

static void expect_partition(const walk *w, const sfd_node *node)
{
    uint32_t at = node->span.offset;

    if (sfd_is_leaf(node)) {
        cr_assert_eq(node->size, 1);
        cr_assert(node->field || !w->is_valid, "%s: the value \"%.*s\" at %u has no name", w->name,
                  GC_QUOTE(gc_slice(w->text, at, node->span.length)), at);
        return;
    }
    SFD_EACH_CHILD (child, node) {
        expect_no_value(w, node, at, child->span.offset);
        expect_partition(w, child);
        at = child->span.offset + child->span.length;
    }
    expect_no_value(w, node, at, node->span.offset + node->span.length);
}

/* Some lines that FontForge passes over are only a warning. */
static void expect_all_read(const gc_job *job, const char *name)
{
    static const gc_rule_id passed_over[] = {RULE_SFD_KEYWORD_UNKNOWN, RULE_SFD_KEYWORD_IGNORED,
                                             RULE_SFD_AFTER_END};
    const sfd_tree *const tree = &job->sfd->tree;

    for (size_t i = 0; i < GC_COUNT(passed_over); i++)
        if (job->diagnostics.found[passed_over[i]] > 0)
            return;
    for (uint32_t i = 0; i < tree->nodes.count; i++)
        cr_assert_neq(tree->nodes.items[i].type, SFD_NODE_UNREAD, "%s: \"%.*s\" was not read", name,
                      GC_QUOTE(sfd_text_at(&job->diagnostics, tree->nodes.items[i].span)));
}

static void expect_sound_tree(const gc_job *job, const char *name)
{
    const sfd_tree *const tree = &job->sfd->tree;
    walk w = {.name = name, .is_valid = job->diagnostics.totals[GTFCHECK_SEVERITY_ERROR] == 0};

    for (uint32_t i = 0; i < tree->nodes.count; i += tree->nodes.items[i].size) {
        const sfd_node *const file = &tree->nodes.items[i];
        w.text = job->diagnostics.sources.items[file->span.source].bytes;
        cr_assert_eq(file->type, SFD_NODE_FILE, "%s", name);
        cr_assert(file->span.offset == 0 && file->span.length == w.text.size, "%s", name);
        expect_partition(&w, file);
    }
    if (w.is_valid)
        expect_all_read(job, name);
}

static void expect_same_nodes(const sfd_tree *one, const sfd_tree *other, const char *name)
{
    cr_assert_eq(one->nodes.count, other->nodes.count, "%s", name);
    for (uint32_t i = 0; i < one->nodes.count; i++) {
        const sfd_node *const a = &one->nodes.items[i], *const b = &other->nodes.items[i];
        cr_assert(a->type == b->type && a->size == b->size && a->field == b->field &&
                      memcmp(&a->span, &b->span, sizeof a->span) == 0 &&
                      (sfd_has_text(a) ? gc_equal(sfd_node_text(a), sfd_node_text(b))
                                       : a->integer == b->integer),
                  "%s: the fast paths give another node at %u", name, a->span.offset);
    }
}

static void expect_tree_of_text(const char *name, gc_bytes text)
{
    gc_options options = tree_options();
    gc_job job, full;

    cr_assert_eq(gc_check(&job, &options, text, NULL), GTFCHECK_OK);
    cr_assert_gt(job.sfd->tree.nodes.count, 0, "%s", name);
    expect_sound_tree(&job, name);
    options.reads_in_full = true;
    cr_assert_eq(gc_check(&full, &options, text, NULL), GTFCHECK_OK);
    expect_same_nodes(&job.sfd->tree, &full.sfd->tree, name);
    gc_job_free(&full);
    gc_job_free(&job);
}

Test(sfd_tree, covers_every_case)
{
    const gc_options options = tree_options();
    corpus loaded;

    load_corpus(&loaded, "sfd");
    for (uint32_t i = 0; i < loaded.cases.count; i++) {
        gc_job job;
        cr_assert_eq(gc_check_case(&job, &options, &loaded.cases.items[i]), GTFCHECK_OK);
        expect_sound_tree(&job, loaded.cases.items[i].name);
        gc_job_free(&job);
    }
    unload_corpus(&loaded);
}

Test(sfd_tree, covers_the_fonts_that_fontforge_wrote)
{
    visit_sample_sfd("../shared/samples/sfd/written/*.sfd", expect_tree_of_text);
}

/* SFD_FONTS may be a pattern for other fonts. */
Test(sfd_tree, covers_real_fonts)
{
    const char *const pattern = getenv("SFD_FONTS");

    visit_sample_sfd(pattern ? pattern : "../shared/samples/sfd/real/[cflo]*/*.sfd",
                     expect_tree_of_text);
}
