/* TrueType programs as text: spelt and counted, never run. Spec: "TtTable", "TtInstrs". */
#include <inttypes.h>

#include "sfd/sections/readers.h"
#include "sfd/sections/walk.h"
#include "sfd/text/plain_instructions.h"
#include "sfd/text/spacing.h"

/* The latest instruction, and the numbers after it. */
typedef struct push {
    gc_span span;
    int64_t expected, found;
    bool of_words;
    bool awaits_count;
    bool is_unknown; /* it had a fault, so any number of operands will do */
} push;

static bool is_one_of(gc_bytes word, const char *choices, size_t size)
{
    for (size_t at = 0; at < size;) {
        size_t end = at;
        while (end < size && choices[end] != '|')
            end++;
        if (gc_equal_folded(word, (gc_bytes){(const uint8_t *)choices + at, end - at}))
            return true;
        at = end + 1;
    }
    return false;
}

/* The comma-separated text must take from the groups in order, and end with the last. */
static bool fits_modifiers(gc_bytes text, const char *groups)
{
    for (;;) {
        size_t size = 0;
        while (groups[size] != ',' && groups[size] != '\0')
            size++;
        if (groups[size] == '\0')
            return is_one_of(text, groups, size);
        if (gc_u8(text, size) == ',' && is_one_of(gc_slice(text, 0, size), groups, size))
            text = gc_slice(text, size + 1, SIZE_MAX);
        groups += size + 1;
    }
}

static bool is_binary(gc_bytes text)
{
    enum {
        MODIFIER_BITS_MAX = 5
    };
    for (size_t i = 0; i < text.size; i++)
        if (text.data[i] != '0' && text.data[i] != '1')
            return false;
    return text.size > 0 && text.size <= MODIFIER_BITS_MAX;
}

static void read_modifiers(const sfd_reader *r, const sfd_keyword *instruction)
{
    const gc_bytes text = sfd_rest(r->in);
    const gc_bytes inside = gc_slice(text, 1, text.size > 2 ? text.size - 2 : 0);
    const bool has_brackets = gc_u8(text, 0) == '[' && gc_u8(text, text.size - 1) == ']';

    if (instruction->form[0] == '\0' && gc_u8(text, 0) != '[')
        return;
    sfd_drop_line(r->in);
    if (instruction->form[0] != '\0' && has_brackets &&
        (fits_modifiers(inside, instruction->form) || is_binary(inside)))
        return;
    gc_diagnostic *const diagnostic =
        sfd_fail(r->in, RULE_SFD_INSTRUCTION_UNKNOWN, sfd_line_span(r->in),
                 "%s takes %s%s%s, but found \"%.*s\"", instruction->name,
                 instruction->form[0] ? "[" : "no modifiers", instruction->form,
                 instruction->form[0] ? "]" : "", GC_QUOTE(text));
    gc_add_subject_name(r->list, diagnostic, text);
}

/* FontForge writes an opcode that has no name as its family and two hexadecimal digits. */
static bool is_unnamed_opcode(gc_bytes line)
{
    static const char *const families[] = {"Unknown", "MDRP", "MIRP"};

    for (size_t i = 0; i < GC_COUNT(families); i++) {
        const size_t size = strlen(families[i]);
        if (!gc_starts_with(line, families[i]) || line.size != size + 2)
            continue;
        const char digits[] = {(char)gc_lower(line.data[size]), (char)gc_lower(line.data[size + 1]),
                               0};
        return strspn(digits, "0123456789abcdef") == 2;
    }
    return false;
}

static void report_unknown(const sfd_reader *r)
{
    const gc_bytes word = sfd_leading_word(sfd_rest(r->in));
    const gc_bytes line = sfd_text(r->in);
    const sfd_keyword *const nearest = gc_would_keep(r->list, RULE_SFD_INSTRUCTION_UNKNOWN)
                                           ? sfd_nearest_keyword(word, IN_INSTRUCTIONS)
                                           : NULL;

    gc_diagnostic *const diagnostic = sfd_fail(r->in, RULE_SFD_INSTRUCTION_UNKNOWN, r->in->token,
                                               "unknown instruction \"%.*s\"", GC_QUOTE(line));
    gc_add_subject_name(r->list, diagnostic, line);
    if (!nearest)
        return;
    gc_set_suggestion(r->list, diagnostic, sfd_keyword_word(nearest));
    gc_add_edit(r->list, diagnostic, GC_FIX_UNSAFE,
                sfd_span(r->in, word.data, word.data + word.size), sfd_keyword_word(nearest));
}

static void end_push(const sfd_reader *r, const push *latest)
{
    if (latest->is_unknown || sfd_is_cut(r))
        return;
    if (latest->awaits_count)
        sfd_report(r->log, RULE_SFD_INSTRUCTION_OPERANDS, latest->span,
                   "expected the number of operands after this push");
    else if (latest->found < latest->expected)
        sfd_relate(r->list,
                   sfd_report(r->log, RULE_SFD_INSTRUCTION_OPERANDS, latest->span,
                              "too few operands for this push: expected %" PRId64
                              ", found %" PRId64,
                              latest->expected, latest->found),
                   sfd_line_span(r->in), "the operands end before this");
}

static void read_operand(const sfd_reader *r, push *latest)
{
    const bool is_wide =
        latest->is_unknown || latest->found >= latest->expected || latest->of_words;

    if (latest->awaits_count) {
        latest->awaits_count = false;
        latest->expected = sfd_integer(r->in, 0, UINT8_MAX);
        latest->is_unknown = r->in->failed;
        return;
    }
    sfd_integer(r->in, is_wide ? INT16_MIN : 0, is_wide ? UINT16_MAX : UINT8_MAX);
    if (++latest->found <= latest->expected || latest->is_unknown)
        return;
    gc_diagnostic *const diagnostic = sfd_fail(
        r->in, RULE_SFD_INSTRUCTION_OPERANDS, r->in->token,
        "too many operands for the instruction before this: expected %" PRId64, latest->expected);
    sfd_relate(r->list, diagnostic, latest->span, "that instruction is here");
    latest->is_unknown = true;
}

