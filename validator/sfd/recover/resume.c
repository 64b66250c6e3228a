#include "sfd/recover/resume.h"

#include "sfd/recover/cuts.h"
#include "sfd/text/edits.h"

/* When what follows a string of several lines makes no sense, its quote opened another string. */
void sfd_recover_string(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;

    if (in->long_string.state != SFD_STRING_ENDLESS || rec->file.ends_with_marker ||
        !sfd_blame_cut(rec, "a closing quote"))
        sfd_report(rec->log, RULE_SFD_STRING_UNCLOSED, in->long_string.opening,
                   "this string is never closed");
    in->cursor.next = in->long_string.second_line;
    in->long_string.state = SFD_NO_LONG_STRING;
    sfd_enter_panic_mode(rec);
}

bool sfd_looks_like_keyword(const sfd_recovery *rec)
{
    const gc_bytes text = sfd_rest(rec->in);
    const gc_bytes word = sfd_leading_word(sfd_rest(rec->in));

    if (word.size == 0)
        return false;
    if (gc_u8(text, word.size) == ':')
        return text.size == word.size + 1 || sfd_is_blank(text.data[word.size + 1]) ||
               sfd_exact_keyword(rec->syntax, IN_ANYTHING);
    return word.size == text.size &&
           (gc_starts_with(word, "End") ||
            sfd_find_keyword(&rec->syntax->keywords, word, sfd_open_scopes(rec->syntax)));
}

void sfd_try_to_resynchronize(sfd_recovery *rec)
{
    sfd_syntax *const s = rec->syntax;

    if (s->keyword && sfd_is_punctuated(s, s->keyword))
        sfd_resynchronize(rec);
    else
        s->keyword = NULL;
}

/* FontForge writes a blank line after a glyph, and at times before the end of ASCII85. */
static void restore_marker(const sfd_recovery *rec, gc_diagnostic *diagnostic, gc_span next)
{
    const sfd_block *const block = rec->syntax->block;

    if (block->scope & (IN_IMAGE | IN_IMAGE_FILE | IN_BINARY_TABLE | IN_STRIKE))
        sfd_add_line_just_above(rec->log->list, diagnostic, GC_FIX_SAFE, next, block->end);
    else
        sfd_add_line_before(rec->log->list, diagnostic, GC_FIX_SAFE, next,
                            block->scope == IN_SPIRO ? "  EndSpiro" : block->end);
}

void sfd_report_unclosed(sfd_recovery *rec, gc_bytes found, bool is_all)
{
    const gc_span span = sfd_span(rec->in, found.data, found.data + found.size);

    /* One line can end several blocks, when one cut took all their markers. */
    if (rec->syntax->block->may_lack_end ||
        (span.source == rec->last_unclosed.source && span.offset == rec->last_unclosed.offset))
        return;
    rec->last_unclosed = rec->syntax->doubted = span;
    gc_diagnostic *const diagnostic =
        rec->syntax->block->end
            ? sfd_report(rec->log, RULE_SFD_BLOCK_UNCLOSED, span, "expected %s before %.*s",
                         rec->syntax->block->end, GC_QUOTE(found))
            : sfd_report(rec->log, RULE_SFD_KEYWORD_MISPLACED, span,
                         "%.*s does not belong in this file", GC_QUOTE(found));
    sfd_relate(rec->log->list, diagnostic, rec->syntax->block->opened, "the block starts here");
    gc_add_subject_word(rec->log->list, diagnostic,
                        rec->syntax->block->end ? gc_bytes_of(rec->syntax->block->end) : found);
    rec->marker_fault = sfd_number_of(diagnostic);
    if (is_all && rec->syntax->block->end)
        restore_marker(rec, diagnostic, span);
}

bool sfd_was_just_unclosed(const sfd_recovery *rec)
{
    const gc_span line = sfd_line_span(rec->in);

    return rec->in->cursor.held && rec->last_unclosed.length > 0 &&
           rec->last_unclosed.source == line.source && rec->last_unclosed.offset >= line.offset;
}

void sfd_doubt_lost_marker(sfd_recovery *rec)
{
    gc_diagnostic *const diagnostic = sfd_diagnostic_numbered(rec->log->list, rec->marker_fault);

    if (diagnostic && diagnostic->fix == GC_FIX_SAFE && sfd_was_just_unclosed(rec))
        diagnostic->fix = GC_FIX_UNSAFE;
}

static bool belongs_outside(const sfd_recovery *rec)
{
    const sfd_keyword *const keyword =
        sfd_exact_keyword(rec->syntax, rec->syntax->block->outer_scopes);

    if (!keyword || !(keyword->flags & ENDS))
        return keyword != NULL;
    for (const sfd_block *block = rec->syntax->block->outer; block; block = block->outer)
        if (block->end && strcmp(block->end, keyword->name) == 0)
            return true;
    return false;
}

/* An end marker with the next line's keyword right behind it. That is left as the next line. */
static bool ends_before_lost_break(sfd_recovery *rec, gc_bytes word)
{
    const char *const end = rec->syntax->block->end;
    if (!end || !gc_starts_with(word, end) || rec->in->cursor.join_count > 0)
        return false;
    const gc_bytes next = gc_slice(word, strlen(end), SIZE_MAX);
    if (!sfd_find_exact_keyword(&rec->syntax->keywords, next, IN_ANYTHING))
        return false;

    gc_diagnostic *const diagnostic =
        sfd_report(rec->log, RULE_SFD_SYNTAX, sfd_span(rec->in, next.data, next.data + next.size),
                   "expected a line break after %s", end);
    const gc_bytes line_end = {rec->in->cursor.raw_end,
                               (size_t)(rec->in->cursor.next - rec->in->cursor.raw_end)};
    if (line_end.size > 0)
        gc_add_edit(rec->log->list, diagnostic, GC_FIX_SAFE,
                    sfd_span(rec->in, next.data, next.data), line_end);
    rec->in->cursor.line = next.data;
    sfd_hold_line(rec->in);
    return true;
}

bool sfd_finds_header(sfd_recovery *rec)
{
    for (size_t i = 0; i < SFD_HEADER_LINES_TRIED; i++) {
        if (sfd_exact_keyword(rec->syntax, IN_HEADER)) {
            sfd_hold_line(rec->in);
            return true;
        }
        sfd_pass_over_line(rec);
        if (!sfd_next_statement(rec))
            break;
    }
    return false;
}

bool sfd_ends_block_early(sfd_recovery *rec, gc_bytes word)
{
    if (!belongs_outside(rec))
        return ends_before_lost_break(rec, word);
    const sfd_syntax *const s = rec->syntax;
    sfd_report_unclosed(rec, word,
                        !rec->is_in_panic_mode && sfd_exact_keyword(s, s->block->outer->scope));
    sfd_hold_line(rec->in);
    return true;
}

bool sfd_blames_count(sfd_recovery *rec, sfd_count count)
{
    if (count.span.offset != rec->exceeded.span.offset ||
        count.span.source != rec->exceeded.span.source)
        rec->exceeded = (sfd_count){0, count.span};
    return ++rec->exceeded.value > SFD_BAD_INDEXES_MAX &&
           gc_is_unsuppressed(rec->log->list, RULE_SFD_INDEX_RANGE);
}
