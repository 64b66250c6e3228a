#include "sfd/recover/conflicts.h"

#include "sfd/text/markers.h"

/* A conflict can open inside a string or other data, where no marker is looked for. */
static sfd_marker opening_of(const sfd_recovery *rec, sfd_marker met)
{
    sfd_marker opening = met;

    if (met.sign == '<')
        return met;
    for (sfd_marker m = sfd_next_marker(rec->file.markers_seen, met.start); m.sign != 0;
         m = sfd_next_marker(m.next, met.start))
        if (m.sign == '<')
            opening = m;
    return opening;
}

/* Has the scanner pass over all from the middle marker to the last. False if there is no last. */
static bool hide_other_side(sfd_recovery *rec, sfd_marker middle)
{
    sfd_marker last = middle;

    while (last.sign == '=' || last.sign == '|')
        last = sfd_next_marker(last.next, rec->in->file.end);
    if (last.sign != '>')
        return false;
    sfd_set_gap(rec->in, middle.start, last.next);
    return true;
}

bool sfd_recover_conflict(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;
    const uint8_t *const line = in->file.start + sfd_line_span(in).offset;
    const uint8_t *const line_end = sfd_find_line_end(line, in->file.end);
    const sfd_marker met = sfd_next_marker(line, line_end);

    if (met.sign == 0)
        return false;
    in->cursor.next = sfd_after_line_end(line_end, in->file.end);
    sfd_drop_line(in);
    const bool is_new = met.sign == '<' || !rec->file.in_conflict;
    if (is_new && line >= rec->file.markers_seen) {
        const sfd_marker opening = opening_of(rec, met);
        sfd_report(rec->log, RULE_SFD_MERGE_MARKER,
                   (gc_span){in->file.source, (uint32_t)(opening.start - in->file.start),
                             (uint32_t)(opening.end - opening.start)},
                   "this marks a merge conflict that was never resolved");
        rec->file.markers_seen = in->cursor.next;
    }
    rec->file.in_conflict = met.sign != '>';
    if (!is_new || met.sign == '>')
        return true;
    const sfd_marker middle =
        sfd_next_marker(met.sign == '<' ? in->cursor.next : line, in->file.end);
    if (hide_other_side(rec, middle)) {
        rec->file.in_conflict = false;
        if (met.sign != '<')
            in->cursor.next = line;
    }
    return true;
}
