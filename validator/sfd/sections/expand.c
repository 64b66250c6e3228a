#include "sfd/sections/expand.h"

#include "sfd/sections/hints.h"
#include "sfd/text/ascii85.h"

void sfd_init_expander(sfd_expander *e, gc_arena *arena, const gc_diagnostics *list)
{
    *e = (sfd_expander){
        .silent = {.arena = arena, .sources = {list->sources.items, list->sources.count, 0}},
        .log.list = &e->silent,
        .in = {.log = &e->log, .arena = arena},
        .builder = {.tree = &e->tree, .arena = arena},
    };
}

void sfd_expand_lines(sfd_expander *e, gc_span span)
{
    sfd_scanner *const in = &e->in;

    sfd_scan_source(in, span.source);
    in->cursor.next = in->file.start + span.offset;
    sfd_set_end(in, in->cursor.next + span.length);
}

bool sfd_next_point(sfd_expander *e, sfd_point_line *line)
{
    if (!sfd_next_line(&e->in, SFD_STATEMENT))
        return false;
    sfd_scan_point(&e->in, line);
    if (!sfd_end_line(&e->in))
        line->verb = 0;
    return true;
}

bool sfd_next_instruction(sfd_expander *e, gc_bytes *word, int64_t *operand)
{
    sfd_scanner *const in = &e->in;

    if (!sfd_next_line(in, SFD_STATEMENT))
        return false;
    *word = sfd_rest(in);
    if (sfd_next_is_number(in)) {
        *operand = sfd_int32(in);
        if (sfd_end_line(in))
            word->size = 0;
    }
    return true;
}

const sfd_node *sfd_expand_stems(sfd_expander *e, const sfd_node *stems, sfd_stem_kind kind)
{
    const gc_span span = stems->span;

    sfd_expand_lines(e, span);
    e->tree.nodes.count = 0;
    sfd_begin_tree_file(&e->builder, span.source,
                        (gc_bytes){e->in.file.start, (size_t)span.offset + span.length},
                        span.offset);
    e->in.builder = &e->builder;
    sfd_next_line(&e->in, SFD_STATEMENT);
    sfd_scan_stems(&e->in, kind);
    e->in.builder = NULL;
    sfd_end_tree_file(&e->builder);
    return &e->tree.nodes.items[1];
}

static void take_byte(void *context, uint8_t byte)
{
    uint8_t **const at = context;

    *(*at)++ = byte;
}

void sfd_expand_data(sfd_expander *e, const sfd_node *data, uint8_t *bytes)
{
    const sfd_sink sink = {take_byte, &bytes};

    memset(bytes, 0, (size_t)data->integer);
    sfd_expand_lines(e, data->span);
    sfd_decode_lines(&e->in, &(sfd_ascii85){.size.value = data->integer, .sink = &sink});
}
