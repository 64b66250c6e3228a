#include "sfd/sections/counts.h"

#include <inttypes.h>

#include "sfd/recover/resume.h"
#include "sfd/syntax/lists.h"
#include "sfd/text/edits.h"

static gc_diagnostic *report_count(const sfd_reader *r, gc_span span, sfd_count declared,
                                   int64_t found, const char *items)
{
    if (declared.span.length == 0 || declared.value == found || sfd_is_cut(r))
        return NULL;
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_COUNT, span, "wrong number of %s: expected %" PRId64 ", found %" PRId64,
        items, declared.value, found);
    gc_add_subject_number(r->list, diagnostic, declared.value);
    return diagnostic;
}

void sfd_check_line_count(const sfd_reader *r, sfd_count declared, int64_t found, const char *items)
{
    sfd_relate(r->list, report_count(r, r->syntax->keyword_span, declared, found, items),
               declared.span, "that number comes from here");
}

gc_diagnostic *sfd_check_count(const sfd_reader *r, sfd_count declared, int64_t found,
                               const char *items)
{
    gc_diagnostic *const diagnostic = report_count(r, declared.span, declared, found, items);
    const gc_span here = sfd_line_span(r->in);
    if (here.source != declared.span.source || here.offset > declared.span.offset)
        sfd_relate(r->list, diagnostic, here, "counted up to here");
    return diagnostic;
}

void sfd_check_stale_count(const sfd_reader *r, sfd_count declared, int64_t found,
                           const char *items, gc_fix_kind kind)
{
    gc_diagnostic *const diagnostic = sfd_check_count(r, declared, found, items);

    /* A list that has lost its end marker may have lost its last items, or run into others. */
    const bool is_unclosed = diagnostic && sfd_was_just_unclosed(r->recovery);
    if (diagnostic && (!is_unclosed || found > declared.value))
        sfd_replace_number(r->list, diagnostic, is_unclosed ? GC_FIX_UNSAFE : kind, declared.span,
                           found);
}

void sfd_check_index(const sfd_reader *r, int64_t index, sfd_count count, const char *item)
{
    if (r->in->failed || count.span.length == 0 || index < count.value ||
        sfd_blames_count(r->recovery, count))
        return;
    gc_diagnostic *const diagnostic = sfd_report(
        r->log, RULE_SFD_INDEX_RANGE, r->in->token,
        "there is no %s %" PRId64 ": they are numbered from 0, and their count is %" PRId64, item,
        index, count.value);
    gc_add_subject_number(r->list, diagnostic, index);
    sfd_relate(r->list, diagnostic, count.span, "their number is given here");
}

sfd_count sfd_read_counted_items(const sfd_reader *r, int64_t most, sfd_section *read_item,
                                 const char *items)
{
    sfd_count count = sfd_read_count(r->in, 0, most);
    int64_t found = 0;

    sfd_open_list(r->in, NULL);
    for (; sfd_more(r->in); found++)
        read_item(r);
    sfd_close_list(r->in);
    if (!r->in->failed)
        sfd_check_stale_count(r, count, found, items, GC_FIX_SAFE);
    if (r->in->failed || found != count.value)
        count.span.length = 0;
    return count;
}

/* The table of what was given has a space for each keyword's values, and then two for keys. */
static uint32_t space_of_keys(void)
{
    return (uint32_t)sfd_keyword_count;
}

static uint32_t space_of_keyword(const sfd_reader *r)
{
    return (uint32_t)(r->syntax->keyword - sfd_keywords);
}

static gc_diagnostic *report_twice(const sfd_reader *r, gc_span span, gc_bytes name,
                                   gc_span earlier)
{
    gc_diagnostic *const diagnostic = sfd_report(r->log, RULE_SFD_KEYWORD_REPEATED, span,
                                                 "this %.*s is given twice", GC_QUOTE(name));

    sfd_relate(r->list, diagnostic, earlier, "it is also given here");
    sfd_identify_repeat(r->list, diagnostic, name, earlier);
    if (diagnostic && sfd_is_single_line(r->syntax))
        sfd_delete_if_repeated(r->list, diagnostic, earlier, span);
    return diagnostic;
}

static void require_once(const sfd_reader *r, uint32_t space, uint32_t value, gc_bytes name)
{
    const uint32_t block = r->syntax->block ? r->syntax->block->serial : 0;
    const uint32_t symbol = sfd_symbol_for_numbers(r->given, space, block, value);

    if (r->in->failed || sfd_declare(r->given, symbol, r->in->token, 0))
        return;
    gc_diagnostic *const diagnostic =
        report_twice(r, r->in->token, name, r->given->list.items[symbol].declared);
    if (space < space_of_keys())
        gc_add_subject_number(r->list, diagnostic, value);
}

void sfd_require_once(const sfd_reader *r, uint32_t value)
{
    require_once(r, space_of_keyword(r), value, sfd_keyword_word(r->syntax->keyword));
}

void sfd_require_list_once(const sfd_reader *r, uint32_t value, const char *remedy)
{
    const gc_bytes word = sfd_keyword_word(r->syntax->keyword);
    const gc_span span = r->syntax->keyword_span;
    const uint32_t symbol =
        sfd_symbol_for_numbers(r->given, space_of_keyword(r), r->syntax->block->serial, value);

    if (r->in->failed || sfd_declare(r->given, symbol, span, 0))
        return;
    const gc_span earlier = r->given->list.items[symbol].declared;
    if (sfd_are_same_lines(r->list, earlier, span)) {
        gc_add_subject_number(r->list, report_twice(r, span, word, earlier), value);
        return;
    }
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_LIST_REPEATED, span,
                   "this %.*s is given twice, and FontForge keeps only this one", GC_QUOTE(word));
    gc_add_subject_number(r->list, diagnostic, value);
    gc_set_remedy(diagnostic, remedy);
    sfd_relate(r->list, diagnostic, earlier, "this one is lost");
    sfd_identify_repeat(r->list, diagnostic, word, earlier);
}

void sfd_require_named_once(const sfd_reader *r, gc_bytes key)
{
    require_once(r, space_of_keys() + 1, sfd_symbol_for(r->given, space_of_keys(), key), key);
}

bool sfd_is_first_in_face(const sfd_reader *r, uint32_t value)
{
    const uint32_t symbol =
        sfd_symbol_for_numbers(r->given, space_of_keyword(r), r->font->faces.count, value);
    return sfd_declare(r->given, symbol, r->in->token, 0);
}
