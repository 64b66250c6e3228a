#include "sfd/fixes/slips.h"

#include "core/text.h"
#include "sfd/fixes/margins.h"
#include "sfd/syntax/blocks.h"

enum {
    LINES_BEFORE = 2,
    WINDOW_SIZE = LINES_BEFORE + 2,
    KEYWORD_SIZE_MAX = 48,
    SPLIT_WORD_MAX = 24, /* bytes of a word that may be two run together */
    ANCHOR_WORDS = 6,    /* the keyword, class, x, y, type and ligature component */
    SPLITS_MAX = 16,     /* of one line at once */
    SLIPS_MAX = 48
};

/* Offsets in the text. */
typedef struct line {
    uint32_t start, end, next;
    uint32_t first, last; /* without the blanks at either end */
} line;

typedef struct search {
    sfd_slip_finder *finder;
    gc_bytes text;
    uint32_t source;
} search;

static line line_at(gc_bytes text, uint32_t offset)
{
    const uint8_t *const data = text.data;
    line l = {.start = offset < text.size ? offset : (uint32_t)text.size};

    if (l.start > 0 && gc_u8(text, l.start) == '\n' && data[l.start - 1] == '\r')
        l.start--;
    l.end = (uint32_t)(sfd_find_line_end(data + l.start, data + text.size) - data);
    l.next = (uint32_t)(sfd_after_line_end(data + l.end, data + text.size) - data);
    while (l.start > 0 && !gc_is_line_end(data[l.start - 1]))
        l.start--;
    for (l.last = l.end; l.last > l.start && sfd_is_blank(data[l.last - 1]);)
        l.last--;
    for (l.first = l.start; l.first < l.last && sfd_is_blank(data[l.first]);)
        l.first++;
    return l;
}

/* These two pass over blank lines. At an end of the text they give an empty line. */
static line line_before(gc_bytes text, line l)
{
    while (l.start > 0) {
        l = line_at(text, l.start - 1);
        if (l.first < l.last)
            return l;
    }
    return (line){0};
}

static line line_after(gc_bytes text, line l)
{
    while (l.next < text.size) {
        l = line_at(text, l.next);
        if (l.first < l.last)
            return l;
    }
    return (line){l.next, l.next, l.next, l.next, l.next};
}

gc_span sfd_lines_around(gc_bytes text, gc_span span)
{
    const uint32_t start = line_before(text, line_at(text, span.offset)).start;
    const uint32_t end = line_after(text, line_at(text, span.offset + span.length)).next;
    return (gc_span){span.source, start, end - start};
}

static gc_bytes between(const search *s, uint32_t start, uint32_t end)
{
    return gc_slice(s->text, start, end - start);
}

static gc_edit edit_of(const search *s, uint32_t start, uint32_t end, gc_bytes text)
{
    return (gc_edit){.span = {s->source, start, end - start}, .text = text};
}

static void add(const search *s, sfd_slip slip)
{
    sfd_slip_finder *const finder = s->finder;

    for (uint32_t i = 0; i < finder->found.count; i++) {
        const sfd_slip *const other = &finder->found.items[i];
        if (other->kind == slip.kind &&
            memcmp(&other->repair.span, &slip.repair.span, sizeof(gc_span)) == 0)
            return;
    }
    if (finder->found.count < SLIPS_MAX)
        *GC_APPEND(finder->arena, finder->found) = slip;
}

static gc_bytes concatenated(const search *s, gc_bytes a, gc_bytes b, gc_bytes c)
{
    uint8_t *const all = gc_allocate(s->finder->arena, a.size + b.size + c.size + 1, 1);

    memcpy(all, a.data, a.size);
    memcpy(all + a.size, b.data, b.size);
    memcpy(all + a.size + b.size, c.data, c.size);
    return (gc_bytes){all, a.size + b.size + c.size};
}

static const sfd_keyword *keyword_named(const search *s, gc_bytes word, uint32_t scopes)
{
    return sfd_find_exact_keyword(s->finder->keywords, word, scopes);
}

/* The keyword that starts there, if it has its colon or else ends the line. */
static const sfd_keyword *statement_at(const search *s, line l, uint32_t at)
{
    const gc_bytes rest = between(s, at, l.last);
    const gc_bytes word = sfd_leading_word(gc_slice(rest, 0, KEYWORD_SIZE_MAX));
    const sfd_keyword *const keyword =
        keyword_named(s, word, IN_ANYTHING & ~(uint32_t)IN_INSTRUCTIONS);

    if (!keyword)
        return gc_is(rest, "EndTTInstrs") ? keyword_named(s, word, IN_INSTRUCTIONS) : NULL;
    return (keyword->size > keyword->word_size ? gc_u8(rest, word.size) == ':'
                                               : rest.size == word.size)
               ? keyword
               : NULL;
}

