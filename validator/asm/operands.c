/* Splits a line into tokens, and reads them as numbers, names and data. */
#include <stdio.h>

#include "asm/assembler.h"
#include "core/suggest.h"

enum {
    MESSAGE_MAX = 256
};

void asm_fail(assembler *as, const uint8_t *place, const char *format, ...)
{
    const bool wanted = !as->line_failed && as->fault_room > 0;
    as->line_failed = true;
    if (!wanted)
        return;

    char buffer[MESSAGE_MAX];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(buffer, sizeof buffer, format, arguments);
    va_end(arguments);
    const asm_fault fault = {place, gc_copy_text(as->arena, gc_bytes_of(buffer))};
    *GC_APPEND(as->arena, as->faults) = fault;
    as->fault_room--;
}

void asm_fail_unknown(assembler *as, const char *kind, gc_bytes token, gc_bytes suggestion)
{
    if (suggestion.size > 0)
        asm_fail(as, token.data, "unknown %s \"%.*s\"; did you mean \"%.*s\"?", kind,
                 GC_QUOTE(token), GC_QUOTE(suggestion));
    else
        asm_fail(as, token.data, "unknown %s \"%.*s\"", kind, GC_QUOTE(token));
}

static void fail_expected(assembler *as, const char *what, gc_bytes token)
{
    if (token.size == 0)
        asm_fail(as, token.data, "expected %s, but the line ends", what);
    else
        asm_fail(as, token.data, "expected %s, but found \"%.*s\"", what, GC_QUOTE(token));
}

static bool is_separator(uint8_t byte)
{
    return byte == ' ' || byte == '\t' || byte == ',';
}

/* Empty, but still in its place, where the line or a comment ends the statement. */
gc_bytes asm_peek(const assembler *as)
{
    const gc_bytes line = as->rest;
    size_t start = 0;
    while (is_separator(gc_u8(line, start)))
        start++;

    size_t end = start;
    if (gc_u8(line, start) == '"') {
        for (end++; end < line.size && line.data[end] != '"'; end++)
            end += line.data[end] == '\\' && end + 1 < line.size;
        end += end < line.size;
    } else if (gc_u8(line, start) == '\'' && gc_u8(line, start + 2) == '\'') {
        end += 3;
    } else {
        while (end < line.size && !is_separator(line.data[end]) && line.data[end] != ';')
            if (line.data[end++] == ':')
                break;
    }
    return (gc_bytes){line.data + start, end - start};
}

gc_bytes asm_take(assembler *as)
{
    const gc_bytes token = asm_peek(as);
    const size_t used = (size_t)(token.data - as->rest.data) + token.size;
    as->rest = (gc_bytes){as->rest.data + used, as->rest.size - used};
    return token;
}

bool asm_has_more(const assembler *as)
{
    return !as->line_failed && asm_peek(as).size > 0;
}

/* 36 or more for what is no digit in any base. */
static uint32_t digit_value(uint8_t byte)
{
    if (gc_is_digit(byte))
        return (uint32_t)(byte - '0');
    return gc_lower(byte) >= 'a' && gc_lower(byte) <= 'z' ? (uint32_t)(gc_lower(byte) - 'a' + 10)
                                                          : UINT8_MAX;
}

static size_t label_length(gc_bytes token)
{
    size_t size = 0;
    while (gc_u8(token, size) == '_' || digit_value(gc_u8(token, size)) < 36)
        size++;
    return digit_value(gc_u8(token, 0)) < 10 ? 0 : size;
}

bool asm_is_label(gc_bytes token)
{
    return token.size > 0 && label_length(token) == token.size;
}

