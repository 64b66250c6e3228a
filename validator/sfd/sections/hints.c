/* PostScript hints. Spec: "Outline Character Data", from "stem hints". */
#include "sfd/sections/counts.h"
#include "sfd/sections/readers.h"
#include "sfd/text/plain_stems.h"
#include "sfd/text/spacing.h"

/* Each stem is some numbers, G if it is a ghost, and the ranges where it applies. */
void sfd_read_stems(const sfd_reader *r)
{
    sfd_stems stems = {sfd_line_span(r->in), r->at->glyph, 0, (sfd_stem_kind)sfd_argument(r)};
    const size_t numbers = stems.kind == SFD_DIAGONAL_STEMS ? 6 : 2;

    if (stems.kind != SFD_DIAGONAL_STEMS && !r->in->reads_in_full)
        stems.count = sfd_skip_plain_stems(r->in);
    for (; sfd_more(r->in); stems.count++) {
        for (size_t i = 0; i < numbers; i++)
            sfd_real(r->in);
        sfd_accept(r->in, 'G');
        if (!sfd_accept(r->in, '<'))
            continue;
        while (sfd_next_is_number(r->in)) {
            sfd_real(r->in);
            sfd_real(r->in);
        }
        sfd_expect(r->in, '>');
    }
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
    sfd_read_counted_items(r, UINT16_MAX, read_mask, "masks");
}

/* An axis and two point numbers, of which -1 is the advance. */
void sfd_read_minimum_distances(const sfd_reader *r)
{
    sfd_require_line_feed(r->in, SFD_NEEDS_LF_OR_CRLF, r->syntax->keyword_span,
                          "takes the rest of the file for distances");
    while (sfd_more(r->in)) {
        if (!sfd_accept(r->in, 'x') && !sfd_accept(r->in, 'y'))
            sfd_expected(r->in, "x or y");
        sfd_integer(r->in, -1, INT32_MAX);
        sfd_expect(r->in, ',');
        sfd_integer(r->in, -1, INT32_MAX);
    }
}
