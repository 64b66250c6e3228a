#include "sfd/syntax/blocks.h"

#include "sfd/syntax/lists.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"
#include "sfd/text/words.h"

void sfd_init_syntax(sfd_syntax *s, sfd_scanner *in)
{
    s->in = in;
    s->log = in->log;
    s->sightings = gc_allocate(in->arena, sfd_keyword_count, sizeof *s->sightings);
    s->followers = gc_allocate(in->arena, sfd_keyword_count, sizeof *s->followers);
    s->expected = s->followers;
    sfd_index_keywords(&s->keywords);
}

void sfd_start_file(sfd_syntax *s)
{
    s->keyword = NULL;
    s->keyword_span = (gc_span){0};
    if (s->in->builder)
        sfd_begin_tree_file(s->in->builder, s->in->file.source,
                            s->log->list->sources.items[s->in->file.source].bytes, 0);
}

/* Points and instructions are left as spans, and so is all of an undo history. */
void sfd_begin_line_node(const sfd_syntax *s)
{
    sfd_builder *const builder = s->in->builder;

    if (!builder || s->in->is_old_state)
        return;
    /* Instructions are spelt like keywords, but are the data of their block. */
    const bool is_data =
        !s->keyword || ((s->keyword->scopes & IN_INSTRUCTIONS) && !(s->keyword->flags & ENDS));
    const uint32_t parent = s->block ? s->block->node : builder->open.items[0];
    const uint32_t offset = sfd_line_span(s->in).offset;
    const sfd_scope scope = s->block && is_data ? s->block->scope : IN_NOTHING;

    if (scope == IN_OUTLINE || scope == IN_INSTRUCTIONS)
        sfd_begin_run(builder, parent,
                      scope == IN_OUTLINE ? SFD_NODE_POINTS : SFD_NODE_INSTRUCTIONS, offset);
    else
        sfd_begin_statement(builder, parent, offset);
}

void sfd_note_skipped_lines(const sfd_syntax *s, sfd_node_type type, const uint8_t *start)
{
    if (s->in->builder && s->in->cursor.next != start)
        sfd_begin_run(s->in->builder, s->block->node, type, (uint32_t)(start - s->in->file.start));
}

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

gc_bytes sfd_leading_word(gc_bytes text)
{
    return leading_word(text);
}

static __attribute__((noinline)) gc_bytes match_any_word(sfd_syntax *s)
{
    const gc_bytes word = leading_word(sfd_rest(s->in));
    const sfd_keyword *keyword = sfd_find_exact_keyword(&s->keywords, word, s->block->scope);

    s->keyword_is_exact = keyword != NULL;
    if (!keyword && word.size > 0)
        keyword = sfd_find_keyword(&s->keywords, word, s->block->scope);
    s->keyword = keyword;
    s->in->field = keyword ? keyword->name : NULL;
    return word;
}

SFD_HOT_INLINE bool try_keyword(sfd_syntax *s, gc_bytes word, uint16_t index)
{
    const sfd_keyword *const keyword = &sfd_keywords[index];
    const uint64_t same = sfd_same_bits(word.data, (const uint8_t *)keyword->name);

    if (sfd_lowest(~same) < keyword->word_size || keyword->word_size != word.size ||
        !(keyword->scopes & s->block->scope))
        return false;
    *s->expected = index;
    sfd_set_exact_keyword(s, index);
    return true;
}

/* Most lines start with a short keyword that is spelt exactly, whose end takes no loop to find. */
gc_bytes sfd_match_keyword(sfd_syntax *s)
{
    sfd_scanner *const in = s->in;

    if (in->cursor.at == in->cursor.end || !sfd_can_load(in, in->cursor.at, SFD_LANES) ||
        in->reads_in_full)
        return match_any_word(s);
    const sfd_lanes text = sfd_load_lanes(in->cursor.at);
    const sfd_lanes in_word = sfd_in_range(text | 0x20, 'a', 'z') | sfd_in_range(text, '0', '9') |
                              (sfd_lanes)(text == '_');
    const gc_bytes word = {in->cursor.at, sfd_lowest(~sfd_lane_bits(in_word))};
    if (word.size == 0 || word.size == SFD_LANES)
        return match_any_word(s);

    if (try_keyword(s, word, *s->expected))
        return word;
    for (uint32_t slot = sfd_first_slot(word); s->keywords.slots[slot] != 0;
         slot = (slot + 1) % SFD_KEYWORD_SLOTS)
        if (try_keyword(s, word, (uint16_t)(s->keywords.slots[slot] - 1)))
            return word;
    return match_any_word(s);
}

static bool takes_colon(const sfd_keyword *keyword)
{
    return keyword->size != keyword->word_size;
}

bool sfd_is_punctuated(const sfd_syntax *s, const sfd_keyword *keyword)
{
    const gc_bytes text = sfd_rest(s->in);
    return takes_colon(keyword) ? gc_u8(text, keyword->size - 1U) == ':'
                                : text.size == keyword->size;
}

