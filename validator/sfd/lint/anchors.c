/* Anchors that a generated font drops or moves. */
#include <inttypes.h>

#include "sfd/lint/attachment.h"
#include "sfd/lint/checks.h"

enum {
    KINDS = SFD_EXIT_ANCHOR + 1
};

static const char *const kind_names[KINDS] = {"mark",     "basechar", "baselig",
                                              "basemark", "entry",    "exit"};

typedef struct anchor_check {
    const sfd_linter *b;
    uint32_t *last_of_kind; /* the latest anchor of each class and kind */
    uint32_t *last_mark;    /* of each subtable */
    sfd_met components;
} anchor_check;

/* The anchors of one class have one cause. */
static gc_diagnostic *about(const sfd_linter *b, gc_diagnostic *diagnostic,
                            const sfd_anchor *anchor)
{
    gc_add_subject_name(b->list, diagnostic, sfd_name(b, anchor->name));
    gc_set_cause(diagnostic, anchor->name);
    return diagnostic;
}

/* Puts the anchor in a place that holds the latest, and gives the last one if of the same glyph. */
static const sfd_anchor *follow(const sfd_linter *b, uint32_t *latest, uint32_t index)
{
    const sfd_anchor *const anchors = b->face->anchors.items;
    const uint32_t previous = *latest;

    *latest = index;
    return previous != SFD_NONE && anchors[previous].glyph == anchors[index].glyph
               ? &anchors[previous]
               : NULL;
}

static const sfd_anchor *earlier_twin(anchor_check *c, uint32_t index, uint32_t class)
{
    const sfd_anchor *const anchors = c->b->face->anchors.items;
    const sfd_anchor *const anchor = &anchors[index];
    const sfd_anchor *const previous =
        follow(c->b, &c->last_of_kind[(size_t) class * KINDS + anchor->kind], index);

    if (anchor->kind != SFD_LIGATURE_ANCHOR)
        return previous;
    const uint32_t key[] = {anchor->glyph, class, (uint32_t)anchor->component};
    const uint32_t earlier = sfd_meet(c->b, &c->components, key, sizeof key, index);
    return earlier == SFD_NONE ? NULL : &anchors[earlier];
}

static void find_twin(const sfd_linter *b, const sfd_anchor *anchor, const sfd_anchor *earlier)
{
    const gc_diagnostics *const list = b->list;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_ANCHOR_DUPLICATE, anchor->glyph, anchor->named,
                 "the glyph already has such an anchor for \"%.*s\", and only one is generated",
                 GC_QUOTE(sfd_name(b, anchor->name)));

    sfd_relate(b->list, about(b, diagnostic, anchor), earlier->named, "the other is here");
    if (gc_equal(sfd_text_at(list, anchor->line), sfd_text_at(list, earlier->line)))
        sfd_delete_lines(b->list, diagnostic, GC_FIX_SAFE, anchor->line);
}

static void check_place(const sfd_linter *b, const sfd_anchor *anchor)
{
    if (sfd_fits_16_bits(anchor->x) && sfd_fits_16_bits(anchor->y))
        return;
    about(b,
          sfd_warn(b, RULE_SFD_OFFSET_RANGE, anchor->glyph, anchor->line,
                   "the anchor is at %" PRId64 ", which wraps around; expected -32768 to 32767",
                   (sfd_fits_16_bits(anchor->x) ? anchor->y : anchor->x) / GC_FIXED_ONE),
          anchor);
}

static void check_kind(const sfd_linter *b, const sfd_anchor *anchor, const sfd_attachment *class)
{
    const sfd_anchor_kind mark = sfd_mark_kind_of(class), base = sfd_base_kind_of(class);

    if (anchor->kind == mark || anchor->kind == base)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_ANCHOR_KIND, anchor->glyph, anchor->line,
                 "the lookup of \"%.*s\" takes %s and %s anchors, so this %s is not generated",
                 GC_QUOTE(sfd_name(b, anchor->name)), kind_names[mark], kind_names[base],
                 kind_names[anchor->kind]);
    sfd_relate(b->list, about(b, diagnostic, anchor),
               b->face->subtables.items[class->subtable].named, "the class is in this subtable");
}