static bool is_continued(const search *s, line l)
{
    return l.first < l.last && s->text.data[l.last - 1] == '\\';
}

static void suggest_continued(const search *s, line l)
{
    if (!is_continued(s, l) || l.last == l.first + 1)
        return;
    /* In ASCII85 a backslash is a digit, and the surplus digit may be any other. */
    const gc_bytes kept = between(s, l.first, l.last - 1);
    const bool may_be_data = l.first == l.start && !memchr(kept.data, ' ', kept.size) &&
                             !keyword_named(s, sfd_leading_word(kept), IN_ANYTHING);
    add(s, (sfd_slip){SFD_CONTINUED,
                      .repair = edit_of(s, l.last - 1, l.next, between(s, l.last, l.next)),
                      .is_guess = may_be_data});
}

/* The size of the character there if it passes for a space or for nothing, else 0. */
static uint32_t odd_space_at(const search *s, uint32_t at, bool *has_width)
{
    if (s->text.data[at] < 0x80)
        return 0;
    const gc_character found = gc_character_at(s->text, at);
    const uint32_t code = found.code;

    *has_width =
        code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x3000;
    /* A lone A0 is Latin-1's no-break space, unless it is the tail of another character. */
    if (!found.is_valid && at > 0 && s->text.data[at - 1] >= 0x80)
        return 0;
    return *has_width || code == 0x200B || code == 0x2060 || code == 0xFEFF ? (uint32_t)found.size
                                                                            : 0;
}

/* The first alone comes before all together, as later ones may be part of a text. */
static void suggest_odd_spaces(const search *s, line l)
{
    uint8_t *plain = NULL;
    uint32_t first = 0, size = 0, kept = 0, end = 0;

    for (uint32_t at = l.start; at < l.end;) {
        bool has_width = false;
        const uint32_t odd = odd_space_at(s, at, &has_width);
        if (odd == 0) {
            if (plain)
                plain[size++] = s->text.data[at];
            at++;
            continue;
        }
        if (!plain) {
            first = at;
            plain = gc_allocate(s->finder->arena, l.end - at, 1);
            if (has_width && (sfd_is_blank(gc_u8(s->text, at + odd)) || at + odd == l.end) &&
                at > l.start && !sfd_is_blank(s->text.data[at - 1]))
                add(s,
                    (sfd_slip){SFD_ODD_SPACE, .repair = edit_of(s, at, at + odd, gc_bytes_of(""))});
            /* It takes in the byte before, to differ from the one above. */
            const uint32_t from = at > l.start ? at - 1 : at;
            add(s, (sfd_slip){SFD_ODD_SPACE,
                              .repair = edit_of(s, from, at + odd,
                                                concatenated(s, between(s, from, at),
                                                             gc_bytes_of(has_width ? " " : ""),
                                                             gc_bytes_of("")))});
        }
        if (has_width)
            plain[size++] = ' ';
        kept = size;
        end = at += odd;
    }
    if (plain)
        add(s,
            (sfd_slip){SFD_ODD_SPACE, .repair = edit_of(s, first, end, (gc_bytes){plain, kept})});
}

/* Breaks the line before the word that starts there, or before the next word. */
static void suggest_split(const search *s, line l, uint32_t at)
{
    static const char spaces[] = "        ";
    uint32_t gap = at;

    if (at <= l.first || at >= l.last || l.next == l.end)
        return;
    while (sfd_is_blank(s->text.data[gap - 1]))
        gap--;
    while (sfd_is_blank(s->text.data[at]))
        at++;
    const sfd_margins margins =
        sfd_usual_margins(between(s, l.start, gap), at - gap, between(s, at, l.last));
    const gc_bytes text =
        concatenated(s, gc_slice(gc_bytes_of(spaces), 0, margins.trailing),
                     between(s, l.end, l.next), gc_slice(gc_bytes_of(spaces), 0, margins.indent));
    add(s, (sfd_slip){SFD_JOINED, .repair = edit_of(s, gap, at, text)});
}

