#include "sfd/text/markers.h"

#include "sfd/text/lines.h"

enum {
    MARKER_SIZE = 7
};

/* The sign that a merge marker is made of, or 0 if the line is none. */
static uint8_t marker_sign(const uint8_t *line, const uint8_t *end)
{
    if (end - line < MARKER_SIZE)
        return 0;
    const uint8_t sign = line[0];
    if (sign != '<' && sign != '=' && sign != '>' && sign != '|')
        return 0;
    const uint8_t *at = line;
    while (at < end && *at == sign)
        at++;
    return at - line >= MARKER_SIZE && (at == end || *at == ' ') ? sign : 0;
}

sfd_marker sfd_next_marker(const uint8_t *line, const uint8_t *end)
{
    while (line < end) {
        const uint8_t *const line_end = sfd_find_line_end(line, end);
        const sfd_marker found = {line, line_end, sfd_after_line_end(line_end, end),
                                  marker_sign(line, line_end)};
        if (found.sign != 0)
            return found;
        line = found.next;
    }
    return (sfd_marker){end, end, end, 0};
}

sfd_marker sfd_whole_conflict(const uint8_t *line, const uint8_t *end)
{
    sfd_marker opening = {0};
    bool has_middle = false;

    for (sfd_marker m = sfd_next_marker(line, end); m.sign != 0; m = sfd_next_marker(m.next, end)) {
        if (m.sign == '>' && has_middle && opening.sign != 0)
            return opening;
        if (m.sign == '<')
            opening = m;
        has_middle = m.sign == '=';
    }
    return (sfd_marker){0};
}
