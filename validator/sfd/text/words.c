#include "sfd/text/words.h"

enum {
    TAG_SIZE = 4
};

void sfd_expect(sfd_scanner *in, char sign)
{
    if (!sfd_accept(in, sign))
        sfd_expected_text(in, "", (const char[]){sign, '\0'});
}

gc_bytes sfd_word(sfd_scanner *in)
{
    const gc_bytes word = sfd_take(in, sfd_next_word(in).size);

    sfd_emit_text(in, SFD_NODE_TEXT, word);
    return word;
}

size_t sfd_choice(sfd_scanner *in, const char *choices)
{
    const gc_bytes word = sfd_next_word(in);
    size_t index = 0;

    for (const char *choice = choices; *choice != '\0'; index++) {
        size_t size = 0;
        while (size < word.size && choice[size] > ' ' && (uint8_t)choice[size] == word.data[size])
            size++;
        if (size == word.size && choice[size] <= ' ') {
            sfd_emit_text(in, SFD_NODE_TEXT, sfd_take(in, size));
            return index;
        }
        for (choice += size; *choice > ' ';)
            choice++;
        choice += *choice == ' ';
    }
    sfd_expected_text(in, "one of ", choices);
    return 0;
}

gc_bytes sfd_text(sfd_scanner *in)
{
    sfd_peek(in);
    const gc_bytes text = sfd_take(in, sfd_rest(in).size);
    const uint8_t *const nul = memchr(text.data, '\0', text.size);
    if (nul)
        sfd_fail(in, RULE_SFD_NUL_BYTES, sfd_span(in, nul, nul + 1), "the text holds a NUL byte");
    sfd_emit_text(in, SFD_NODE_TEXT, text);
    return text;
}

/* A tag is any four bytes, so it may end on a later line. Empty if no quote ends it. */
static SFD_RARE gc_bytes read_broken_tag(sfd_scanner *in)
{
    const gc_span opening = sfd_span(in, in->cursor.at, in->cursor.at + 1);
    const uint8_t *at = in->file.start + opening.offset + 1;
    uint8_t tag[TAG_SIZE];
    size_t breaks = 0;

    for (size_t i = 0; i < TAG_SIZE && at < in->file.end; i++) {
        const bool is_break = gc_is_line_end(*at);
        tag[i] = is_break ? '\n' : *at;
        breaks += is_break;
        at = is_break ? sfd_after_line_end(at, in->file.end) : at + 1;
    }
    if (breaks == 0 || at == in->file.end || *at != '\'' || in->cursor.join_count > 0)
        return gc_bytes_of("");
    while (in->cursor.next <= at && sfd_continue_line(in, SFD_ENCODED))
        continue;
    if (at >= in->cursor.line && at < in->cursor.end)
        in->cursor.at = at + 1;
    sfd_report(in->log, RULE_SFD_TAG_LINE_BREAK, opening, "this tag has a line break in it");
    const gc_bytes copy = {(const uint8_t *)gc_copy_text(in->arena, (gc_bytes){tag, TAG_SIZE}),
                           TAG_SIZE};
    in->token = sfd_span_through(opening, sfd_span_ahead(in, (gc_bytes){at, 1}));
    sfd_emit_text(in, SFD_NODE_TEXT, copy);
    in->token = opening;
    return copy;
}

/* A vendor's id may have fewer than four letters, and is then padded with spaces. */
static SFD_RARE void report_bad_tag(sfd_scanner *in)
{
    gc_diagnostics *const list = in->log->list;
    const gc_bytes rest = sfd_rest(in);
    const uint32_t index = list->kept.count;
    const bool is_short_vendor = in->field && strcmp(in->field, "OS2Vendor:") == 0 &&
                                 rest.size >= 2 && rest.size < TAG_SIZE + 2 &&
                                 rest.data[0] == '\'' && rest.data[rest.size - 1] == '\'';

    sfd_expected(in, "a tag of four characters in single quotes");
    if (is_short_vendor && list->kept.count > index)
        gc_add_edit(list, &list->kept.items[index], GC_FIX_SAFE,
                    sfd_span(in, rest.data + rest.size - 1, rest.data + rest.size - 1),
                    gc_slice(gc_bytes_of("    "), 0, TAG_SIZE + 2 - rest.size));
}

gc_bytes sfd_tag(sfd_scanner *in)
{
    const bool opens = sfd_peek(in) == '\'';

    if (opens && gc_u8(sfd_rest(in), TAG_SIZE + 1) == '\'') {
        const gc_bytes tag = gc_slice(sfd_take(in, TAG_SIZE + 2), 1, TAG_SIZE);
        sfd_emit_text(in, SFD_NODE_TEXT, tag);
        return tag;
    }
    const gc_bytes tag = opens ? read_broken_tag(in) : gc_bytes_of("");
    if (tag.size == 0)
        report_bad_tag(in);
    return tag;
}

static gc_bytes take_bare_tag(sfd_scanner *in, size_t size)
{
    const gc_bytes written = sfd_take(in, size);

    if (SFD_BUILDS_TREE(in)) {
        uint8_t *const padded = memset(gc_allocate(in->arena, TAG_SIZE, 1), ' ', TAG_SIZE);
        sfd_emit_text(in, SFD_NODE_TEXT, (gc_bytes){memcpy(padded, written.data, size), TAG_SIZE});
    }
    return written;
}

/* The spaces that pad a tag may have been trimmed from the line, so it can be short. */
gc_bytes sfd_bare_tag(sfd_scanner *in)
{
    const gc_bytes word = sfd_next_word(in);
    const gc_bytes rest = sfd_rest(in);

    if (gc_u8(rest, TAG_SIZE) == ' ')
        return take_bare_tag(in, TAG_SIZE);
    if (rest.size > 0 && rest.size <= TAG_SIZE)
        return take_bare_tag(in, rest.size);
    if (word.size == 0 || word.size > TAG_SIZE) {
        sfd_expected(in, "a tag of four characters");
        return gc_bytes_of("");
    }
    return take_bare_tag(in, word.size);
}
