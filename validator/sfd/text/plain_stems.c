/* Stems are as in "0 21G<1 2.5 3 4> -10 20": all numbers come in pairs, in brackets or outside. */
#include "sfd/text/plain_stems.h"

/* What a window leaves to the next. The masks are all ones or all zeros. */
typedef struct progress {
    uint64_t in_pair, in_brackets;
    uint32_t numbers; /* outside brackets */
} progress;

/* Each mark switches its own bit and all higher ones on or off. */
SFD_HOT_INLINE uint64_t switch_at(uint64_t marks, uint64_t *carried)
{
#pragma GCC unroll 6
    for (unsigned shift = 1; shift < SFD_WINDOW; shift *= 2)
        marks ^= marks << shift;
    marks ^= *carried;
    *carried = 0 - (marks >> (SFD_WINDOW - 1));
    return marks;
}

/* Whether the window is sound up to the byte at `size`, which is a space or the line's end. */
SFD_HOT_INLINE bool match_window(const sfd_window *w, uint64_t space, uint32_t size, progress *p)
{
    const uint64_t end = (uint64_t)1 << size;
    const uint64_t digit = sfd_bytes_between(w, '0', '9') & (end - 1);
    const uint64_t ghost = sfd_bytes_of(w, 'G') & (end - 1);
    const uint64_t opening = sfd_bytes_of(w, '<') & (end - 1);
    const uint64_t closing = sfd_bytes_of(w, '>') & (end - 1);
    const uint64_t gap = (space & (end - 1)) | opening | closing | ghost | end;
    const uint64_t word = ~gap & (end - 1);
    const uint64_t starts = ((space | opening) << 1 | 1) & word;

    uint64_t ends = sfd_past_run(sfd_past_optional(starts, sfd_bytes_of(w, '-')), digit);
    ends |= sfd_past_run(sfd_past_one(ends, sfd_bytes_of(w, '.')), digit);
    const uint64_t in_pair = switch_at(starts, &p->in_pair);
    const uint64_t in_brackets = switch_at(opening | closing, &p->in_brackets);
    const uint64_t faults = (word << 1 & gap & ~ends) | ((ghost | opening | closing) & in_pair) |
                            (ghost & (in_brackets | ~ends)) |
                            (opening & ~(in_brackets & (ends | ghost << 1))) |
                            (closing & in_brackets);

    p->numbers += sfd_count_bits(starts & ~in_brackets);
    return faults == 0;
}

uint32_t sfd_skip_plain_stems(sfd_scanner *in)
{
    const uint8_t *const end = in->cursor.end;
    progress p = {0};

    for (const uint8_t *at = in->cursor.at; at < end;) {
        const sfd_window window =
            sfd_window_at(at, sfd_can_load(in, at, SFD_WINDOW) ? at + SFD_WINDOW : end);
        const uint64_t space = sfd_bytes_of(&window, ' ');
        const uint32_t size = end - at < SFD_WINDOW ? (uint32_t)(end - at) : sfd_highest(space | 1);
        if (size == 0 || !match_window(&window, space, size, &p))
            return 0;
        at += size;
    }
    if (p.in_pair || p.in_brackets)
        return 0;
    sfd_drop_line(in);
    return p.numbers / 2;
}
