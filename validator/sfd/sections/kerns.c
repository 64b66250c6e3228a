#include "sfd/sections/kerns.h"

#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/text/plain_kerns.h"
#include "sfd/text/spacing.h"

void sfd_end_kern(const sfd_reader *r, sfd_kern *kern)
{
    sfd_scanner *const in = r->in;
    const uint8_t *end = in->cursor.at;

    kern->has_device_table = false;
    if (sfd_peek(in) == '{') {
        kern->has_device_table = sfd_device_table(in, "device");
        end = in->cursor.at;
    }
    if (!sfd_takes_notes(r))
        return;
    kern->length = sfd_span_through(kern->to.span, sfd_span(in, end - 1, end)).length;
    *SFD_NOTE(r, kerns) = *kern;
}

/* Whether a pair that ends like this one, in ` "name"` or ` "name" {}`, needs only to be noted. */
static bool can_repeat(const sfd_reader *r, const sfd_kern *kern, gc_bytes name, gc_bytes ending,
                       uint32_t types)
{
    const sfd_face *const face = r->at->face;
    const uint32_t subtable = sfd_meaning_of(&face->names, kern->subtable);
    const gc_bytes rest = gc_slice(ending, name.size + strlen(" \"\""), SIZE_MAX);

    return gc_starts_with(ending, " \"") && name.data == ending.data + 2 &&
           (rest.size == 0 || gc_is(rest, " {}")) && subtable != SFD_NONE &&
           (types & ~face->subtables.items[subtable].asked_types) == 0;
}

static const char *const kern_fields[] = {"second", "amount", "subtable", NULL};

/* The nodes that reading the pair in full would give. */
static void emit_plain_kern(const sfd_reader *r, const sfd_plain_kern *plain, gc_bytes name)
{
    sfd_scanner *const in = r->in;
    const uint8_t *const quote = plain->amount.end + 1;
    const uint8_t *const after_name = quote + name.size + strlen("\"\"");

    sfd_begin_item(in, kern_fields);
    in->token = sfd_span(in, plain->target.start, plain->target.end);
    sfd_emit_integer(in, SFD_NODE_INTEGER, plain->target.value);
    sfd_retype(in, SFD_NODE_GLYPH_ID);
    in->token = sfd_span(in, plain->amount.start, plain->amount.end);
    sfd_emit_integer(in, SFD_NODE_INTEGER, plain->amount.value);
    in->token = sfd_span(in, quote, after_name);
    sfd_emit_text(in, SFD_NODE_SUBTABLE_NAME, name);
    sfd_add_sign(in->builder, sfd_span(in, after_name, plain->end));
}

static void take_plain_kerns(const sfd_reader *r, const sfd_kern *like, gc_bytes name,
                             gc_bytes ending)
{
    sfd_scanner *const in = r->in;
    const uint8_t *at = ending.data + ending.size;

    for (sfd_plain_kern plain; sfd_match_plain_kern(in, at, ending, &plain); at = plain.end) {
        sfd_kern *const kern = SFD_NOTE(r, kerns);
        *kern = *like;
        kern->to.span = sfd_span(in, plain.target.start, plain.target.end);
        kern->to.number = plain.target.value;
        kern->length = (uint32_t)(plain.end - plain.target.start);
        kern->amount = (int16_t)plain.amount.value;
        if (SFD_BUILDS_TREE(in))
            emit_plain_kern(r, &plain, name);
    }
    in->cursor.at = at;
}

void sfd_read_kerns(const sfd_reader *r)
{
    const uint32_t types = sfd_types_between(SFD_PAIR_POS, SFD_PAIR_POS);
    sfd_kern kern = {.glyph = r->at->glyph,
                     .naming = SFD_BY_GID,
                     .is_vertical = r->syntax->keyword->name[0] == 'V'};

    sfd_open_list(r->in, NULL);
    for (const uint8_t *from = r->in->cursor.at; sfd_more(r->in); from = sfd_after_kern(r, &kern)) {
        sfd_begin_item(r->in, kern_fields);
        kern.to = sfd_read_target(r, SFD_BY_GID);
        kern.amount = sfd_signed_short(r->in);
        sfd_forbid_joins(r->in, from);
        const uint8_t *const after_amount = r->in->cursor.at;
        const bool is_joined = r->in->cursor.join_count > 0;
        const gc_bytes name = sfd_name(r->in);
        kern.subtable = sfd_use_subtable(r, name, types);
        sfd_end_kern(r, &kern);
        if (r->in->reads_in_full || is_joined || !sfd_takes_notes(r) ||
            r->in->long_string.state != SFD_NO_LONG_STRING)
            continue;
        const uint8_t *const end = r->in->file.start + kern.to.span.offset + kern.length;
        const gc_bytes ending = {after_amount, (size_t)(end - after_amount)};
        if (can_repeat(r, &kern, name, ending, types))
            take_plain_kerns(r, &kern, name, ending);
    }
}
