#include "sfd/sections/walk.h"

#include "sfd/sections/forms.h"

static void meet_end_marker(const sfd_reader *r, gc_bytes word)
{
    const char *const end = r->syntax->block->end;

    if (!end || strcmp(r->syntax->keyword->name, end) != 0)
        sfd_report_unclosed(r->recovery, word, false);
    if (!sfd_take_plain_keyword(r->syntax))
        sfd_take_keyword(r->syntax);
    sfd_end_line(r->in);
}

static bool end_block(const sfd_reader *r)
{
    sfd_close_block(r->syntax);
    return false;
}

/* The steps of sfd_block_line, last first. They are apart so that the usual line makes no call. */
static __attribute__((noinline)) bool from_keyword(const sfd_reader *r, gc_bytes word)
{
    sfd_syntax *const s = r->syntax;

    if (SFD_BUILDS_TREE(r->in))
        sfd_begin_line_node(s);
    if (!s->keyword || !(s->keyword->flags & ENDS))
        return true;
    meet_end_marker(r, word);
    return end_block(r);
}

static __attribute__((noinline)) bool from_line(const sfd_reader *r)
{
    const gc_bytes word = sfd_match_keyword(r->syntax);

    if (r->recovery->is_in_panic_mode)
        sfd_try_to_resynchronize(r->recovery);
    if (!r->syntax->keyword && word.size > 0 && sfd_ends_block_early(r->recovery, word))
        return end_block(r);
    return from_keyword(r, word);
}

static __attribute__((noinline)) bool from_previous_line(const sfd_reader *r)
{
    if (sfd_next_statement(r->recovery))
        return from_line(r);
    sfd_recover_end_of_file(r->recovery);
    return end_block(r);
}

bool sfd_block_line(const sfd_reader *r)
{
    sfd_syntax *const s = r->syntax;

    if (s->block->is_over)
        return end_block(r);
    if (!sfd_next_plain_line(r->in))
        return from_previous_line(r);
    if (r->recovery->is_in_panic_mode || !sfd_match_expected_keyword(s))
        return from_line(r);
    if (SFD_BUILDS_TREE(r->in) || (s->keyword->flags & ENDS))
        return from_keyword(r, (gc_bytes){r->in->cursor.at, s->keyword->word_size});
    return true;
}

static __attribute__((noinline)) void read_any_line(const sfd_reader *r)
{
    const sfd_keyword *const keyword = r->syntax->keyword;

    if (!keyword) {
        sfd_report_stray_line(r->recovery);
    } else {
        if (!sfd_take_keyword(r->syntax) && r->log->last_error_is_unsuppressed)
            *SFD_NOTE(r, lost.declarations) = sfd_rest(r->in);
        if (keyword->form[0] != '\0')
            sfd_read_form(r, keyword->form);
        if (!keyword->is_plain)
            r->handlers[keyword - sfd_keywords].read(r);
    }
}

void sfd_read_line(const sfd_reader *r)
{
    const sfd_keyword *const keyword = r->syntax->keyword;

    if (keyword && keyword->form[0] == '\0' && !keyword->is_plain &&
        sfd_take_plain_keyword(r->syntax))
        r->handlers[keyword - sfd_keywords].read(r);
    else
        read_any_line(r);
}

void sfd_read_block(const sfd_reader *r, sfd_block block)
{
    sfd_open_block(r->syntax, &block);
    while (sfd_block_line(r))
        sfd_read_line(r);
}

void sfd_end_like_line(const sfd_reader *r)
{
    if ((!sfd_end_line(r->in) || r->recovery->is_in_panic_mode) &&
        ++r->syntax->block->bad_lines >= SFD_BAD_LINES_MAX)
        sfd_hide_follow_on_errors(r->log);
}

bool sfd_list_line(const sfd_reader *r)
{
    if (!sfd_next_statement(r->recovery)) {
        sfd_report_cut(r->recovery, "the rest of the list");
        return false;
    }
    if (!sfd_looks_like_keyword(r->recovery))
        return true;
    sfd_hold_line(r->in);
    return false;
}

bool sfd_list_value(const sfd_reader *r)
{
    return !r->in->failed && (sfd_more(r->in) || sfd_list_line(r));
}
