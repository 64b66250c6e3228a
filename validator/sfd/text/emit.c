#include "sfd/text/emit.h"

void sfd_name_line(const sfd_scanner *in, const char *field)
{
    if (in->builder)
        sfd_name_statement(in->builder, NULL, field, NULL);
}

void sfd_name_object_line(const sfd_scanner *in, const char *field)
{
    static const char *const none[] = {NULL};

    if (in->builder)
        sfd_name_statement(in->builder, NULL, field, none);
}

void sfd_emit_integer_node(const sfd_scanner *in, sfd_node_type type, int64_t value)
{
    sfd_node *const node = in->failed ? NULL : sfd_add_value(in->builder, type, &in->token);

    if (node)
        node->integer = value;
}

void sfd_emit_text_node(const sfd_scanner *in, sfd_node_type type, gc_bytes text)
{
    sfd_node *const node = in->failed ? NULL : sfd_add_value(in->builder, type, &in->token);

    if (!node)
        return;
    node->text = text.data;
    node->text_size = (uint32_t)text.size;
}

void sfd_emit_sign_node(const sfd_scanner *in, size_t size)
{
    sfd_add_sign(in->builder, sfd_span(in, in->cursor.at - size, in->cursor.at));
}

void sfd_recast_node(const sfd_scanner *in, sfd_node_type type, const char *field)
{
    sfd_node *const node = in->failed ? NULL : sfd_value_at(in->builder, in->token.offset);

    if (!node)
        return;
    if (sfd_has_text(node) && type >= SFD_NODE_COUNT)
        node->integer = 0;
    node->type = (uint8_t)type;
    if (type == SFD_NODE_GLYPH_ID || type == SFD_NODE_GLYPH_SLOT)
        node->glyph = SFD_NONE;
    if (!field)
        return;
    node->field = field;
    in->builder->fields = in->builder->last_fields;
}

static uint32_t offset_of_cursor(const sfd_scanner *in)
{
    return sfd_span(in, in->cursor.at, in->cursor.at).offset;
}

void sfd_begin_span(const sfd_scanner *in, sfd_node_type type)
{
    if (in->builder)
        sfd_begin_run(in->builder, sfd_open_statement(in->builder), type, offset_of_cursor(in));
}

/* An undo history is one span, whatever is in it. */
void sfd_end_span(const sfd_scanner *in)
{
    if (in->builder && !in->is_old_state)
        sfd_end_run(in->builder, offset_of_cursor(in));
}

gc_bytes sfd_text_of_lines(const sfd_scanner *in, gc_span span)
{
    const uint8_t *const end = in->file.start + span.offset + span.length;
    uint8_t *const text = gc_allocate(in->arena, (uint64_t)span.length + 1, 1);
    size_t size = 0;
    size_t backslashes = 0;

    for (const uint8_t *at = in->file.start + span.offset; at < end;) {
        if (!gc_is_line_end(*at)) {
            backslashes = *at == '\\' ? backslashes + 1 : 0;
            text[size++] = *at++;
            continue;
        }
        if (backslashes % 2 == 1)
            size--;
        else
            text[size++] = '\n';
        backslashes = 0;
        at = sfd_after_line_end(at, end);
    }
    return (gc_bytes){text, size};
}