const sfd_keyword *sfd_exact_keyword(const sfd_syntax *s, uint32_t scopes)
{
    const sfd_keyword *const keyword =
        sfd_find_exact_keyword(&s->keywords, sfd_leading_word(sfd_rest(s->in)), scopes);
    return keyword && sfd_is_punctuated(s, keyword) ? keyword : NULL;
}

bool sfd_is_single_line(const sfd_syntax *s)
{
    const uint8_t *at = s->in->cursor.next;
    const uint8_t *const end = s->in->file.end;

    while (at < end && (sfd_is_blank(*at) || gc_is_line_end(*at)))
        at++;
    const gc_bytes word = leading_word((gc_bytes){at, (size_t)(end - at)});
    return s->block && s->block->scope != IN_PRIVATE && s->in->cursor.join_count == 0 &&
           sfd_find_exact_keyword(&s->keywords, word, s->block->scope);
}

void sfd_open_block(sfd_syntax *s, sfd_block *block)
{
    block->outer = s->block;
    block->outer_scopes = s->block ? sfd_open_scopes(s) : 0;
    block->serial = ++s->blocks_opened;
    block->opened = s->keyword_span;
    block->node = s->in->builder ? sfd_open_statement(s->in->builder) : 0;
    block->is_over = false;
    s->block = block;
}

void sfd_hold_as_opening(sfd_syntax *s)
{
    s->keyword_span = sfd_line_span(s->in);
    sfd_hold_line(s->in);
}

/* Whether the line's keyword is the one at that place. */
static bool is_at(const sfd_syntax *s, gc_span place)
{
    return place.length > 0 && place.source == s->keyword_span.source &&
           place.offset == s->keyword_span.offset;
}

static SFD_RARE void check_letter_case(sfd_syntax *s, gc_bytes word)
{
    const gc_bytes right = sfd_keyword_word(s->keyword);
    if (gc_equal(word, right))
        return;
    const bool required = (s->keyword->flags & EXACT) != 0 || is_at(s, s->case_matters);
    gc_diagnostic *const diagnostic =
        sfd_report(s->log, required ? RULE_SFD_KEYWORD_CASE_REQUIRED : RULE_SFD_KEYWORD_CASE,
                   s->keyword_span, "\"%.*s\" %s be written \"%.*s\"", GC_QUOTE(word),
                   required ? "must" : "should", GC_QUOTE(right));
    gc_add_subject_name(s->log->list, diagnostic, word);
    gc_add_subject_name(s->log->list, diagnostic, right);
    gc_add_edit(s->log->list, diagnostic, GC_FIX_SAFE, s->keyword_span, right);
}

/* Losing one of these loses nothing of the font. */
static bool is_editor_state(const sfd_syntax *s)
{
    static const char *const others[] = {"Flags:", "Colour:"};

    for (size_t i = 0; i < GC_COUNT(others); i++)
        if (strcmp(s->keyword->name, others[i]) == 0)
            return true;
    return (s->keyword->flags & EDITOR) || (s->block && s->block->scope == IN_UNDO);
}

/* FontForge reads a keyword as a word, which a blank or a bracket ends; in an outline by letters.
 */
static SFD_RARE void check_gap_after_colon(sfd_syntax *s)
{
    const uint8_t *const next = s->in->cursor.at;

    if ((s->keyword->scopes & IN_OUTLINE) || *next == '\0' || strchr("\t[]{}<%", *next))
        return;
    /* After another fault, this may be ASCII85 that only looks like a keyword. */
    if (s->log->last_error_is_unsuppressed && (s->in->follows_failure || is_at(s, s->doubted)))
        return;
    if (!is_editor_state(s)) {
        sfd_require_gap(s->in, (s->keyword->scopes & IN_CHARS)
                                   ? "loses this glyph and every later one"
                                   : "skips the line");
        return;
    }
    gc_diagnostic *const diagnostic =
        sfd_report(s->log, RULE_SFD_KEYWORD_UNKNOWN, s->keyword_span,
                   "without a space after its colon, FontForge does not know %s", s->keyword->name);
    gc_add_subject_name(s->log->list, diagnostic, sfd_keyword_word(s->keyword));
    gc_set_remedy(diagnostic, "Put a space after the colon.");
    gc_add_edit(s->log->list, diagnostic, GC_FIX_SAFE, sfd_span(s->in, next, next),
                gc_bytes_of(" "));
}