/* Gives the push that the instruction is, which for most has no operands. */
SFD_HOT_INLINE push note_instruction(const sfd_reader *r, size_t keyword, gc_span line)
{
    const uint32_t argument = r->handlers[keyword].argument;
    push latest = {.span = line};

    if (argument < SFD_FIRST_FLOW) {
        const char *const name = sfd_keywords[keyword].name;
        latest.awaits_count = argument == SFD_COUNTED_PUSH;
        latest.expected = latest.awaits_count ? 0 : argument;
        latest.of_words = argument > 0 && name[strlen("PUSH") + latest.awaits_count] == 'W';
    } else if (!r->at->in_history) {
        *SFD_NOTE(r, flow) = (sfd_flow){line, (sfd_flow_kind)(argument - SFD_FIRST_FLOW)};
    }
    return latest;
}

SFD_HOT_INLINE bool take_plain_operand(push *latest, int32_t value)
{
    if (value < 0 || value > (latest->of_words && !latest->awaits_count ? UINT16_MAX : UINT8_MAX))
        return false;
    if (latest->awaits_count) {
        latest->awaits_count = false;
        latest->expected = value;
    } else {
        latest->found++;
    }
    return true;
}

/* Passes over plain operands, and instructions that were met before. Gives the number of those. */
static uint32_t skip_plain_lines(const sfd_reader *r, push *before)
{
    const sfd_file file = r->in->file;
    sfd_known_lines *const known = *r->instructions;
    const uint8_t *at = r->in->cursor.next;
    push latest = *before;
    uint32_t instructions = 0;

    for (gc_bytes line; (line = sfd_short_line(&file, at)).size > 0;
         at = sfd_after_short_line(line)) {
        if (latest.awaits_count || latest.found < latest.expected) {
            if (*at != ' ' || !take_plain_operand(&latest, sfd_plain_operand(line)))
                break;
            continue;
        }
        const sfd_known_line *const same = sfd_recall_line(known, line);
        if (!same)
            break;
        latest = note_instruction(
            r, same->meaning,
            (gc_span){file.source, (uint32_t)(at - file.start), (uint32_t)line.size});
        instructions++;
    }
    const uint8_t *const start = r->in->cursor.next;
    r->in->cursor.next = at;
    if (SFD_BUILDS_TREE(r->in))
        sfd_note_skipped_lines(r->syntax, SFD_NODE_INSTRUCTIONS, start);
    *before = latest;
    return instructions;
}

static void learn_instruction(const sfd_reader *r, gc_span span)
{
    const gc_bytes line = sfd_short_line(&r->in->file, r->in->file.start + span.offset);

    if (r->syntax->keyword_is_exact && sfd_end_line(r->in) && line.size == span.length &&
        !sfd_is_blank(line.data[0]))
        sfd_learn_line(*r->instructions, line, (uint16_t)(r->syntax->keyword - sfd_keywords));
}

static push read_instruction(const sfd_reader *r)
{
    const sfd_keyword *const instruction = r->syntax->keyword;
    push latest = {.span = sfd_line_span(r->in)};

    if (instruction) {
        sfd_take_keyword(r->syntax);
        read_modifiers(r, instruction);
        sfd_forbid_trailing_tab(r->in);
        latest = note_instruction(r, (size_t)(instruction - sfd_keywords), latest.span);
        learn_instruction(r, latest.span);
    } else if (is_unnamed_opcode(sfd_rest(r->in))) {
        sfd_drop_line(r->in);
    } else {
        report_unknown(r);
    }
    latest.is_unknown = !sfd_end_line(r->in);
    return latest;
}

void sfd_read_instructions(const sfd_reader *r)
{
    sfd_block block = {.scope = IN_INSTRUCTIONS, .end = "EndTTInstrs"};
    push latest = {0};
    bool after_junk = false;
    const uint32_t errors = r->log->errors;
    sfd_program program = {.span = r->syntax->keyword_span,
                           .glyph = r->at->glyph,
                           .flow.first = r->at->face->flow.count};

    sfd_open_block(r->syntax, &block);
    if (!*r->instructions)
        *r->instructions = gc_allocate(r->arena, 1, sizeof(sfd_known_lines));
    for (;;) {
        if (!r->in->reads_in_full && !latest.is_unknown && !after_junk &&
            !r->recovery->is_in_panic_mode && !r->in->cursor.held && !block.is_over &&
            sfd_end_line(r->in))
            program.instructions += skip_plain_lines(r, &latest);
        if (!sfd_block_line(r))
            break;
        if (sfd_next_is_number(r->in)) {
            read_operand(r, &latest);
            continue;
        }
        /* A line that is no instruction may be an operand that was damaged. */
        const bool is_junk = !r->syntax->keyword && !is_unnamed_opcode(sfd_rest(r->in));
        if (!is_junk)
            end_push(r, &latest);
        if (is_junk && after_junk && latest.found == 0)
            sfd_hide_follow_on_errors(r->log);
        latest = read_instruction(r);
        sfd_stop_hiding(r->log);
        after_junk = is_junk;
        program.instructions++;
    }
    end_push(r, &latest);
    program.flow = sfd_range_since(program.flow.first, r->at->face->flow.count);
    program.is_damaged = r->log->errors != errors;
    if (!r->at->in_history)
        *SFD_NOTE(r, programs) = program;
}
