#include "sfd/tree/builder.h"

static const char *const no_fields[] = {NULL};

static sfd_node *node_at(const sfd_builder *b, uint32_t index)
{
    return &b->tree->nodes.items[index];
}

static uint32_t innermost(const sfd_builder *b)
{
    return b->open.items[b->open.count - 1];
}

static sfd_node *last_node(const sfd_builder *b)
{
    return node_at(b, b->tree->nodes.count - 1);
}

/* A backslash that joins two lines is no more than a line end. */
static inline bool is_blank_at(const sfd_builder *b, uint32_t at)
{
    const uint8_t byte = b->text.data[at];

    return byte == ' ' || byte == '\t' || gc_is_line_end(byte) ||
           (byte == '\\' && gc_is_line_end(gc_u8(b->text, (size_t)at + 1)));
}

static inline uint32_t skip_blanks(const sfd_builder *b, uint32_t at, uint32_t end)
{
    while (at < end && is_blank_at(b, at))
        at++;
    return at;
}

static gc_span span_without_last_blanks(const sfd_builder *b, uint32_t start, uint32_t end)
{
    while (end > start && b->text.data[end - 1] != '\\' && is_blank_at(b, end - 1))
        end--;
    return (gc_span){b->source, start, end - start};
}

static __attribute__((noinline)) void add_unread(sfd_builder *b, uint32_t start, uint32_t end)
{
    *GC_APPEND(b->arena, b->tree->nodes) =
        (sfd_node){.field = "unread",
                   .span = span_without_last_blanks(b, start, end),
                   .size = 1,
                   .type = SFD_NODE_UNREAD};
    b->tree->unread_count++;
    b->settled = b->tree->nodes.count;
}

static __attribute__((noinline)) void cover_any_gap(sfd_builder *b, uint32_t offset)
{
    const uint32_t start = skip_blanks(b, b->covered, offset);

    if (start < offset)
        add_unread(b, start, offset);
    if (offset > b->covered)
        b->covered = offset;
}

/* Nearly always the gap is nothing, a space or a line feed. */
static inline void cover_until(sfd_builder *b, uint32_t offset)
{
    if (offset == b->covered + 1 &&
        (b->text.data[b->covered] == ' ' || b->text.data[b->covered] == '\n'))
        b->covered = offset;
    else if (offset != b->covered)
        cover_any_gap(b, offset);
}

static inline __attribute__((always_inline)) void push(sfd_builder *b, sfd_node_type type,
                                                       const char *field)
{
    *GC_APPEND(b->arena, b->open) = b->tree->nodes.count;
    sfd_node *const node = GC_APPEND(b->arena, b->tree->nodes);
    *node = (sfd_node){.field = field, .span = {b->source, b->covered, 0}, .type = (uint8_t)type};
    b->settled = b->tree->nodes.count;
    b->list_field = type == SFD_NODE_LIST ? field : NULL;
}

/* Moves a list or group past its leading blanks, along with the empty nodes that it starts with. */
static void start_at_first_value(const sfd_builder *b, sfd_node *node)
{
    sfd_node *const end = node + node->size;
    sfd_node *filled = node + 1;

    while (filled < end && filled->span.length == 0)
        filled++;
    const uint32_t start =
        skip_blanks(b, node->span.offset, filled < end ? filled->span.offset : b->covered);
    node->span.offset = start;
    for (node++; node < filled && node->span.offset < start; node++)
        node->span.offset = start;
}

/* A list or group spans its values, and a statement all text up to the next. */
static void pop(sfd_builder *b)
{
    const uint32_t index = b->open.items[--b->open.count];
    sfd_node *const node = node_at(b, index);

    node->size = b->tree->nodes.count - index;
    if (node->type > SFD_NODE_STATEMENT)
        start_at_first_value(b, node);
    node->span.length = b->covered - node->span.offset;
    b->settled = b->tree->nodes.count;
    const sfd_node *const outer = b->open.count > 0 ? node_at(b, innermost(b)) : NULL;
    b->list_field = outer && outer->type == SFD_NODE_LIST ? outer->field : NULL;
}

void sfd_begin_tree_file(sfd_builder *b, uint32_t source, gc_bytes text, uint32_t offset)
{
    sfd_end_tree_file(b);
    b->text = text;
    b->source = source;
    b->covered = offset;
    b->fields = no_fields;
    push(b, SFD_NODE_FILE, NULL);
}

void sfd_end_tree_file(sfd_builder *b)
{
    if (b->open.count == 0)
        return;
    sfd_end_statements(b, b->open.items[0], (uint32_t)b->text.size);
    pop(b);
}

uint32_t sfd_open_statement(const sfd_builder *b)
{
    uint32_t depth = b->open.count - 1;

    while (node_at(b, b->open.items[depth])->type > SFD_NODE_STATEMENT)
        depth--;
    return b->open.items[depth];
}

void sfd_end_run(sfd_builder *b, uint32_t offset)
{
    if (!b->is_in_run)
        return;
    sfd_node *const run = last_node(b);
    const uint32_t end = offset > run->span.offset ? offset : run->span.offset;

    b->is_in_run = false;
    run->span = span_without_last_blanks(b, run->span.offset, end);
    b->covered = end;
    b->tree->nodes.count -= run->span.length == 0;
    b->settled = b->tree->nodes.count;
}