static SFD_RARE void report_missing_colon(sfd_syntax *s, gc_bytes word)
{
    gc_diagnostic *const diagnostic =
        sfd_report(s->log, RULE_SFD_SYNTAX, s->keyword_span, "expected a colon right after %.*s",
                   GC_QUOTE(word));
    if (!sfd_more(s->in))
        sfd_fail_quietly(s->in);
    const uint8_t *const after = word.data + word.size;
    if (sfd_peek(s->in) == ':')
        sfd_delete_span(s->log->list, diagnostic, GC_FIX_SAFE,
                        sfd_span(s->in, after, s->in->cursor.at++));
}

static void take_colon(sfd_syntax *s, gc_bytes word)
{
    if (gc_u8(sfd_rest(s->in), 0) != ':')
        report_missing_colon(s, word);
    else if (++s->in->cursor.at < s->in->cursor.end && *s->in->cursor.at != ' ')
        check_gap_after_colon(s);
}

static SFD_RARE void report_repeat(sfd_syntax *s, gc_span earlier)
{
    if (s->block->scope != IN_UNDO &&
        sfd_report_repeated_list(s->in, s->keyword, earlier, s->keyword_span))
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(s->log, RULE_SFD_KEYWORD_REPEATED, s->keyword_span, "%.*s is given twice",
                   GC_QUOTE(sfd_keyword_word(s->keyword)));
    sfd_relate(s->log->list, diagnostic, earlier, "it is also given here");
    sfd_identify_repeat(s->log->list, diagnostic, sfd_keyword_word(s->keyword), earlier);
    /* Fore and Back say whose the lines after them are. */
    if (diagnostic && takes_colon(s->keyword) && sfd_is_single_line(s))
        sfd_delete_if_repeated(s->log->list, diagnostic, earlier, s->keyword_span);
}

static void check_repeat(sfd_syntax *s)
{
    sfd_sighting *const last = &s->sightings[s->keyword - sfd_keywords];

    if (last->block == s->block->serial)
        report_repeat(s, last->span);
    *last = (sfd_sighting){s->block->serial, s->keyword_span};
}

static void check_indentation(sfd_syntax *s, gc_bytes word)
{
    const gc_span gap = sfd_gap_before(s->in, word.data);

    if (gap.length == 0)
        return;
    gc_diagnostic *const diagnostic =
        sfd_report(s->log, RULE_SFD_SPACING, gap,
                   "%.*s may not be indented; FontForge misreads the program", GC_QUOTE(word));
    gc_add_subject_name(s->log->list, diagnostic, word);
    gc_add_edit(s->log->list, diagnostic, GC_FIX_SAFE, gap, gc_bytes_of(""));
}

static bool check_generation(sfd_syntax *s)
{
    const sfd_generation own = (s->keyword->flags & OLD) ? SFD_VERSION_1 : SFD_LATER;
    if (s->version.generation == SFD_EITHER)
        return true;
    if (s->version.generation == own) {
        s->version.is_confirmed = true;
        return true;
    }

    gc_diagnostic *const diagnostic = sfd_report(
        s->log, RULE_SFD_KEYWORD_VERSION, s->keyword_span, "%.*s %s",
        GC_QUOTE(sfd_keyword_word(s->keyword)),
        own == SFD_VERSION_1 ? "belongs to version 1, but this file is of a later version"
                             : "came with version 2, but this file is of version 1");
    sfd_relate(s->log->list, diagnostic, s->version.span, "the version is given here");
    if (!s->version.is_confirmed && s->block->scope == IN_HEADER) {
        /* Nothing has agreed with the first line, so that is the fault, and a single one. */
        if (s->log->last_error_is_unsuppressed)
            s->version.generation = SFD_EITHER;
        s->version.has_bare_outlines = true;
    }
    return s->block->scope == IN_HEADER;
}

static void emit_keyword(const sfd_syntax *s, gc_bytes word)
{
    const sfd_fields fields = s->keyword->fields;
    const sfd_fields values = (s->keyword->flags & LIST) ? NULL : fields + (fields[1] != NULL);
    const uint8_t *const end = s->in->failed ? word.data + word.size : s->in->cursor.at;

    sfd_name_statement(s->in->builder, s->keyword, fields[0], values);
    sfd_add_sign(s->in->builder, sfd_span(s->in, word.data, end));
}

bool sfd_take_keyword(sfd_syntax *s)
{
    const sfd_keyword *const keyword = s->keyword;
    const gc_bytes word = {s->in->cursor.at, sfd_keyword_word(keyword).size};

    s->in->cursor.at += word.size;
    s->keyword_span = sfd_span(s->in, word.data, s->in->cursor.at);
    if (!s->keyword_is_exact)
        check_letter_case(s, word);
    if (takes_colon(keyword))
        take_colon(s, word);
    if (keyword->flags & FLUSH)
        check_indentation(s, word);
    if (!(keyword->flags & (MANY | ENDS)))
        check_repeat(s);
    const bool fits_header = !(keyword->flags & (OLD | NEW)) || check_generation(s);
    if (SFD_BUILDS_TREE(s->in))
        emit_keyword(s, word);
    return fits_header;
}