/* Makes one more slip of the splits that were found from that index on, which are in order. */
static void suggest_all_splits(const search *s, uint32_t first)
{
    const sfd_slip *const splits = s->finder->found.items + first;
    const uint32_t count = s->finder->found.count - first;
    gc_edit all = splits[0].repair;

    for (uint32_t i = 1; i < count; i++) {
        const gc_edit *const next = &splits[i].repair;
        const gc_bytes kept = between(s, all.span.offset + all.span.length, next->span.offset);
        all.text = concatenated(s, all.text, kept, next->text);
        all.span = sfd_span_through(all.span, next->span);
    }
    add(s, (sfd_slip){SFD_JOINED, .repair = all});
}

/* A keyword that is neither quoted nor a part of the line's own; or one behind an end marker. */
static void suggest_splits_at_keywords(const search *s, line l)
{
    const gc_bytes word = sfd_leading_word(between(s, l.first, l.last));
    const bool is_known = keyword_named(s, word, IN_ANYTHING) != NULL;
    const uint32_t known = s->finder->found.count;
    bool is_quoted = false;

    for (uint32_t at = l.first + (is_known ? (uint32_t)word.size : 1); at < l.last; at++) {
        const uint8_t byte = s->text.data[at];
        is_quoted ^= byte == '"';
        if (!is_quoted && byte >= 'A' && byte <= 'Z' && statement_at(s, l, at)) {
            suggest_split(s, l, at);
        }
    }
    if (s->finder->found.count >= known + 2 && s->finder->found.count <= known + SPLITS_MAX)
        suggest_all_splits(s, known);
}

/* Where the text ends that the number there counts; 0 if no number stands there. */
static uint32_t end_of_counted(const search *s, line l, uint32_t at)
{
    const uint32_t start = at;
    uint64_t length = 0;

    for (; at < l.last && gc_is_digit(s->text.data[at]) && length <= UINT32_MAX; at++)
        length = length * 10 + (s->text.data[at] - '0');
    const uint64_t end = at + (length > 0 ? 1 + length : 0);
    return at > start && (at == l.last || s->text.data[at] == ' ') && end <= s->text.size
               ? (uint32_t)end
               : 0;
}

static bool has_number(gc_bytes text)
{
    for (size_t i = 0; i < text.size; i++)
        if (gc_is_digit(text.data[i]) && (i == 0 || text.data[i - 1] == ' '))
            return true;
    return false;
}

/* A quoted string is one word. */
static uint32_t count_words(gc_bytes text)
{
    uint32_t words = 1;
    bool is_quoted = false;

    for (size_t i = 1; i < text.size; i++) {
        words += !is_quoted && sfd_is_blank(text.data[i - 1]) && !sfd_is_blank(text.data[i]);
        is_quoted ^= text.data[i] == '"';
    }
    return words;
}

static void suggest_join(const search *s, line first, line second)
{
    const bool has_gap = first.last < first.end || second.start < second.first;
    const bool lacks_value = s->text.data[first.end - 1] == ':';
    sfd_slip slip = {SFD_WRAPPED, .repair = edit_of(s, first.end, second.start,
                                                    gc_bytes_of(has_gap ? "" : " "))};

    /* FontForge writes an anchor both with and without a point's number at its end. */
    slip.is_guess = gc_starts_with(between(s, first.first, first.last), "AnchorPoint:") &&
                    count_words(between(s, first.first, first.last)) >= ANCHOR_WORDS &&
                    count_words(between(s, second.first, second.last)) == 1;
    if (!lacks_value)
        slip.control = edit_of(s, first.last, second.end, gc_bytes_of(" zqx"));
    add(s, slip);
}

/* A length that ends inside its line, or at the end of the next, shows where the break was. */
static void suggest_by_length(const search *s, line l, uint32_t at, sfd_slip_reach reach)
{
    const uint32_t end = end_of_counted(s, l, at);

    if (end == 0 || end == l.last)
        return;
    if (end < l.last) {
        const uint32_t known = s->finder->found.count;
        if (reach == SFD_POSSIBLE_NEARBY || has_number(between(s, end, l.last)))
            suggest_split(s, l, end);
        if (s->finder->found.count > known)
            s->finder->found.items[known].is_faint = true;
        return;
    }
    const line next = line_after(s->text, l);
    if (next.start != l.next || next.first == next.last)
        return;
    const uint32_t unbroken = next.last - (l.next - l.end);
    if (end == unbroken)
        add(s, (sfd_slip){l.last < l.end || next.start < next.first ? SFD_WRAPPED : SFD_BROKEN_WORD,
                          .repair = edit_of(s, l.end, l.next, gc_bytes_of("")), .is_faint = true});
    else if (end == unbroken + 1)
        add(s, (sfd_slip){SFD_WRAPPED, .repair = edit_of(s, l.end, l.next, gc_bytes_of(" ")),
                          .is_faint = true});
}

