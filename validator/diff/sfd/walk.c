#include "diff/sfd/walk.h"

void diff_extend_subject(const diff_face *face, diff_item *item, const gc_node *word)
{
    diff_put(&face->d->text, item->subject);
    diff_put_values(&face->d->text, word);
    item->subject = diff_label(face->d->arena, diff_take(&face->d->text));
}

void diff_describe_number(const diff_face *face, diff_item item)
{
    diff_put_values(&face->d->text, item.node);
    diff_add(face,
             (diff_item){item.part, item.place, item.subject, .value = diff_take(&face->d->text)});
}

void diff_describe_unread(const diff_face *face, diff_item item)
{
    diff_add(face, (diff_item){GC_PART_OTHER, .subject = gc_bytes_of("text"),
                               .value = item.node->text, .traits = DIFF_TEXT});
}

static const sfd_keyword *keyword_of(const gc_node *node)
{
    const sfd_node *const statement = node ? diff_statement_of(node->source) : NULL;
    return statement ? statement->keyword : NULL;
}

static diff_item item_for(const diff_scope *scope, const sfd_keyword *keyword, const char *name,
                          const gc_node *node)
{
    const sfd_node *const statement = diff_statement_of(node->source);
    const bool is_text = diff_is_hexadecimal(keyword) ||
                         (statement && statement->size > 1 && sfd_has_text(statement + 1));

    return (diff_item){
        .part = keyword && keyword->part != GC_PART_OTHER ? keyword->part : scope->part,
        .place = scope->place,
        .subject = keyword ? sfd_keyword_word(keyword) : gc_bytes_of(name),
        .print = diff_print_quoted,
        .node = node,
        .traits = scope->traits | DIFF_BY_NODE | (is_text ? DIFF_TEXT : 0),
    };
}

/* The document leaves out a number that is a default, but the report shows it if the file does. */
static const gc_node *as_stated(const diff_scope *scope, gc_side side, const sfd_keyword *keyword,
                                const gc_node *value)
{
    const sfd_node *stated = NULL;

    if ((value && value->source) || !keyword || (value && value->type >= GTFCHECK_NODE_LIST))
        return value;
    if (scope->blocks[side] && (keyword->flags & SPARSE) && !keyword->fields[1])
        SFD_EACH_CHILD (line, scope->blocks[side])
            if (line->type == SFD_NODE_STATEMENT && line->keyword == keyword && line->size == 2 &&
                !sfd_has_text(line + 1))
                stated = line;
    if (!stated)
        return NULL;
    gc_node *const node =
        gc_new_node(sfd_document_pool(scope->faces[side].document), GTFCHECK_NODE_NULL);
    node->source = stated;
    return node;
}

/* Whether each item of the list is a statement, which stands by itself. */
static bool has_a_line_each(const gc_node *list)
{
    const sfd_keyword *const keyword = keyword_of(list);
    const gc_node *const first = gc_first_child(list);

    return list->type == GTFCHECK_NODE_LIST && keyword && (keyword->flags & MANY) && first &&
           first->source && first->source->type == SFD_NODE_STATEMENT;
}

static void describe(const diff_scope *scope, const diff_field *field, const diff_face *face,
                     const sfd_keyword *keyword, const gc_node *value)
{
    diff_describer *const add = field->name ? field->describe : diff_add;
    const bool is_split = field->name
                              ? value->type == GTFCHECK_NODE_LIST && !field->takes_whole_list
                              : has_a_line_each(value);

    if (!is_split) {
        add(face, item_for(scope, keyword, value->name ? value->name : "", value));
        return;
    }
    GC_EACH_CHILD (node, value) {
        diff_item item = item_for(scope, keyword_of(node), value->name, node);
        item.traits |= field->name ? 0 : DIFF_ORDERED;
        add(face, item);
    }
}

static void compare_member(const diff_scope *scope, const gc_node *old, const gc_node *new)
{
    const gc_node *const values[GC_SIDES] = {old, new};
    const gc_node *const either = new ? new : old;
    const diff_field *field = scope->fields;

    while (field->name && !gc_same_name(field->name, either->name))
        field++;
    if ((field->name && !field->describe) || gc_nodes_equal(old, new))
        return;
    /* A section, like "os2", only gathers fields. */
    if (!field->name && either->type == GTFCHECK_NODE_OBJECT && !either->source) {
        diff_walk(scope, old, new);
        return;
    }
    /* Some fields have two keywords, and both sides go under the newer font's. */
    const sfd_keyword *const keyword = keyword_of(new) ? keyword_of(new) : keyword_of(old);
    for (gc_side side = GC_OLD; side < GC_SIDES; side++) {
        const gc_node *const value =
            field->name ? values[side] : as_stated(scope, side, keyword, values[side]);
        if (value)
            describe(scope, field, &scope->faces[side], keyword, value);
    }
}

void diff_walk(const diff_scope *scope, const gc_node *old, const gc_node *new)
{
    GC_EACH_CHILD (member, old)
        compare_member(scope, member, gc_member(new, member->name));
    GC_EACH_CHILD (member, new)
        if (!gc_member(old, member->name))
            compare_member(scope, NULL, member);
}
