#include "sfd/blocks.h"

#include "sfd/files.h"
#include "sfd/values.h"

static inline size_t word_end(gc_bytes text, size_t at)
{
    static const bool in_word[256] = {
#define TEN(first) [first] = 1, 1, 1, 1, 1, 1, 1, 1, 1, 1
#define ALPHABET(first) TEN(first), TEN((first) + 10), 1, 1, 1, 1, 1, 1
        TEN('0'), ALPHABET('A'), ['_'] = 1, ALPHABET('a')
#undef ALPHABET
#undef TEN
    };
    while (at < text.size && in_word[text.data[at]])
        at++;
    return at;
}

static inline gc_bytes leading_word(gc_bytes text)
{
    size_t size = sfd_is_letter(gc_u8(text, 0)) ? word_end(text, 1) : 0;

    /* The name of a MATH constant is part of its keyword. */
    if (size == 4 && gc_u8(text, 4) == ':' &&
        gc_equal_folded(gc_slice(text, 0, 4), gc_bytes_of("MATH")))
        size = word_end(text, 5);
    return (gc_bytes){text.data, size};
}

gc_bytes sfd_leading_word(const sfd_parser *p)
{
    return leading_word(sfd_rest(p));
}

static bool takes_colon(const sfd_keyword *keyword)
{
    return keyword->name[keyword->size - 1] == ':';
}

static bool is_punctuated(const sfd_parser *p, const sfd_keyword *keyword)
{
    const gc_bytes text = sfd_rest(p);
    return takes_colon(keyword) ? gc_u8(text, keyword->size - 1U) == ':'
                                : text.size == keyword->size;
}

const sfd_keyword *sfd_exact_keyword(const sfd_parser *p, uint32_t scopes)
{
    const sfd_keyword *const keyword =
        sfd_find_exact_keyword(&p->keywords, sfd_leading_word(p), scopes);
    return keyword && is_punctuated(p, keyword) ? keyword : NULL;
}

bool sfd_looks_like_keyword(const sfd_parser *p)
{
    const gc_bytes text = sfd_rest(p);
    const gc_bytes word = sfd_leading_word(p);

    if (word.size == 0)
        return false;
    if (gc_u8(text, word.size) == ':')
        return text.size == word.size + 1 || sfd_is_blank(text.data[word.size + 1]) ||
               sfd_exact_keyword(p, IN_ANYTHING);
    return word.size == text.size && (gc_starts_with(word, "End") ||
                                      sfd_find_keyword(&p->keywords, word, sfd_open_scopes(p)));
}

void sfd_open_block(sfd_parser *p, sfd_block *block)
{
    block->outer = p->block;
    block->outer_scopes = p->block ? sfd_open_scopes(p) : 0;
    block->serial = ++p->blocks_opened;
    block->opened = p->keyword_span;
    block->is_over = false;
    p->block = block;
}

static void check_letter_case(sfd_parser *p, gc_bytes word)
{
    const gc_bytes right = sfd_keyword_word(p->keyword);
    if (gc_equal(word, right))
        return;
    const bool required = (p->keyword->flags & EXACT) != 0;
    sfd_report(p, required ? RULE_SFD_KEYWORD_CASE_REQUIRED : RULE_SFD_KEYWORD_CASE,
               p->keyword_span, "\"%.*s\" %s be written \"%.*s\"", GC_QUOTE(word),
               required ? "must" : "should", GC_QUOTE(right));
}

static void take_colon(sfd_parser *p, gc_bytes word)
{
    if (gc_u8(sfd_rest(p), 0) == ':') {
        p->cursor.at++;
        return;
    }
    sfd_report(p, RULE_SFD_SYNTAX, p->keyword_span, "expected a colon right after %.*s",
               GC_QUOTE(word));
    p->failed = !sfd_more(p);
    sfd_accept(p, ':');
}

static void check_repeat(sfd_parser *p)
{
    sfd_sighting *const last = &p->sightings[p->keyword - sfd_keywords];

    if (last->block == p->block->serial) {
        gc_diagnostic *const diagnostic =
            sfd_report(p, RULE_SFD_KEYWORD_REPEATED, p->keyword_span, "%.*s is given twice",
                       GC_QUOTE(sfd_keyword_word(p->keyword)));
        sfd_relate(p, diagnostic, last->span, "it is also given here");
    }
    *last = (sfd_sighting){p->block->serial, p->keyword_span};
}

static bool check_generation(sfd_parser *p)
{
    const sfd_generation own = (p->keyword->flags & OLD) ? SFD_VERSION_1 : SFD_LATER;
    if (p->generation == SFD_EITHER)
        return true;
    if (p->generation == own) {
        p->generation_confirmed = true;
        return true;
    }

    gc_diagnostic *const diagnostic = sfd_report(
        p, RULE_SFD_KEYWORD_VERSION, p->keyword_span, "%.*s %s",
        GC_QUOTE(sfd_keyword_word(p->keyword)),
        own == SFD_VERSION_1 ? "belongs to version 1, but this file is of a later version"
                             : "came with version 2, but this file is of version 1");
    sfd_relate(p, diagnostic, p->version_span, "the version is given here");
    if (!p->generation_confirmed && p->block->scope == IN_HEADER) {
        /* Nothing has agreed with the first line, so that is the fault, and a single one. */
        p->generation = SFD_EITHER;
        p->has_bare_outlines = true;
    }
    return p->block->scope == IN_HEADER;
}