/* Between two letters, only where one side is a keyword. */
static void suggest_splits_in_word(const search *s, line l, uint32_t start)
{
    uint32_t end = start;

    while (end < l.last && !sfd_is_blank(s->text.data[end]))
        end++;
    suggest_split(s, l, start);
    for (uint32_t at = start + 1; at < end && at - start <= SPLIT_WORD_MAX; at++)
        if (!sfd_is_letter(s->text.data[at - 1]) || !sfd_is_letter(s->text.data[at]) ||
            keyword_named(s, between(s, start, at), IN_ANYTHING) ||
            keyword_named(s, sfd_leading_word(between(s, at, end)), IN_ANYTHING))
            suggest_split(s, l, at);
    suggest_split(s, l, end);
}

static uint32_t start_of_word(const search *s, line l, uint32_t at)
{
    while (at > l.first && !sfd_is_blank(s->text.data[at - 1]))
        at--;
    return at;
}

/* The reader stumbles at the second line's first word, or just after it if that ran on. */
static void suggest_splits_at_fault(const search *s, line l, uint32_t at)
{
    uint32_t start = start_of_word(s, l, at < l.last ? at : l.last);

    suggest_split(s, l, at);
    suggest_splits_in_word(s, l, start);
    while (start > l.first && sfd_is_blank(s->text.data[start - 1]))
        start--;
    if (start > l.first)
        suggest_splits_in_word(s, l, start_of_word(s, l, start));
}

static void suggest_swap(const search *s, line first, line second)
{
    const line before = line_before(s->text, first);
    const gc_bytes line_end = between(s, first.end, first.next);
    const gc_bytes one = between(s, first.start, first.end);
    const gc_bytes other = between(s, second.start, second.end);

    /* A swap would change which line a backslash takes in. */
    if (gc_equal(one, other) || is_continued(s, before) || is_continued(s, first) ||
        is_continued(s, second))
        return;
    sfd_slip slip = {SFD_SWAPPED, .repair = edit_of(s, first.start, second.end,
                                                    concatenated(s, other, line_end, one))};
    /* A point that has slid out of its outline may belong further up. */
    if (gc_is(one, "EndSplineSet"))
        slip.control =
            edit_of(s, before.start, second.end,
                    concatenated(s, other, line_end, between(s, before.start, first.end)));
    /* A PostScript subroutine takes any text. */
    else if (gc_is(one, "EndMMSubroutine"))
        slip.is_guess = true;
    /* A lone number may be junk that happens to fit where a count is allowed. */
    else if (gc_is_digit(s->text.data[second.first]) &&
             count_words(between(s, second.first, second.last)) == 1)
        slip.control = edit_of(s, first.end, second.end, gc_bytes_of(""));
    add(s, slip);
}

static void suggest_for_neighbours(const search *s, line first, line second)
{
    if (first.first == first.last || second.first == second.last || first.next != second.start)
        return;
    if (!statement_at(s, second, second.first)) {
        suggest_join(s, first, second);
        if (first.last == first.end && second.first == second.start)
            add(s, (sfd_slip){SFD_BROKEN_WORD,
                              .repair = edit_of(s, first.end, first.next, gc_bytes_of("")),
                              .is_guess = true});
    }
    suggest_swap(s, first, second);
}

/*
 * Not a doubled number, as equal numbers follow each other too often to show which is the surplus.
 * And only the end markers of a header's blocks, whose lines make no sense outside them.
 */
static void suggest_surplus(const search *s, line before, line l)
{
    const uint32_t scopes = IN_CONTEXT | IN_MACHINE | IN_PRIVATE | IN_SHORT_TABLE | IN_BINARY_TABLE;
    const sfd_keyword *const keyword = statement_at(s, l, l.first);
    const uint8_t first = gc_u8(s->text, l.first);
    const gc_edit removal = edit_of(s, l.start, l.next, gc_bytes_of(""));

    if ((sfd_is_letter(first) || first == '"') && before.next == l.start &&
        gc_equal(between(s, before.start, before.next), between(s, l.start, l.next)))
        add(s, (sfd_slip){SFD_DOUBLED, .repair = removal, .is_faint = true});
    else if (keyword && (keyword->flags & ENDS) && (keyword->scopes & scopes))
        add(s, (sfd_slip){SFD_LEFT_OVER, .repair = removal, .is_faint = true});
}

