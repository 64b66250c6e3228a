/*
 * The scanner: a file as lines, with line ends and joins by backslash dealt with.
 *
 * After a fault the line has failed: nothing more is reported on it, and every value read from it
 * is a harmless one. So a reader can take its values in order and ask once, at the end.
 */
#ifndef GC_SFD_TEXT_LINES_H
#define GC_SFD_TEXT_LINES_H

#include "sfd/text/window.h"
#include "sfd/tree/builder.h"

/* Where a line that was joined by a backslash goes on in the file. */
typedef struct sfd_join {
    uint32_t index, offset;
} sfd_join;

/* The place in a file. Copying it saves the place, and copying it back returns there. */
typedef struct sfd_cursor {
    const uint8_t *line;    /* in the file, or a copy if it was joined */
    const uint8_t *at;      /* the next unread byte of the line */
    const uint8_t *end;     /* of the line, without its trailing blanks */
    const uint8_t *raw_end; /* with them */
    const uint8_t *next;    /* the next line, in the file */
    const sfd_join *joins;
    uint32_t join_count;
    bool held; /* the line is to be read again */
} sfd_cursor;

typedef struct sfd_file {
    uint32_t source;
    const uint8_t *start, *end;
    const uint8_t *gap, *after_gap; /* whole lines that are passed over; NULL for none */
    bool had_return;                /* a line end with a CR was reported */
} sfd_file;

typedef enum sfd_string_state {
    SFD_NO_LONG_STRING,
    SFD_STRING_CLOSED, /* on a later line */
    SFD_STRING_BROKEN, /* what follows its closing quote makes no sense */
    SFD_STRING_ENDLESS /* no quote follows */
} sfd_string_state;

/* A string that is not closed on its first line. One that fails is left for recovery to word. */
typedef struct sfd_long_string {
    sfd_string_state state;
    gc_span opening;
    const uint8_t *second_line;
} sfd_long_string;

typedef struct sfd_scanner {
    sfd_cursor cursor;
    sfd_file file;
    gc_span token;     /* of the value last read */
    const char *field; /* the line's keyword, for messages; or NULL */
    sfd_long_string long_string;
    uint32_t comma_fault;         /* the number of the diagnostic for the line's decimal commas */
    bool failed, follows_failure; /* this line, and the one before it */
    bool had_comma;               /* the line's decimal comma was reported */
    bool had_tab, had_join;       /* so was its misplaced tab, or its misplaced join */
    bool needs_points;            /* FontForge reads no decimal comma here */
    bool is_old_state;            /* strings need not be UTF-7 here, nor numbers finite */
    bool joins_may_be_data;       /* so the reader judges a backslash before a CR */
    bool reads_in_full;           /* as in gc_job */
    bool portable_only;           /* likewise */
    sfd_builder *builder;         /* of the tree, or NULL */
    sfd_log *log;
    gc_arena *arena;
} sfd_scanner;

typedef enum sfd_line_mode {
    SFD_STATEMENT, /* skips blank lines and indentation */
    SFD_VERBATIM,  /* inside a value of several lines: skips neither */
    SFD_ENCODED    /* ASCII85, where a backslash joins nothing */
} sfd_line_mode;

/* Starts before the first line of a source that has been decoded. */
void sfd_scan_source(sfd_scanner *in, uint32_t source);

/* Makes the file end elsewhere, or passes over some of its lines. */
void sfd_set_end(sfd_scanner *in, const uint8_t *end);
void sfd_set_gap(sfd_scanner *in, const uint8_t *start, const uint8_t *end);

/* For looking ahead: the end of the line that `at` is in, and the start of the next. */
const uint8_t *sfd_find_line_end(const uint8_t *at, const uint8_t *end);
const uint8_t *sfd_after_line_end(const uint8_t *at, const uint8_t *end);

/* The next line that is not blank, from its first word on; empty if there is none. */
gc_bytes sfd_line_ahead(const sfd_scanner *in);

/* The place of some bytes of the file itself, such as those of a line ahead. */
static inline gc_span sfd_span_ahead(const sfd_scanner *in, gc_bytes word)
{
    return (gc_span){in->file.source, (uint32_t)(word.data - in->file.start), (uint32_t)word.size};
}

/* Reports a fault after which the line cannot be read on, unless it has had one. */
gc_diagnostic *sfd_fail(sfd_scanner *in, gc_rule_id rule, gc_span span, const char *format, ...)
    GC_PRINTF(4, 5) SFD_RARE;

/* Fails the line with what was expected and what stands there. */
void sfd_expected(sfd_scanner *in, const char *what);

/* The same, with some text to quote after `what`. */
void sfd_expected_text(sfd_scanner *in, const char *what, const char *text);

/* Moves on without ending the current line, for a value that continues. */
bool sfd_continue_line(sfd_scanner *in, sfd_line_mode mode);

bool sfd_end_unfinished_line(sfd_scanner *in);

/* Reports anything left on the line. Returns whether the line was sound. */
static inline bool sfd_end_line(sfd_scanner *in)
{
    if (in->cursor.at != in->cursor.end || in->failed ||
        in->long_string.state != SFD_NO_LONG_STRING)
        return sfd_end_unfinished_line(in);
    return true;
}

typedef enum sfd_line_end_need {
    SFD_NEEDS_LF_ALONE,
    SFD_NEEDS_LF_OR_CRLF
} sfd_line_end_need;

/* Warns, once a file, if the line ends otherwise. `loss` completes "FontForge ...". */
void sfd_require_line_feed(sfd_scanner *in, sfd_line_end_need need, gc_span span, const char *loss);

/* The same, for the backslash at that offset, which joins two lines. */
void sfd_require_joining_line_feed(sfd_scanner *in, uint32_t backslash);