bool sfd_take_keyword(sfd_parser *p)
{
    const sfd_keyword *const keyword = p->keyword;
    const gc_bytes word = {p->cursor.at, sfd_keyword_word(keyword).size};

    p->skipping = false;
    p->cursor.at += word.size;
    p->keyword_span = sfd_span(p, word.data, p->cursor.at);
    if (!p->keyword_is_exact)
        check_letter_case(p, word);
    if (takes_colon(keyword))
        take_colon(p, word);
    if (!(keyword->flags & (MANY | ENDS)))
        check_repeat(p);
    if (!(keyword->flags & (OLD | NEW)) || check_generation(p))
        return true;
    sfd_drop_line(p);
    return false;
}

static void report_unclosed(sfd_parser *p, gc_bytes found)
{
    const gc_span span = sfd_span(p, found.data, found.data + found.size);

    /* One line can end several blocks, when one cut took all their markers. */
    if (p->block->may_lack_end ||
        (span.source == p->last_unclosed.source && span.offset == p->last_unclosed.offset))
        return;
    p->last_unclosed = span;
    gc_diagnostic *const diagnostic =
        p->block->end ? sfd_report(p, RULE_SFD_BLOCK_UNCLOSED, span, "expected %s before %.*s",
                                   p->block->end, GC_QUOTE(found))
                      : sfd_report(p, RULE_SFD_KEYWORD_MISPLACED, span,
                                   "%.*s does not belong in this file", GC_QUOTE(found));
    sfd_relate(p, diagnostic, p->block->opened, "the block starts here");
}

static void meet_end_of_file(sfd_parser *p)
{
    const sfd_block *const block = p->block;

    if (!block->end || p->file.is_cut)
        return;
    if (p->file.may_lack_marker && !block->outer)
        sfd_report(p, RULE_SFD_SFDIR_PROPS_UNENDED, sfd_line_span(p),
                   "the file ends without %s, so it may have been cut short", block->end);
    else
        sfd_report_cut(p, block->end);
}

static void meet_end_marker(sfd_parser *p, gc_bytes word)
{
    if (!p->block->end || strcmp(p->keyword->name, p->block->end) != 0)
        report_unclosed(p, word);
    sfd_take_keyword(p);
    sfd_end_line(p);
}

static bool belongs_outside(const sfd_parser *p)
{
    const sfd_keyword *const keyword = sfd_exact_keyword(p, p->block->outer_scopes);

    if (!keyword || !(keyword->flags & ENDS))
        return keyword != NULL;
    for (const sfd_block *block = p->block->outer; block; block = block->outer)
        if (block->end && strcmp(block->end, keyword->name) == 0)
            return true;
    return false;
}

/* An end marker with the next line's keyword right behind it. That is left as the next line. */
static bool ends_before_lost_break(sfd_parser *p, gc_bytes word)
{
    const char *const end = p->block->end;
    if (!end || !gc_starts_with(word, end) || p->cursor.join_count > 0)
        return false;
    const gc_bytes next = gc_slice(word, strlen(end), SIZE_MAX);
    if (!sfd_find_exact_keyword(&p->keywords, next, IN_ANYTHING))
        return false;

    sfd_report(p, RULE_SFD_SYNTAX, sfd_span(p, next.data, next.data + next.size),
               "expected a line break after %s", end);
    p->cursor.line = next.data;
    sfd_hold_line(p);
    return true;
}

static bool find_block_line(sfd_parser *p)
{
    const sfd_block *const block = p->block;

    if (block->is_over)
        return false;
    if (!sfd_next_line(p, SFD_STATEMENT)) {
        meet_end_of_file(p);
        return false;
    }
    const gc_bytes word = leading_word(sfd_rest(p));
    p->keyword = sfd_find_exact_keyword(&p->keywords, word, block->scope);
    p->keyword_is_exact = p->keyword != NULL;
    if (!p->keyword && word.size > 0)
        p->keyword = sfd_find_keyword(&p->keywords, word, block->scope);
    if (p->keyword && p->skipping && !is_punctuated(p, p->keyword))
        p->keyword = NULL;
    if (p->keyword) {
        if (!(p->keyword->flags & ENDS))
            return true;
        meet_end_marker(p, word);
        return false;
    }
    if (word.size == 0)
        return true;
    if (!belongs_outside(p))
        return !ends_before_lost_break(p, word);
    report_unclosed(p, word);
    sfd_hold_line(p);
    return false;
}

bool sfd_block_line(sfd_parser *p)
{
    if (find_block_line(p))
        return true;
    p->block = p->block->outer;
    return false;
}

void sfd_read_line(sfd_parser *p)
{
    const sfd_keyword *const keyword = p->keyword;

    if (!keyword) {
        if (!p->block->read_data || !p->block->read_data(p))
            sfd_report_stray_line(p);
    } else if (sfd_take_keyword(p)) {
        if (keyword->form[0] != '\0')
            sfd_read_form(p, keyword->form);
        if (keyword->read)
            keyword->read(p);
    }
}

void sfd_read_block(sfd_parser *p, sfd_block block)
{
    sfd_open_block(p, &block);
    while (sfd_block_line(p))
        sfd_read_line(p);
}

void sfd_abandon_block(sfd_parser *p)
{
    do
        sfd_drop_line(p);
    while (sfd_block_line(p));
}

bool sfd_gives_up(sfd_parser *p)
{
    if ((sfd_end_line(p) && !p->skipping) || ++p->block->bad_lines < 2)
        return false;
    sfd_abandon_block(p);
    return true;
}

bool sfd_list_line(sfd_parser *p)
{
    if (!sfd_next_line(p, SFD_STATEMENT)) {
        sfd_report_cut(p, "the rest of the list");
        return false;
    }
    if (!sfd_looks_like_keyword(p))
        return true;
    sfd_hold_line(p);
    return false;
}

bool sfd_list_value(sfd_parser *p)
{
    return !p->failed && (sfd_more(p) || sfd_list_line(p));
}
