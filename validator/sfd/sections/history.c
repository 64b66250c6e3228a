/*
 * Undo histories. They are old states of the glyph: their form is checked, but not what they refer
 * to.
 *
 * FontForge expects exactly a Layer line, the undoes and the redoes. By default it loads one undo,
 * passes over the others, and in doing so takes the Redoes line too. Whatever it has not passed
 * over, it reads as the glyph's own.
 */
#include "sfd/recover/cuts.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"

enum {
    LEAKS_SHOWN = 6
};

typedef struct history {
    uint32_t parts_in_order, undoes;
    bool is_out_of_step; /* FontForge has left the history */
    gc_span misshapen;   /* the first part that is out of order */
    gc_span leaks[LEAKS_SHOWN];
    uint32_t leak_count;
} history;

static const char *const parts[] = {"Layer:", "Undoes", "Redoes"};

/* An operation has a Width of its own, which is not in the glyph's scope. */
static bool changes_glyph(const sfd_keyword *keyword)
{
    return (keyword->scopes & IN_GLYPH) || strcmp(keyword->name, "Width:") == 0;
}

static gc_span keyword_on_line(const sfd_reader *r)
{
    const uint8_t *const start = r->in->cursor.at;

    return sfd_span(r->in, start, start + sfd_keyword_word(r->syntax->keyword).size);
}

void sfd_read_history_operation(const sfd_reader *r)
{
    history *const h = r->syntax->block->state;
    const bool is_redo = sfd_argument(r);
    sfd_block block = {.scope = IN_UNDO, .end = is_redo ? "EndRedoOperation" : "EndUndoOperation"};

    h->undoes += !is_redo;
    h->is_out_of_step |= is_redo && h->undoes > 0;
    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        if (h->is_out_of_step && h->leak_count < LEAKS_SHOWN && r->syntax->keyword &&
            changes_glyph(r->syntax->keyword))
            h->leaks[h->leak_count++] = keyword_on_line(r);
        sfd_read_line(r);
    }
}

/* Whether the line is one that FontForge writes next after a comment. */
static bool follows_comment(gc_bytes line)
{
    return gc_starts_with(line, "InstructionsLength: ") || gc_starts_with(line, "Refer: ") ||
           gc_starts_with(line, "Image: ") || gc_starts_with(line, "Image2: ");
}

/* FontForge puts quotes round the text as it is, with its own quotes and line breaks. */
void sfd_read_old_comment(const sfd_reader *r)
{
    sfd_scanner *const in = r->in;
    bool goes_on = sfd_peek(in) == '"';
    const sfd_cursor start = in->cursor;

    while (goes_on) {
        const gc_bytes line = sfd_text(in);
        if (in->failed ||
            (gc_u8(line, line.size - 1) == '"' && follows_comment(sfd_line_ahead(in))))
            return;
        goes_on = sfd_continue_line(in, SFD_STATEMENT);
        if (!goes_on && !r->recovery->file.ends_with_marker)
            (void)sfd_blame_cut(r->recovery, "the rest of the undo history");
        goes_on = goes_on && !sfd_exact_keyword(r->syntax, IN_UNDO);
    }
    in->cursor = start;
    sfd_string(in);
}

void sfd_read_history_list(const sfd_reader *r)
{
    sfd_read_block(r, (sfd_block){.scope = IN_UNDO_LIST,
                                  .end = sfd_argument(r) ? "EndRedoes" : "EndUndoes",
                                  .state = r->syntax->block->state});
}

static void follow_part(const sfd_reader *r, history *h)
{
    if (h->is_out_of_step)
        return;
    if (h->parts_in_order < GC_COUNT(parts) &&
        strcmp(r->syntax->keyword->name, parts[h->parts_in_order]) == 0) {
        h->parts_in_order++;
        return;
    }
    h->is_out_of_step = true;
    h->misshapen = keyword_on_line(r);
}

static void report_leaks(const sfd_reader *r, const history *h, gc_span whole)
{
    const bool is_misshapen = h->misshapen.length > 0;
    gc_diagnostic *const diagnostic =
        is_misshapen
            ? sfd_report(r->log, RULE_SFD_HISTORY_LEAKS, h->misshapen,
                         "a history needs Layer, Undoes and Redoes, in that order; FontForge "
                         "reads this one's old state as the glyph's own")
            : sfd_report(r->log, RULE_SFD_HISTORY_LEAKS, h->leaks[0],
                         "the history has both undoes and redoes, so FontForge reads this as the "
                         "glyph's own");

    for (uint32_t i = !is_misshapen; i < h->leak_count; i++)
        sfd_relate(r->list, diagnostic, h->leaks[i], "the glyph gets this old value");
    gc_add_edit(r->list, diagnostic, GC_FIX_UNSAFE, whole, gc_bytes_of(""));
}

void sfd_read_history(const sfd_reader *r)
{
    const gc_span first_line = sfd_whole_line_span(r->in);
    const uint32_t errors = r->log->errors;
    history h = {0};
    sfd_block block = {.scope = IN_HISTORY, .end = "EndUndoRedoHistory", .state = &h};

    sfd_begin_span(r->in, SFD_NODE_EDITOR_STATE);
    r->at->in_history = r->in->is_old_state = true;
    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r)) {
        if (r->syntax->keyword)
            follow_part(r, &h);
        sfd_read_line(r);
    }
    r->at->in_history = r->in->is_old_state = false;

    if (h.leak_count > 0 && r->log->errors == errors && !sfd_is_cut(r))
        report_leaks(r, &h, sfd_span_through(first_line, sfd_whole_line_span(r->in)));
}
