#include "diff/sfd/layout.h"

#include <inttypes.h>

#include "sfd/document/words.h"

/* A lookup with fewer has lost a feature, a script or a language. */
static uint32_t count_tags(const gc_node *node)
{
    uint32_t count = node && (node->type == GTFCHECK_NODE_STRING ||
                              (node->name && strcmp(node->name, "apple_type") == 0));

    GC_EACH_CHILD (child, node)
        count += count_tags(child);
    return count;
}

static int64_t type_of(const gc_node *lookup)
{
    return sfd_number_for_words("lookups", "type", gc_member(lookup, "type"));
}

/* One that stands for features of version 1 has no line to quote. */
static void put_list(const diff_face *face, const gc_node *lookup, const char *name)
{
    if (lookup->source)
        diff_quote_node(face, sfd_child(lookup->source, name));
    else
        diff_put_values(&face->d->text, gc_member(lookup, name));
}

static void print_lookup(diff_text *text, const diff_item *item)
{
    const gc_node *const lookup = item->node;
    const int64_t flags = sfd_number_for_words("lookups", "flags", gc_member(lookup, "flags"));

    diff_print(text, "type %" PRId64 ", flags %" PRId64 ", afm %" PRId64 "\nsubtables",
               type_of(lookup), sfd_child_integer(lookup->source, "flags", flags),
               sfd_child_integer(lookup->source, "store_in_afm", 0));
    put_list(item->context, lookup, "subtables");
    diff_print(text, "\nfeatures [");
    put_list(item->context, lookup, "features");
    diff_put_byte(text, ']');
}

/* Order counts within each table. */
void diff_describe_lookup(const diff_face *face, diff_item item)
{
    item.part = GC_PART_LOOKUP;
    item.place = gc_bytes_of(type_of(item.node) < SFD_SINGLE_POS ? "GSUB" : "GPOS");
    item.subject = diff_text_of(face, item.node, "name");
    item.print = print_lookup;
    item.members = count_tags(gc_member(item.node, "features"));
    item.traits = DIFF_BY_NODE | DIFF_VITAL | DIFF_ORDERED;
    diff_add(face, item);
}

void diff_describe_anchor_class(const diff_face *face, diff_item item)
{
    const gc_bytes name = diff_text_of(face, item.node, "name");

    diff_put_values(&face->d->text, gc_member(item.node, "subtable"));
    diff_put_values(&face->d->text, gc_member(item.node, "type"));
    diff_add(face, (diff_item){GC_PART_ANCHOR, gc_bytes_of("class"), name,
                               diff_take(&face->d->text), .traits = DIFF_VITAL | DIFF_TEXT});
}

/* A block of version 1 goes under the later keyword if the other font has those. */
static diff_item block_item(const diff_face *face, diff_item item)
{
    item.place = diff_text_of(face, item.node, "subtable");
    if (face->job->sfd->has_old_gids && !face->other->job->sfd->has_old_gids) {
        diff_put(&face->d->text, item.subject);
        diff_put_byte(&face->d->text, '2');
        item.subject = diff_take(&face->d->text);
    }
    return item;
}

static void print_class(diff_text *text, const diff_item *item)
{
    const sfd_node *const names = item->node->source;

    if (names)
        diff_quote_node(item->context, names);
    else
        diff_put_values(text, item->node);
}

/* Classes are numbered from 1, after the class of all other glyphs. */
static void describe_classes(const diff_face *face, gc_bytes subtable, const gc_node *classes,
                             const char *prefix)
{
    diff_text *const text = &face->d->text;
    diff_item item = {GC_PART_CLASS, subtable, .print = print_class,
                      .traits = DIFF_BY_NODE | DIFF_TEXT};
    uint32_t number = 0;
    bool has_names = false;

    GC_EACH_CHILD (class, classes) {
        diff_print(text, number > 0 ? "%sClass %" PRIu32 : "%sClass%" PRIu32, prefix, number);
        item.subject = diff_take(text);
        item.node = gc_member(class, "glyphs");
        if (number++ > 0 || !gc_node_is_empty(item.node))
            diff_add(face, item);
        has_names |= gc_member(class, "name") != NULL;
    }
    if (!has_names)
        return;
    diff_print(text, "%sClassNames", prefix);
    item = (diff_item){GC_PART_CLASS, subtable, diff_take(text), .traits = DIFF_TEXT};
    GC_EACH_CHILD (class, classes) {
        diff_separate(text, " ");
        diff_put_byte(text, '"');
        diff_put(text, gc_node_text(gc_member(class, "name")));
        diff_put_byte(text, '"');
    }
    item.value = diff_take(text);
    diff_add(face, item);
}

/* A rule's lines go on until the next rule, the names of the classes, or the end of the block. */
static void print_rule(diff_text *text, const diff_item *item)
{
    const sfd_node *const first = item->node->source;
    const sfd_tree *const tree = &((const diff_face *)item->context)->job->sfd->tree;
    const sfd_node *const limit =
        item->node->next ? item->node->next->source : tree->nodes.items + tree->nodes.count;
    const sfd_node *end = sfd_after(first);

    (void)text;
    while (end < limit && end->type == SFD_NODE_STATEMENT &&
           (!end->keyword || ((end->keyword->scopes & IN_CONTEXT) &&
                              !(end->keyword->flags & ENDS) && !strstr(end->field, "class_names"))))
        end = sfd_after(end);
    diff_quote(item->context, first, end, first->span.offset, "; ");
}

void diff_describe_context(const diff_face *face, diff_item item)
{
    static const char *const sides[][2] = {
        {"input_classes", ""}, {"backtrack_classes", "B"}, {"lookahead_classes", "F"}};
    const gc_node *const context = item.node;

    item = block_item(face, item);
    for (size_t i = 0; i < GC_COUNT(sides); i++)
        describe_classes(face, item.place, gc_member(context, sides[i][0]), sides[i][1]);
    GC_EACH_CHILD (rule, gc_member(context, "rules"))
        diff_add(face, (diff_item){GC_PART_RULE, item.place, .print = print_rule, .node = rule,
                                   .traits = DIFF_BY_NODE | DIFF_VITAL | DIFF_ORDERED | DIFF_TEXT});
    diff_put_values(&face->d->text, gc_member(context, "format"));
    for (size_t i = 0; i < GC_COUNT(sides); i++)
        diff_print(&face->d->text, " %" PRIu32, diff_count_of(context, sides[i][0]));
    diff_add(face, (diff_item){GC_PART_RULE, item.place, item.subject,
                               .value = diff_take(&face->d->text)});
}

void diff_describe_machine(const diff_face *face, diff_item item)
{
    item = block_item(face, item);
    item.print =
        sfd_child(item.node->source, "subtable") ? diff_print_quoted_after_key : diff_print_quoted;
    item.traits = DIFF_BY_NODE | DIFF_VITAL | DIFF_TEXT;
    diff_add(face, item);
}