void sfd_find_slips(sfd_slip_finder *finder, gc_bytes text, gc_span place, sfd_slip_reach reach)
{
    const search s = {finder, text, place.source};
    line window[WINDOW_SIZE];

    if (!finder->keywords) {
        finder->keywords = gc_allocate(finder->arena, 1, sizeof *finder->keywords);
        sfd_index_keywords(finder->keywords);
    }
    const line own = window[LINES_BEFORE] = line_at(text, place.offset);
    for (size_t i = LINES_BEFORE; i-- > 0;)
        window[i] = line_before(text, window[i + 1]);
    window[LINES_BEFORE + 1] = line_after(text, own);
    finder->bytes_scanned += window[WINDOW_SIZE - 1].next - window[0].start;

    for (size_t i = WINDOW_SIZE; i-- > 0;) {
        if (reach != SFD_EVIDENT_ON_LINE || i == LINES_BEFORE || i == LINES_BEFORE - 1)
            suggest_continued(&s, window[i]);
        if (reach != SFD_EVIDENT_ON_LINE || i == LINES_BEFORE) {
            suggest_odd_spaces(&s, window[i]);
            suggest_splits_at_keywords(&s, window[i]);
        }
    }
    if (reach == SFD_EVIDENT_ON_LINE)
        return;
    suggest_surplus(&s, window[LINES_BEFORE - 1], own);
    if (place.offset >= own.first)
        suggest_by_length(&s, own, place.offset, reach);
    if (reach != SFD_POSSIBLE_NEARBY)
        return;
    for (size_t i = 0; i + 1 < WINDOW_SIZE; i++)
        suggest_for_neighbours(&s, window[i], window[i + 1]);
    suggest_splits_at_fault(&s, own, place.offset);
}

bool sfd_may_explain(sfd_slip_kind kind, gc_rule_id rule)
{
    switch (rule) {
    case RULE_SFD_MERGE_MARKER:
    case RULE_SFD_NUL_BYTES:
        return false;
    /* A line that is moved in front of its bound escapes it, and is as wrong as before. */
    case RULE_SFD_LAYER_COUNT:
    case RULE_SFD_LAYER_RANGE:
    case RULE_SFD_INDEX_RANGE:
        return kind != SFD_SWAPPED;
    default:
        return kind != SFD_LEFT_OVER || rule == RULE_SFD_KEYWORD_MISPLACED;
    }
}

static const struct {
    const char *remedy;
    gc_effect effect;
} kinds[] = {
    [SFD_CONTINUED] = {"Remove the backslash that joins two lines here.",
                       {GC_DELETES, {"backslash", "backslashes"}, .count = 1}},
    [SFD_ODD_SPACE] = {"A no-break space or the like stands here. Use plain spaces.",
                       {GC_CHANGES, {"line's spaces", "lines' spaces"}, .count = 1}},
    [SFD_JOINED] = {"Two lines have run together here. Put the line break back.",
                    {GC_ADDS, GC_NOUN("line break"), .count = 1}},
    [SFD_WRAPPED] = {"A line has been wrapped here. Join its two parts with a space.",
                     {GC_DELETES, GC_NOUN("line break"), .count = 1}},
    [SFD_BROKEN_WORD] = {"A line has been broken inside a word here. Join its two parts.",
                         {GC_DELETES, GC_NOUN("line break"), .count = 1}},
    [SFD_SWAPPED] = {"Two lines are in the wrong order here. Swap them.",
                     {GC_CHANGES, {"line's place", "lines' places"}, .count = 2}},
    [SFD_LEFT_OVER] = {"This end marker ends nothing. Remove it.",
                       {GC_DELETES, GC_NOUN("end marker"), .count = 1}},
    [SFD_DOUBLED] = {"This line stands here twice. Remove one.",
                     {GC_DELETES, GC_NOUN("line"), .count = 1}},
};

const char *sfd_slip_remedy(sfd_slip_kind kind)
{
    return kinds[kind].remedy;
}

gc_effect sfd_slip_effect(sfd_slip_kind kind)
{
    return kinds[kind].effect;
}
