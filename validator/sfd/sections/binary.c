#include "sfd/sections/binary.h"

#include "sfd/recover/data.h"
#include "sfd/sections/walk.h"

bool sfd_read_binary(const sfd_reader *r, sfd_count size, const sfd_sink *sink)
{
    sfd_ascii85 data = {.size = size, .sink = sink};

    if (!sfd_end_line(r->in)) {
        sfd_enter_panic_mode(r->recovery);
        return false;
    }
    const sfd_cursor start = r->in->cursor;
    bool is_spoilt = false;
    if (sfd_was_tried_as_data(r->recovery) || !sfd_decode_lines(r->in, &data)) {
        /* A sink cannot take back what it was given, and having one must change no diagnostic. */
        is_spoilt = data.found > 0;
        if (!sfd_recover_data(r->recovery, start,
                              (sfd_ascii85){.size = size, .sink = is_spoilt ? NULL : sink}))
            return false;
    }
    sfd_note_data(r->recovery, size);
    if (SFD_BUILDS_TREE(r->in) && size.value > 0) {
        r->in->token =
            sfd_span_ahead(r->in, (gc_bytes){start.next, (size_t)(r->in->cursor.end - start.next)});
        SFD_FIELDS(r->in, "data");
        sfd_emit_integer(r->in, SFD_NODE_DATA, size.value);
    }
    return !is_spoilt;
}

void sfd_read_binary_block(const sfd_reader *r, sfd_block block, sfd_count size)
{
    sfd_open_block(r->syntax, &block);
    if (sfd_end_line(r->in))
        sfd_read_binary(r, size, NULL);
    else
        sfd_skip_unsized_data(r->recovery);
    while (sfd_block_line(r))
        sfd_read_line(r);
}
