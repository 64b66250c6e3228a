/*
 * How what is read becomes nodes of the tree. Without a tree, each of these costs one test.
 *
 * Every function that reads a value emits it. A reader only names its values before it reads them,
 * and says which of them form a list or a group. The first names come from the keyword's table.
 */
#ifndef GC_SFD_TEXT_EMIT_H
#define GC_SFD_TEXT_EMIT_H

#include "sfd/text/lines.h"

#define SFD_BUILDS_TREE(in) __builtin_expect((in)->builder != NULL, 0)

#define SFD_WITH_FIELDS(in, action, ...)                                                           \
    do {                                                                                           \
        static const char *const fields_[] = {__VA_ARGS__, NULL};                                  \
        action(in, fields_);                                                                       \
    } while (0)

/* Names the values that come next. */
#define SFD_FIELDS(in, ...) SFD_WITH_FIELDS(in, sfd_set_fields, __VA_ARGS__)

/* Starts the open list's next item, and names its values. */
#define SFD_ITEM(in, ...) SFD_WITH_FIELDS(in, sfd_begin_item, __VA_ARGS__)

static inline void sfd_set_fields(const sfd_scanner *in, sfd_fields fields)
{
    if (SFD_BUILDS_TREE(in))
        in->builder->fields = fields;
}

static inline void sfd_begin_item(const sfd_scanner *in, sfd_fields fields)
{
    if (SFD_BUILDS_TREE(in))
        sfd_next_item(in->builder, fields);
}

/* A NULL field takes the next name. Whatever is still open is closed with its statement. */
static inline void sfd_open_list(const sfd_scanner *in, const char *field)
{
    if (SFD_BUILDS_TREE(in))
        sfd_open_node(in->builder, SFD_NODE_LIST, field);
}

static inline void sfd_close_list(const sfd_scanner *in)
{
    if (SFD_BUILDS_TREE(in))
        sfd_close_node(in->builder, SFD_NODE_LIST);
}

static inline void sfd_open_group(const sfd_scanner *in, const char *field)
{
    if (SFD_BUILDS_TREE(in))
        sfd_open_node(in->builder, SFD_NODE_GROUP, field);
}

static inline void sfd_close_group(const sfd_scanner *in)
{
    if (SFD_BUILDS_TREE(in))
        sfd_close_node(in->builder, SFD_NODE_GROUP);
}

/* Names a line that has no keyword, and whose values all have that name. */
void sfd_name_line(const sfd_scanner *in, const char *field);

/* The same for a line whose values are then given names of their own. */
void sfd_name_object_line(const sfd_scanner *in, const char *field);

void sfd_emit_integer_node(const sfd_scanner *in, sfd_node_type type, int64_t value);
void sfd_emit_text_node(const sfd_scanner *in, sfd_node_type type, gc_bytes text);
void sfd_emit_sign_node(const sfd_scanner *in, size_t size);
void sfd_recast_node(const sfd_scanner *in, sfd_node_type type, const char *field);

/* These two emit the scanner's token, unless the line has failed. */
static inline void sfd_emit_integer(const sfd_scanner *in, sfd_node_type type, int64_t value)
{
    if (SFD_BUILDS_TREE(in))
        sfd_emit_integer_node(in, type, value);
}

static inline void sfd_emit_text(const sfd_scanner *in, sfd_node_type type, gc_bytes text)
{
    if (SFD_BUILDS_TREE(in))
        sfd_emit_text_node(in, type, text);
}

/* Moves past that many bytes of punctuation. */
static inline void sfd_take_sign(sfd_scanner *in, size_t size)
{
    in->cursor.at += size;
    if (SFD_BUILDS_TREE(in))
        sfd_emit_sign_node(in, size);
}

/* Says more exactly what the value last read is. */
static inline void sfd_retype(const sfd_scanner *in, sfd_node_type type)
{
    if (SFD_BUILDS_TREE(in))
        sfd_recast_node(in, type, NULL);
}

/* The same, and gives it this name, so that the one that it took is left for the next value. */
static inline void sfd_recast(const sfd_scanner *in, sfd_node_type type, const char *field)
{
    if (SFD_BUILDS_TREE(in))
        sfd_recast_node(in, type, field);
}

/* Until sfd_end_span or the next statement, all that is read is one node of that type. */
void sfd_begin_span(const sfd_scanner *in, sfd_node_type type);
void sfd_end_span(const sfd_scanner *in);

/* The text of a span of the file, with its lines joined where they continue and LF between them. */
gc_bytes sfd_text_of_lines(const sfd_scanner *in, gc_span span);

#endif
