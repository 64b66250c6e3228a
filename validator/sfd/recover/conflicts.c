#include "sfd/recover/conflicts.h"

#include "sfd/text/edits.h"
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
    sfd_note_unchecked(rec->log, (gc_bytes){middle.start, (size_t)(last.start - middle.start)});
    return true;
}

static gc_span span_of(const sfd_scanner *in, const uint8_t *start, const uint8_t *end)
{
    return (gc_span){in->file.source, (uint32_t)(start - in->file.start), (uint32_t)(end - start)};
}

/* Whether the lines say only when the font was saved, and how its window looked. */
static bool is_editor_state(const uint8_t *line, const uint8_t *end)
{
    static const char *const keywords[] = {
        "ModificationTime:", "WinInfo:", "DisplaySize:", "DisplayLayer:",
        "AntiAlias:",        "FitToEm:", "Validated:"};

    for (; line < end; line = sfd_after_line_end(sfd_find_line_end(line, end), end)) {
        bool is_known = false;
        for (size_t i = 0; i < GC_COUNT(keywords); i++)
            is_known |= gc_starts_with((gc_bytes){line, (size_t)(end - line)}, keywords[i]);
        if (!is_known)
            return false;
    }
    return true;
}

/* Keeps the first side, if the second has nothing else that matters. */
static void mend(const sfd_recovery *rec, gc_diagnostic *diagnostic, sfd_marker opening)
{
    const sfd_scanner *const in = rec->in;
    const sfd_marker first = sfd_next_marker(opening.next, in->file.end);
    const sfd_marker middle = first.sign == '|' ? sfd_next_marker(first.next, in->file.end) : first;
    const sfd_marker last = sfd_next_marker(middle.next, in->file.end);
    const gc_bytes ours = {opening.next, (size_t)(first.start - opening.next)};
    const gc_bytes theirs = {middle.next, (size_t)(last.start - middle.next)};

    if (opening.sign != '<' || middle.sign != '=' || last.sign != '>' ||
        !(gc_equal(ours, theirs) ||
          (is_editor_state(opening.next, first.start) && is_editor_state(middle.next, last.start))))
        return;
    sfd_delete_span(rec->log->list, diagnostic, GC_FIX_SAFE,
                    span_of(in, opening.start, opening.next));
    sfd_delete_span(rec->log->list, diagnostic, GC_FIX_SAFE, span_of(in, first.start, last.next));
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
        sfd_marker opening = opening_of(rec, met);
        opening.next = sfd_after_line_end(opening.end, in->file.end);
        gc_diagnostic *const diagnostic =
            sfd_report(rec->log, RULE_SFD_MERGE_MARKER, span_of(in, opening.start, opening.end),
                       "this marks a merge conflict that was never resolved");
        if (diagnostic)
            mend(rec, diagnostic, opening);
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
