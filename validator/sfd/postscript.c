/* PostScript in a font: never run, only delimited. Spec: "Font Header", "Multiple Master fonts". */
#include <inttypes.h>

#include "sfd/blocks.h"
#include "sfd/files.h"
#include "sfd/readers.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

enum {
    /* Each can read to the end of the dictionary, so their number must have a bound. */
    FAILED_LOOKAHEADS_MAX = 16
};

/* A wrong length can end at a line's end by chance, but not often with an entry after it. */
static bool dictionary_goes_on(sfd_parser *p)
{
    const sfd_cursor here = p->cursor;
    const bool goes_on = !sfd_continue_line(p, SFD_STATEMENT) || sfd_exact_keyword(p, IN_PRIVATE) ||
                         !sfd_looks_like_keyword(p);

    p->cursor = here;
    return goes_on;
}

/* Moves to the line where a value of several lines ends, if it ends where a line does. */
static bool finds_end_of_value(sfd_parser *p, int64_t length)
{
    const sfd_cursor start = p->cursor;
    int64_t missing = length - (p->cursor.raw_end - p->cursor.at);

    if (p->failed_lookaheads == FAILED_LOOKAHEADS_MAX)
        return false;
    while (missing > 0 && sfd_continue_line(p, SFD_VERBATIM)) {
        const int64_t trailing = p->cursor.raw_end - p->cursor.end;
        missing -= 1 + (p->cursor.end - p->cursor.line);
        if (missing >= 0 && missing <= trailing) {
            if (!dictionary_goes_on(p))
                break;
            sfd_drop_line(p);
            return true;
        }
        missing -= trailing;
    }
    if (missing > 0 && !p->file.ends_with_marker && !p->file.may_lack_marker) {
        sfd_report_cut(p, "the rest of a value in Private");
        return true;
    }
    p->failed_lookaheads++;
    p->cursor = start;
    return false;
}

/* False if the length is wrong, so that the lines after it may be part of the value. */
static bool read_private_entry(sfd_parser *p)
{
    sfd_require_named_once(p, sfd_word(p));
    const sfd_count length = sfd_read_count(p, 0, INT32_MAX);
    p->cursor.at += p->cursor.at < p->cursor.end;

    const int64_t on_line = p->cursor.raw_end - p->cursor.at;
    if (!p->failed && length.value > on_line && finds_end_of_value(p, length.value))
        return true;
    sfd_check_length(p, length, sfd_rest(p).size);
    sfd_text(p);
    return !p->failed && length.value <= on_line + 1;
}

void sfd_read_private(sfd_parser *p)
{
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_block block = {.scope = IN_PRIVATE, .end = "EndPrivate"};
    int64_t found = 0;

    sfd_open_block(p, &block);
    for (; sfd_block_line(p); found++) {
        if (!read_private_entry(p)) {
            sfd_abandon_block(p);
            return;
        }
    }
    sfd_check_count(p, count, found, "entries in Private");
}

void sfd_read_subrs(sfd_parser *p)
{
    const sfd_count count = sfd_read_count(p, 0, INT32_MAX);
    sfd_count size = {.span = count.span};
    int64_t found = 0;

    for (; found < count.value && sfd_list_value(p); found++)
        size.value += sfd_integer(p, 0, INT32_MAX);
    if (p->failed)
        p->skipping = true;
    else if (found < count.value)
        sfd_check_count(p, count, found, "lengths");
    else if (size.value > 0)
        sfd_ascii85(p, size, NULL);
}

void sfd_read_type1_program(sfd_parser *p)
{
    sfd_ascii85(p, sfd_read_count(p, 0, INT32_MAX), NULL);
}

/* Gives the depth of braces after the line. */
static int64_t follow_braces(sfd_parser *p, int64_t depth)
{
    const gc_bytes code = sfd_text(p);

    for (const uint8_t *at = code.data; at < code.data + code.size && *at != '%'; at++) {
        if (*at == '}' && depth == 0)
            sfd_fail(p, RULE_SFD_SYNTAX, sfd_span(p, at, at + 1), "this \"}\" closes nothing");
        else
            depth += (*at == '{') - (*at == '}');
    }
    return depth;
}

void sfd_read_subroutine(sfd_parser *p)
{
    sfd_block block = {.scope = IN_SUBROUTINE, .end = "EndMMSubroutine"};
    int64_t depth = follow_braces(p, 0);

    sfd_open_block(p, &block);
    while (sfd_block_line(p))
        depth = follow_braces(p, depth);
    if (depth > 0 && !p->file.is_cut) {
        gc_diagnostic *const diagnostic = sfd_report(p, RULE_SFD_SYNTAX, sfd_line_span(p),
                                                     "expected \"}\" before the subroutine ends");
        sfd_relate(p, diagnostic, block.opened, "the subroutine starts here");
    }
}
