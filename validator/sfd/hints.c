/* PostScript hints. Spec: "Outline Character Data", from "stem hints". */
#include "sfd/readers.h"
#include "sfd/values.h"

/* Each stem is some numbers, G if it is a ghost, and the ranges where it applies. */
void sfd_read_stems(sfd_parser *p)
{
    const size_t numbers = p->keyword->argument;

    while (sfd_more(p)) {
        for (size_t i = 0; i < numbers; i++)
            sfd_real(p);
        sfd_accept(p, 'G');
        if (!sfd_accept(p, '<'))
            continue;
        while (sfd_next_is_number(p)) {
            sfd_real(p);
            sfd_real(p);
        }
        sfd_expect(p, '>');
    }
}

void sfd_read_counter_masks(sfd_parser *p)
{
    sfd_read_counted_items(p, UINT16_MAX, sfd_mask, "masks");
}

/* An axis and two point numbers, of which -1 is the advance. */
void sfd_read_minimum_distances(sfd_parser *p)
{
    while (sfd_more(p)) {
        if (!sfd_accept(p, 'x') && !sfd_accept(p, 'y'))
            sfd_expected(p, "x or y");
        sfd_integer(p, -1, INT32_MAX);
        sfd_expect(p, ',');
        sfd_integer(p, -1, INT32_MAX);
    }
}