static void check_mark(anchor_check *c, uint32_t index, const sfd_attachment *class)
{
    const sfd_linter *const b = c->b;
    const sfd_anchor *const anchor = &b->face->anchors.items[index];
    const sfd_anchor *const other = follow(b, &c->last_mark[class->subtable], index);

    if (!other)
        return;
    gc_diagnostic *const diagnostic =
        sfd_warn(b, RULE_SFD_MARK_TWO_CLASSES, anchor->glyph, anchor->line,
                 "the glyph is a mark of \"%.*s\" and of \"%.*s\", which share a subtable, so it "
                 "attaches by only one",
                 GC_QUOTE(sfd_name(b, other->name)), GC_QUOTE(sfd_name(b, anchor->name)));
    sfd_relate(b->list, about(b, diagnostic, anchor), other->line, "the other is here");
}

/* Outside mark-to-mark lookups, FontForge looks only at a glyph's first anchor of each class. */
static void check_order(const anchor_check *c, const sfd_anchor *mark, uint32_t class)
{
    const sfd_linter *const b = c->b;

    for (size_t kind = SFD_BASE_ANCHOR; kind <= SFD_BASE_MARK_ANCHOR; kind++) {
        const uint32_t latest = c->last_of_kind[(size_t) class * KINDS + kind];
        const sfd_anchor *const base = latest == SFD_NONE ? NULL : &b->face->anchors.items[latest];
        if (!base || base->glyph != mark->glyph)
            continue;
        gc_diagnostic *const diagnostic =
            sfd_warn(b, RULE_SFD_ANCHOR_ORDER, mark->glyph, mark->line,
                     "the glyph has an earlier base anchor of \"%.*s\", so FontForge drops this "
                     "mark anchor, or crashes on it",
                     GC_QUOTE(sfd_name(b, mark->name)));
        sfd_relate(b->list, about(b, diagnostic, mark), base->line, "it is a base here");
        return;
    }
}

static void check_anchor(anchor_check *c, uint32_t index)
{
    const sfd_anchor *const anchor = &c->b->face->anchors.items[index];
    const uint32_t number = sfd_meaning(c->b, anchor->name);
    if (number == SFD_NONE)
        return;
    const sfd_attachment *const class = &c->b->attachments[number];
    const sfd_anchor *const twin = earlier_twin(c, index, number);

    if (twin)
        find_twin(c->b, anchor, twin);
    if (class->subtable == SFD_NONE)
        return;
    check_place(c->b, anchor);
    check_kind(c->b, anchor, class);
    if (twin || anchor->kind != SFD_MARK_ANCHOR || !sfd_attachment_of(c->b, anchor))
        return;
    check_mark(c, index, class);
    if (class->type != SFD_MARK_TO_MARK)
        check_order(c, anchor, number);
}

static void check_cursive_classes(const sfd_linter *b, const sfd_attachment *classes)
{
    uint32_t *const first_class = sfd_allocate_nones(b, b->face->subtables.count);

    for (uint32_t i = 0; i < b->face->anchor_classes.count; i++) {
        if (classes[i].type != SFD_CURSIVE_POS)
            continue;
        const sfd_anchor_class *const class = &b->face->anchor_classes.items[i];
        uint32_t *const first = &first_class[classes[i].subtable];
        if (*first == SFD_NONE) {
            *first = i;
        } else if (sfd_attaches(&classes[i])) {
            const gc_bytes name = sfd_name(b, class->name);
            gc_diagnostic *const diagnostic = sfd_warn(
                b, RULE_SFD_SUBTABLE_SINGLE, SFD_NONE, class->named,
                "\"%.*s\" is not the first class of its cursive subtable, so it is not generated",
                GC_QUOTE(name));
            gc_add_subject_name(b->list, diagnostic, name);
            sfd_relate(b->list, diagnostic, b->face->anchor_classes.items[*first].named,
                       "the first is here");
        }
    }
}

void sfd_lint_anchors(const sfd_linter *b)
{
    anchor_check c = {
        .b = b,
        .last_of_kind = sfd_allocate_nones(b, (uint64_t)b->face->anchor_classes.count * KINDS),
        .last_mark = sfd_allocate_nones(b, b->face->subtables.count),
    };

    for (uint32_t i = 0; i < b->face->anchors.count; i++)
        check_anchor(&c, i);
    check_cursive_classes(b, b->attachments);
}
