#include "sfd/sections/kerns.h"

#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/text/spacing.h"

void sfd_end_kern(const sfd_reader *r, sfd_kern *kern)
{
    sfd_scanner *const in = r->in;
    const uint8_t *end = in->cursor.at;

    kern->has_device_table = false;
    if (sfd_peek(in) == '{') {
        kern->has_device_table = sfd_device_table(in);
        end = in->cursor.at;
    }
    if (!sfd_takes_notes(r))
        return;
    kern->length = sfd_span_through(kern->to.span, sfd_span(in, end - 1, end)).length;
    *SFD_NOTE(r, kerns) = *kern;
}

void sfd_read_kerns(const sfd_reader *r)
{
    const uint32_t types = sfd_types_between(SFD_PAIR_POS, SFD_PAIR_POS);
    sfd_kern kern = {.glyph = r->at->glyph,
                     .naming = SFD_BY_GID,
                     .is_vertical = r->syntax->keyword->name[0] == 'V'};

    for (const uint8_t *from = r->in->cursor.at; sfd_more(r->in); from = sfd_after_kern(r, &kern)) {
        kern.to = sfd_read_target(r);
        kern.amount = sfd_signed_short(r->in);
        sfd_forbid_joins(r->in, from);
        kern.subtable = sfd_use_subtable(r, sfd_name(r->in), types);
        sfd_end_kern(r, &kern);
    }
}