/* For a line that is read again: the statement that it began keeps nothing of it. */
static void give_up_line(sfd_builder *b, uint32_t parent, uint32_t offset)
{
    const uint32_t index = sfd_open_statement(b);
    sfd_node *const statement = node_at(b, index);

    if (statement->type != SFD_NODE_STATEMENT || statement->span.offset != offset)
        return;
    while (innermost(b) != index)
        b->open.count--;
    if (statement->keyword)
        statement->field = NULL;
    statement->keyword = NULL;
    b->open.count -= index != parent;
    b->settled = b->tree->nodes.count = index + (index == parent);
    b->covered = offset;
    b->is_in_run = false;
}

void sfd_end_statements(sfd_builder *b, uint32_t parent, uint32_t offset)
{
    give_up_line(b, parent, offset);
    sfd_end_run(b, offset);
    while (node_at(b, innermost(b))->type > SFD_NODE_STATEMENT)
        pop(b);
    cover_until(b, offset);
    while (b->open.count > 1 && innermost(b) != parent)
        pop(b);
}

void sfd_begin_statement(sfd_builder *b, uint32_t parent, uint32_t offset)
{
    const uint32_t top = b->open.items[b->open.count - 1];
    const sfd_node *const last = node_at(b, top);

    b->fields = no_fields;
    /* Most statements follow a sibling that has nothing open, and just take its place. */
    if (!b->is_in_run && b->open.count > 1 && b->open.items[b->open.count - 2] == parent &&
        last->type == SFD_NODE_STATEMENT && last->span.offset != offset) {
        cover_until(b, offset);
        sfd_node *const sibling = node_at(b, top);
        sibling->size = b->tree->nodes.count - top;
        sibling->span.length = b->covered - sibling->span.offset;
        b->open.count--;
    } else {
        sfd_end_statements(b, parent, offset);
    }
    push(b, SFD_NODE_STATEMENT, NULL);
}

void sfd_name_statement(sfd_builder *b, const struct sfd_keyword *keyword, const char *field,
                        sfd_fields values)
{
    sfd_node *const statement = node_at(b, sfd_open_statement(b));

    if (b->is_in_run || statement->type != SFD_NODE_STATEMENT)
        return;
    statement->keyword = keyword;
    statement->field = field;
    b->fields = values ? values : no_fields;
    b->list_field = values ? NULL : field;
}

static const char *const run_fields[] = {
    [SFD_NODE_EDITOR_STATE] = "editor_state",
    [SFD_NODE_POINTS] = "points",
    [SFD_NODE_STEMS] = "stems",
    [SFD_NODE_INSTRUCTIONS] = "instructions",
};

void sfd_begin_run(sfd_builder *b, uint32_t parent, sfd_node_type type, uint32_t offset)
{
    if (b->is_in_run)
        return;
    sfd_end_statements(b, parent, offset);
    *GC_APPEND(b->arena, b->tree->nodes) = (sfd_node){.field = run_fields[type],
                                                      .span = {b->source, b->covered, 0},
                                                      .size = 1,
                                                      .type = (uint8_t)type};
    b->is_in_run = true;
}

static const char *take_field(sfd_builder *b)
{
    b->last_fields = b->fields;
    if (b->list_field)
        return b->list_field;
    return *b->fields ? *b->fields++ : NULL;
}

/* When the cursor has gone back, so does the tree. False if it cannot go back that far. */
static __attribute__((noinline)) bool go_back(sfd_builder *b, uint32_t offset)
{
    while (b->tree->nodes.count > b->settled &&
           last_node(b)->span.offset + last_node(b)->span.length > offset)
        b->tree->nodes.count--;
    const sfd_node *const last = last_node(b);
    if (last->span.offset + last->span.length > offset)
        return false;
    b->covered = offset;
    return true;
}

sfd_node *sfd_add_value(sfd_builder *b, sfd_node_type type, const gc_span *span)
{
    if (b->is_in_run || (span->offset < b->covered && !go_back(b, span->offset)))
        return NULL;
    cover_until(b, span->offset);
    b->covered += span->length;
    sfd_node *const node = GC_APPEND(b->arena, b->tree->nodes);
    *node = (sfd_node){.field = take_field(b), .size = 1, .type = (uint8_t)type};
    node->span = *span;
    return node;
}

sfd_node *sfd_value_at(const sfd_builder *b, uint32_t offset)
{
    const bool is_there =
        !b->is_in_run && b->tree->nodes.count > b->settled && last_node(b)->span.offset == offset;

    return is_there ? last_node(b) : NULL;
}

void sfd_add_sign(sfd_builder *b, gc_span span)
{
    if (b->is_in_run || span.offset < b->covered)
        return;
    cover_until(b, span.offset);
    b->covered += span.length;
}

void sfd_open_node(sfd_builder *b, sfd_node_type type, const char *field)
{
    if (!b->is_in_run)
        push(b, type, field ? field : take_field(b));
}

/* How many nodes are open down to the innermost of that type in the statement; 0 if none is. */
static uint32_t depth_of(const sfd_builder *b, sfd_node_type type)
{
    for (uint32_t depth = b->open.count; !b->is_in_run; depth--) {
        const sfd_node_type found = node_at(b, b->open.items[depth - 1])->type;
        if (found == type)
            return depth;
        if (found <= SFD_NODE_STATEMENT)
            break;
    }
    return 0;
}

void sfd_close_node(sfd_builder *b, sfd_node_type type)
{
    for (const uint32_t depth = depth_of(b, type); depth > 0 && b->open.count >= depth;)
        pop(b);
}

void sfd_next_item(sfd_builder *b, sfd_fields fields)
{
    const uint32_t depth = depth_of(b, SFD_NODE_LIST);

    if (depth == 0)
        return;
    while (b->open.count > depth)
        pop(b);
    sfd_open_node(b, SFD_NODE_GROUP, NULL);
    b->fields = fields;
}