/* Leaves the line for the next call of sfd_next_line. */
void sfd_hold_line(sfd_scanner *in);

/* Passes over the rest of the line in silence. */
static inline void sfd_drop_line(sfd_scanner *in)
{
    in->cursor.at = in->cursor.end;
}

gc_span sfd_joined_span(const sfd_scanner *in, const uint8_t *start, const uint8_t *end);

/* The place of some bytes of the current line. */
static inline gc_span sfd_span(const sfd_scanner *in, const uint8_t *start, const uint8_t *end)
{
    if (in->cursor.join_count > 0)
        return sfd_joined_span(in, start, end);
    return (gc_span){in->file.source, (uint32_t)(start - in->file.start), (uint32_t)(end - start)};
}

static inline gc_span sfd_line_span(const sfd_scanner *in)
{
    return sfd_span(in, in->cursor.line, in->cursor.end);
}

/* With its indentation and its line end. */
static inline gc_span sfd_whole_line_span(const sfd_scanner *in)
{
    gc_span span = sfd_line_span(in);

    span.length = (uint32_t)(in->cursor.next - in->file.start) - span.offset;
    return span;
}

/* The line's keyword, which it must have, without a colon. */
static inline gc_bytes sfd_field_word(const sfd_scanner *in)
{
    const gc_bytes name = gc_bytes_of(in->field);

    return gc_slice(name, 0, name.size - (name.data[name.size - 1] == ':'));
}

static inline gc_bytes sfd_rest(const sfd_scanner *in)
{
    return (gc_bytes){in->cursor.at, (size_t)(in->cursor.end - in->cursor.at)};
}

/* Moves past that many bytes of the line, and makes them the token. */
static inline gc_bytes sfd_take(sfd_scanner *in, size_t size)
{
    const gc_bytes taken = {in->cursor.at, size};
    in->cursor.at += size;
    in->token = sfd_span(in, taken.data, in->cursor.at);
    return taken;
}

static inline bool sfd_is_blank(uint8_t byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool sfd_is_letter(int byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

enum {
    SFD_END_OF_LINE = -1
};

/* The next byte that is not blank. A line that has failed has none. */
static inline int sfd_peek(sfd_scanner *in)
{
    const uint8_t *at = in->cursor.at;
    while (at < in->cursor.end && sfd_is_blank(*at))
        at++;
    in->cursor.at = at;
    return at < in->cursor.end ? *at : SFD_END_OF_LINE;
}

static inline bool sfd_more(sfd_scanner *in)
{
    return sfd_peek(in) != SFD_END_OF_LINE;
}

/* Whether that many bytes can be loaded from a place in the line, though some lie past its end. */
static inline bool sfd_can_load(const sfd_scanner *in, const uint8_t *at, ptrdiff_t size)
{
    return (in->cursor.join_count == 0 ? in->file.end : in->cursor.end) - at >= size;
}

/* The first blank from a place in the line on, or the line's end. */
static inline const uint8_t *sfd_find_blank(const sfd_scanner *in, const uint8_t *at)
{
    const uint8_t *const end = in->cursor.end;

    while (at < end && sfd_can_load(in, at, SFD_LANES)) {
        const uint64_t low = sfd_lanes_between(sfd_load_lanes(at), 0, ' ');
        if (low != 0) {
            at += sfd_lowest(low);
            break;
        }
        at += SFD_LANES;
    }
    while (at < end && !sfd_is_blank(*at))
        at++;
    return at < end ? at : end;
}

/* The bytes up to a blank, which are left unread; none at the end of the line. */
static inline gc_bytes sfd_next_word(sfd_scanner *in)
{
    sfd_peek(in);
    return (gc_bytes){in->cursor.at, (size_t)(sfd_find_blank(in, in->cursor.at) - in->cursor.at)};
}

/* Moves to the next line, once the current one has been ended; false at the end of the file. */
static inline bool sfd_next_line(sfd_scanner *in, sfd_line_mode mode)
{
    in->follows_failure = in->failed;
    in->failed = false;
    in->had_comma = in->had_tab = in->had_join = false;
    if (!in->cursor.held)
        return sfd_continue_line(in, mode);
    in->cursor.held = false;
    in->cursor.at = in->cursor.line;
    return sfd_more(in);
}

/*
 * The same for the usual line, without a call: it starts with a letter, and ends in neither a blank
 * nor a backslash. The current line must have ended soundly. False, with no move, for any other.
 */
SFD_HOT_INLINE bool sfd_next_plain_line(sfd_scanner *in)
{
    sfd_cursor *const cursor = &in->cursor;
    const uint8_t *const line = cursor->next;
    const uint8_t *end = line;
    uint64_t ends;

    if (cursor->at != cursor->end || cursor->held || in->failed || in->reads_in_full ||
        in->long_string.state != SFD_NO_LONG_STRING || line == in->file.gap ||
        in->file.end - line <= SFD_LINE_STEP || !sfd_is_letter(*line))
        return false;
    while ((ends = sfd_line_end_bits(end)) == 0) {
        end += SFD_LINE_STEP;
        if (in->file.end - end <= SFD_LINE_STEP)
            return false;
    }
    end += sfd_lowest(ends);
    if (end[-1] <= ' ' || end[-1] == '\\')
        return false;
    in->follows_failure = in->had_comma = in->had_tab = in->had_join = false;
    cursor->join_count = 0;
    cursor->line = cursor->at = line;
    cursor->end = cursor->raw_end = end;
    cursor->next = end + (end[0] == '\r' && end[1] == '\n' ? 2 : 1);
    return true;
}

/* Leaves a line that has a fault, which has been or will be reported. */
static inline void sfd_fail_quietly(sfd_scanner *in)
{
    in->failed = true;
    sfd_drop_line(in);
}

#endif