/* A value too large for any operand stops growing, and then fails the range check. */
static bool parse_number(gc_bytes token, int64_t *value)
{
    if (token.size == 3 && token.data[0] == '\'' && token.data[2] == '\'') {
        *value = token.data[1];
        return true;
    }
    const bool negative = gc_u8(token, 0) == '-';
    size_t at = negative || gc_u8(token, 0) == '+';
    const gc_bytes prefix = gc_slice(token, at, 2);
    const uint32_t base = gc_equal_folded(prefix, gc_bytes_of("0x")) ? 16 : 10;

    at += base == 16 ? prefix.size : 0;
    *value = 0;
    for (size_t i = at; i < token.size; i++) {
        if (digit_value(token.data[i]) >= base)
            return false;
        if (*value <= UINT32_MAX)
            *value = *value * base + digit_value(token.data[i]);
    }
    *value = negative ? -*value : *value;
    return at < token.size;
}

int64_t asm_number(assembler *as, const char *what, int64_t least, int64_t most)
{
    const gc_bytes token = asm_take(as);
    int64_t value;

    if (!parse_number(token, &value))
        fail_expected(as, what, token);
    else if (value < least || value > most)
        asm_fail(as, token.data, "%s must be from %" PRId64 " to %" PRId64 ", not %.*s", what,
                 least, most, GC_QUOTE(token));
    else
        return value;
    return least;
}

uint32_t asm_unsigned(assembler *as, const char *what, uint32_t most)
{
    return (uint32_t)asm_number(as, what, 0, most);
}

/* A number; or 0 for LABEL, LABEL+N or LABEL-N, which is added later to the word at this place. */
uint32_t asm_offset(assembler *as, uint32_t at, uint32_t most)
{
    const gc_bytes token = asm_peek(as);
    const size_t length = label_length(token);
    if (length == 0)
        return asm_unsigned(as, "a label or number", most);

    const gc_bytes tail = gc_slice(asm_take(as), length, token.size);
    asm_use use = {.name = gc_slice(token, 0, length), .at = at, .most = most};
    if (tail.size > 0 &&
        ((tail.data[0] != '+' && tail.data[0] != '-') || !parse_number(tail, &use.addend)))
        fail_expected(as, "LABEL, LABEL+N or LABEL-N", token);
    else if (!as->line_failed)
        *GC_APPEND(as->arena, as->uses) = use;
    return 0;
}

uint32_t asm_choice(assembler *as, const char *what, const asm_name *names)
{
    const gc_bytes token = asm_take(as);
    for (const asm_name *known = names; known->name; known++)
        if (gc_is(token, known->name))
            return known->value;

    gc_suggestion suggestion = gc_suggest_for(token);
    for (const asm_name *known = names; known->name && as->fault_room > 0; known++)
        gc_consider(&suggestion, gc_bytes_of(known->name));
    if (token.size == 0)
        asm_fail(as, token.data, "expected a %s, such as \"%s\", but the line ends", what,
                 names->name);
    else
        asm_fail_unknown(as, what, token, suggestion.best);
    return names->value;
}

static gc_bytes unquote(assembler *as, gc_bytes token)
{
    uint8_t *const out = gc_allocate(as->arena, token.size, 1);
    size_t size = 0, at = 1;

    for (; at < token.size && token.data[at] != '"'; at++) {
        const uint8_t next = gc_u8(token, at + 1);
        const uint32_t high = digit_value(gc_u8(token, at + 2));
        const uint32_t low = digit_value(gc_u8(token, at + 3));
        if (token.data[at] != '\\') {
            out[size++] = token.data[at];
        } else if (next == '\\' || next == '"') {
            out[size++] = token.data[++at];
        } else if (next == 'x' && high < 16 && low < 16) {
            out[size++] = (uint8_t)(high << 4 | low);
            at += 3;
        } else {
            asm_fail(as, token.data + at, "a backslash must start \\\\, \\\" or \\xNN");
        }
    }
    if (at >= token.size)
        asm_fail(as, token.data, "the string is not closed");
    return (gc_bytes){out, size};
}

/* A string, or a number from 0 to 255. */
gc_bytes asm_data(assembler *as)
{
    if (gc_u8(asm_peek(as), 0) == '"')
        return unquote(as, asm_take(as));
    as->byte = (uint8_t)asm_unsigned(as, "a byte", UINT8_MAX);
    return (gc_bytes){&as->byte, 1};
}
