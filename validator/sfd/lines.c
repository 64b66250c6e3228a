#include "sfd/lines.h"

#include "sfd/values.h"

enum {
    MARKER_SIZE = 7
};

static inline const uint8_t *find_line_end(const uint8_t *at, const uint8_t *end)
{
    const uint64_t ones = 0x0101010101010101U;

    /* Eight bytes at a time, while none of them is as low as CR. */
    for (uint64_t eight; end - at >= 8; at += 8) {
        memcpy(&eight, at, sizeof eight);
        const uint64_t low = (eight - ones * ('\r' + 1)) & ~eight & ones * 0x80;
        if (low == 0)
            continue;
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
        const uint8_t *const first = at + __builtin_ctzll(low) / 8;
        if (gc_is_line_end(*first))
            return first;
#endif
        for (size_t i = 0; i < 8; i++)
            if (gc_is_line_end(at[i]))
                return at + i;
    }
    while (at < end && !gc_is_line_end(*at))
        at++;
    return at;
}

static const uint8_t *after_line_end(const uint8_t *at, const uint8_t *end)
{
    if (at == end)
        return end;
    return at + (at[0] == '\r' && end - at > 1 && at[1] == '\n' ? 2 : 1);
}

/* A backslash joins lines unless it is the second of a pair. */
static inline bool is_continued(const uint8_t *line, const uint8_t *line_end,
                                const uint8_t *file_end)
{
    const uint8_t *at = line_end;

    if (at == line || at[-1] != '\\')
        return false;
    while (at > line && at[-1] == '\\')
        at--;
    return (line_end - at) % 2 == 1 && line_end < file_end;
}

static uint32_t joined_offset(const sfd_cursor *cursor, const uint8_t *at)
{
    const uint32_t index = (uint32_t)(at - cursor->line);
    uint32_t low = 0;

    for (uint32_t high = cursor->join_count; high - low > 1;) {
        const uint32_t middle = low + (high - low) / 2;
        if (cursor->joins[middle].index <= index)
            low = middle;
        else
            high = middle;
    }
    return cursor->joins[low].offset + (index - cursor->joins[low].index);
}

gc_span sfd_joined_span(const sfd_parser *p, const uint8_t *start, const uint8_t *end)
{
    const uint32_t offset = joined_offset(&p->cursor, start);
    const uint32_t length = end > start ? joined_offset(&p->cursor, end - 1) + 1 - offset : 0;
    return (gc_span){p->file.source, offset, length};
}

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

/* Only one side of a conflict is read, so that it gives one error and no duplicates. */
static void skip_other_side(sfd_parser *p)
{
    const uint8_t *line = p->cursor.next;

    if (line < p->file.no_closer_before)
        return;
    while (line < p->file.end) {
        const uint8_t *const line_end = find_line_end(line, p->file.end);
        const uint8_t sign = marker_sign(line, line_end);
        if (sign == '>') {
            p->cursor.next = line;
            return;
        }
        if (sign == '<')
            break;
        line = after_line_end(line_end, p->file.end);
    }
    p->file.no_closer_before = line;
}

static SFD_RARE bool take_merge_marker(sfd_parser *p, sfd_line_mode mode)
{
    sfd_cursor *const cursor = &p->cursor;
    const uint8_t sign = marker_sign(cursor->line, cursor->raw_end);
    if (sign == 0)
        return false;

    /* Data can look like a marker, but never has the space before a branch's name. */
    const bool is_labelled = sign != '=' && cursor->raw_end - cursor->line > MARKER_SIZE + 1 &&
                             cursor->line[MARKER_SIZE] == ' ';
    if (mode != SFD_STATEMENT && !is_labelled && (!cursor->in_conflict || sign == '<'))
        return false;
    if ((sign == '<' || !cursor->in_conflict) && cursor->line >= p->file.markers_seen) {
        p->file.markers_seen = cursor->next;
        sfd_report(p, RULE_SFD_MERGE_MARKER, sfd_span(p, cursor->line, cursor->raw_end),
                   "this marks a merge conflict that was never resolved");
    }
    cursor->in_conflict = sign != '>';
    if (sign == '=' || sign == '|')
        skip_other_side(p);
    return true;
}

static bool may_be_marker(uint8_t first)
{
    return (first >= '<' && first <= '>') || first == '|';
}

/* Moves to the next line of the file that is not a merge marker. */
static inline bool fetch_line(sfd_parser *p, sfd_line_mode mode)
{
    sfd_cursor *const cursor = &p->cursor;

    cursor->join_count = 0;
    while (cursor->next < p->file.end) {
        cursor->line = cursor->next;
        cursor->raw_end = find_line_end(cursor->line, p->file.end);
        cursor->next = after_line_end(cursor->raw_end, p->file.end);
        if (!may_be_marker(*cursor->line) || !take_merge_marker(p, mode))
            return true;
    }
    return false;
}

/*
 * Copies the parts of a continued line into one, so that no reader need know about joins. False if
 * the file ends first.
 */
static SFD_RARE bool join_lines(sfd_parser *p)
{
    sfd_cursor *const cursor = &p->cursor;
    GC_LIST(uint8_t) text = {gc_resize(p->arena, NULL, 1, 1), 0, 1};
    GC_LIST(sfd_join) joins = {0};

    for (bool continued = true; continued;) {
        continued = is_continued(cursor->line, cursor->raw_end, p->file.end);
        const size_t size = (size_t)(cursor->raw_end - cursor->line) - continued;
        *GC_APPEND(p->arena, joins) =
            (sfd_join){text.count, (uint32_t)(cursor->line - p->file.start)};
        GC_RESERVE(p->arena, text, size);
        memcpy(text.items + text.count, cursor->line, size);
        text.count += (uint32_t)size;
        if (continued && !fetch_line(p, SFD_VERBATIM))
            return false;
    }
    cursor->line = text.items;
    cursor->raw_end = text.items + text.count;
    cursor->joins = joins.items;
    cursor->join_count = joins.count;
    return true;
}

bool sfd_continue_line(sfd_parser *p, sfd_line_mode mode)
{
    sfd_cursor *const cursor = &p->cursor;

    while (fetch_line(p, mode)) {
        if (mode != SFD_ENCODED && is_continued(cursor->line, cursor->raw_end, p->file.end) &&
            !join_lines(p))
            break;
        cursor->at = cursor->line;
        cursor->end = cursor->raw_end;
        while (cursor->end > cursor->line && sfd_is_blank(cursor->end[-1]))
            cursor->end--;
        if (mode == SFD_VERBATIM || sfd_more(p))
            return true;
    }
    cursor->line = cursor->at = cursor->end = cursor->raw_end = p->file.end;
    return false;
}

bool sfd_end_line(sfd_parser *p)
{
    if (p->cursor.held)
        return true;
    if (sfd_more(p))
        sfd_expected(p, "the end of the line");
    if (p->long_string.length > 0) {
        sfd_report(p, RULE_SFD_STRING_NEWLINE, p->long_string,
                   "this string has a raw line break; FontForge writes one as +AAoA-");
        p->long_string.length = 0;
    }
    return !p->failed;
}

bool sfd_next_line(sfd_parser *p, sfd_line_mode mode)
{
    if (p->cursor.at != p->cursor.end || p->long_string.length > 0)
        sfd_end_line(p);
    p->failed = false;
    p->had_comma = false;
    if (!p->cursor.held)
        return sfd_continue_line(p, mode);
    p->cursor.held = false;
    p->cursor.at = p->cursor.line;
    return sfd_more(p);
}

void sfd_hold_line(sfd_parser *p)
{
    p->cursor.held = true;
    sfd_drop_line(p);
}
