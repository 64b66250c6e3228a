/* Splits a file into lines: line ends, joins by backslash, and merge conflicts. */
#ifndef GC_SFD_LINES_H
#define GC_SFD_LINES_H

#include "sfd/parser.h"

typedef enum sfd_line_mode {
    SFD_STATEMENT, /* skips blank lines and indentation */
    SFD_VERBATIM,  /* inside a value of several lines: skips neither */
    SFD_ENCODED    /* ASCII85, where a backslash joins nothing */
} sfd_line_mode;

/* Ends the current line and moves to the next; false at the end of the file. */
bool sfd_next_line(sfd_parser *p, sfd_line_mode mode);

/* Moves on without ending the current line, for a value that continues. */
bool sfd_continue_line(sfd_parser *p, sfd_line_mode mode);

/* Reports anything left on the line. Returns whether the line was sound. */
bool sfd_end_line(sfd_parser *p);

/* Leaves the line for the next call of sfd_next_line. */
void sfd_hold_line(sfd_parser *p);

/* Passes over the rest of the line in silence. */
static inline void sfd_drop_line(sfd_parser *p)
{
    p->cursor.at = p->cursor.end;
}

gc_span sfd_joined_span(const sfd_parser *p, const uint8_t *start, const uint8_t *end);

/* The place of some bytes of the current line. */
static inline gc_span sfd_span(const sfd_parser *p, const uint8_t *start, const uint8_t *end)
{
    if (p->cursor.join_count > 0)
        return sfd_joined_span(p, start, end);
    return (gc_span){p->file.source, (uint32_t)(start - p->file.start), (uint32_t)(end - start)};
}

static inline gc_span sfd_line_span(const sfd_parser *p)
{
    return sfd_span(p, p->cursor.line, p->cursor.end);
}

static inline gc_bytes sfd_rest(const sfd_parser *p)
{
    return (gc_bytes){p->cursor.at, (size_t)(p->cursor.end - p->cursor.at)};
}

/* Moves past that many bytes of the line, and makes them the parser's token. */
static inline gc_bytes sfd_take(sfd_parser *p, size_t size)
{
    const gc_bytes taken = {p->cursor.at, size};
    p->cursor.at += size;
    p->token = sfd_span(p, taken.data, p->cursor.at);
    return taken;
}

static inline bool sfd_is_blank(uint8_t byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool sfd_is_digit(int byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool sfd_is_letter(int byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

enum {
    SFD_END_OF_LINE = -1
};

/* The next byte that is not blank. A line that has failed has none. */
static inline int sfd_peek(sfd_parser *p)
{
    const uint8_t *at = p->cursor.at;
    while (at < p->cursor.end && sfd_is_blank(*at))
        at++;
    p->cursor.at = at;
    return at < p->cursor.end ? *at : SFD_END_OF_LINE;
}

static inline bool sfd_more(sfd_parser *p)
{
    return sfd_peek(p) != SFD_END_OF_LINE;
}

#endif
