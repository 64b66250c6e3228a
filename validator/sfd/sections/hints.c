/* PostScript hints. Spec: "Outline Character Data", from "stem hints". */
#include "sfd/sections/hints.h"

#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/text/plain_stems.h"
#include "sfd/text/spacing.h"

/* Each stem is some numbers, G if it is a ghost, and the ranges where it applies. */
uint32_t sfd_scan_stems(sfd_scanner *in, sfd_stem_kind kind)
{
    const size_t numbers = kind == SFD_DIAGONAL_STEMS ? 6 : 2;
    uint32_t count = 0;

    sfd_open_list(in, "stems");
    for (; sfd_more(in); count++) {
        if (kind == SFD_DIAGONAL_STEMS)
            SFD_ITEM(in, "left_x", "left_y", "right_x", "right_y", "direction_x", "direction_y");
        else
            SFD_ITEM(in, "start", "width");
        for (size_t i = 0; i < numbers; i++)
            sfd_real(in);
        sfd_accept_flag(in, 'G', "ghost");
        if (!sfd_accept(in, '<'))
            continue;
        sfd_open_list(in, "ranges");
        while (sfd_next_is_number(in)) {
            SFD_ITEM(in, "from", "to");
            sfd_real(in);
            sfd_real(in);
        }
        sfd_close_list(in);
        sfd_expect(in, '>');
    }
    return count;
}

void sfd_read_stems(const sfd_reader *r)
{
    sfd_stems stems = {sfd_line_span(r->in), r->at->glyph, 0, (sfd_stem_kind)sfd_argument(r)};

    sfd_begin_span(r->in, SFD_NODE_STEMS);
    if (stems.kind != SFD_DIAGONAL_STEMS && !r->in->reads_in_full)
        stems.count = sfd_skip_plain_stems(r->in);
    stems.count += sfd_scan_stems(r->in, stems.kind);
    sfd_end_span(r->in);
    if (sfd_takes_notes(r))
        *SFD_NOTE(r, stems) = stems;
}

static void read_mask(const sfd_reader *r)
{
    sfd_forbid_tab(r->in);
    sfd_mask(r->in);
}

void sfd_read_counter_masks(const sfd_reader *r)
{
    const gc_span line = sfd_line_span(r->in);

    if (sfd_read_counted_items(r, UINT16_MAX, read_mask, "masks").value > 0 && sfd_takes_notes(r))
        sfd_current_glyph(r)->counter_masks = line;
}

/* An axis and two point numbers, of which -1 is the advance. */
void sfd_read_minimum_distances(const sfd_reader *r)
{
    sfd_require_line_feed(r->in, SFD_NEEDS_LF_OR_CRLF, r->syntax->keyword_span,
                          "takes the rest of the file for distances");
    sfd_open_list(r->in, NULL);
    while (sfd_more(r->in)) {
        SFD_ITEM(r->in, "axis", "from", "to");
        if (sfd_peek(r->in) == 'x' || sfd_peek(r->in) == 'y')
            sfd_emit_text(r->in, SFD_NODE_TEXT, sfd_take(r->in, 1));
        else
            sfd_expected(r->in, "x or y");
        sfd_integer(r->in, -1, INT32_MAX);
        sfd_expect(r->in, ',');
        sfd_integer(r->in, -1, INT32_MAX);
    }
}
