#include "sfd/text/numbers.h"

#include <inttypes.h>

#include "sfd/text/edits.h"
#include "sfd/text/words.h"

enum {
    EXPONENT_CAP = 9999, /* far beyond any double */
    DOUBLE_DIGITS = 309,
    PLAIN_SIZE_MAX = 3 * SFD_GROUP_MAX + 1,
    QUICK_PLACES_MAX = 13 /* 5 to this power fits 31 bits */
};

static size_t sign_size(gc_bytes text)
{
    return gc_u8(text, 0) == '-' || gc_u8(text, 0) == '+';
}

bool sfd_is_not_finite(gc_bytes text)
{
    static const char *const spellings[] = {"nan",    "inf",    "infinity",
                                            "1.#inf", "1.#ind", "1.#qnan"};

    text = gc_slice(text, sign_size(text), SIZE_MAX);
    for (size_t i = 0; i < GC_COUNT(spellings); i++) {
        const gc_bytes spelling = gc_bytes_of(spellings[i]);
        if (gc_equal_folded(gc_slice(text, 0, spelling.size), spelling) &&
            !sfd_is_letter(gc_u8(text, spelling.size)))
            return true;
    }
    return false;
}

static void reject(sfd_scanner *in, const char *what)
{
    if (!sfd_is_not_finite(sfd_rest(in))) {
        sfd_expected(in, what);
        return;
    }
    if (in->is_old_state) {
        sfd_fail_quietly(in);
        return;
    }
    const gc_bytes word = sfd_word(in);
    gc_diagnostic *const diagnostic =
        sfd_fail(in, RULE_SFD_NUMBER_NOT_FINITE, in->token, "expected %s, but found \"%.*s\"", what,
                 GC_QUOTE(word));
    gc_add_subject_name(in->log->list, diagnostic, word);
}

/* The start of a number as FontForge writes most: perhaps a minus sign, and up to seven digits. */
typedef struct plain_number {
    const uint8_t *end; /* NULL if it is anything else */
    uint32_t whole;
    bool is_negative;
} plain_number;

SFD_HOT_INLINE plain_number plain_number_at(const uint8_t *start)
{
    const bool is_negative = *start == '-';
    const uint8_t *const at = start + is_negative;
    const sfd_digit_group whole = sfd_digits_at(at);

    return (plain_number){whole.size % SFD_GROUP_MAX != 0 ? at + whole.size : NULL, whole.value,
                          is_negative};
}

/* No digit follows the end of a line, so that need not be looked for. */
SFD_HOT_INLINE plain_number start_plain_number(sfd_scanner *in)
{
    if (!sfd_more(in) || !sfd_can_load(in, in->cursor.at, 1 + PLAIN_SIZE_MAX))
        return (plain_number){0};
    return plain_number_at(in->cursor.at);
}

SFD_HOT_INLINE void take_until(sfd_scanner *in, const uint8_t *end)
{
    sfd_take(in, (size_t)(end - in->cursor.at));
}

static __attribute__((noinline)) int64_t read_any_integer(sfd_scanner *in, int64_t least,
                                                          int64_t most)
{
    const int64_t harmless = least > 0 ? least : 0;

    sfd_peek(in);
    const gc_bytes text = sfd_rest(in);
    const size_t first = sign_size(text);
    size_t at = first;
    uint64_t magnitude = 0;
    for (; gc_is_digit(gc_u8(text, at)); at++)
        magnitude =
            magnitude > INT64_MAX / 10 ? UINT64_MAX : magnitude * 10 + (text.data[at] - '0');
    if (at == first || gc_u8(text, at) == '.') {
        reject(in, "a whole number");
        return harmless;
    }

    const gc_bytes written = sfd_take(in, at);
    const int64_t size = (int64_t)(magnitude & INT64_MAX);
    const int64_t value = text.data[0] == '-' ? -size : size;
    if (magnitude <= INT64_MAX && value >= least && value <= most) {
        sfd_emit_integer(in, SFD_NODE_INTEGER, value);
        return value;
    }
    const char *const name = in->field ? in->field : "this line";
    const gc_bytes field = {(const uint8_t *)name, strlen(name) - (name[strlen(name) - 1] == ':')};
    gc_diagnostic *const diagnostic =
        sfd_fail(in, RULE_SFD_VALUE_RANGE, in->token,
                 "%.*s is out of range in %.*s; expected %" PRId64 " to %" PRId64,
                 GC_QUOTE(written), GC_QUOTE(field), least, most);
    if (magnitude <= INT64_MAX)
        gc_add_subject_number(in->log->list, diagnostic, value);
    return harmless;
}

SFD_HOT_INLINE int64_t read_integer(sfd_scanner *in, int64_t least, int64_t most)
{
    const plain_number number = start_plain_number(in);
    const int64_t value = number.is_negative ? -(int64_t)number.whole : number.whole;

    if (!number.end || *number.end == '.' || value < least || value > most || in->reads_in_full)
        return read_any_integer(in, least, most);
    take_until(in, number.end);
    sfd_emit_integer(in, SFD_NODE_INTEGER, value);
    return value;
}

int64_t sfd_integer(sfd_scanner *in, int64_t least, int64_t most)
{
    return read_integer(in, least, most);
}

int32_t sfd_int32(sfd_scanner *in)
{
    return (int32_t)read_integer(in, INT32_MIN, INT32_MAX);
}

int32_t sfd_short(sfd_scanner *in)
{
    return (int32_t)read_integer(in, INT16_MIN, UINT16_MAX);
}

int16_t sfd_signed_short(sfd_scanner *in)
{
    return (int16_t)read_integer(in, INT16_MIN, INT16_MAX);
}

sfd_count sfd_read_count(sfd_scanner *in, int64_t least, int64_t most)
{
    sfd_count count = {.value = sfd_integer(in, least, most)};

    if (!in->failed)
        count.span = in->token;
    sfd_recast(in, SFD_NODE_COUNT, "count");
    return count;
}

static int hex_digit(uint8_t byte)
{
    if (gc_is_digit(byte))
        return byte - '0';
    const uint8_t lower = gc_lower(byte);
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

uint32_t sfd_hex(sfd_scanner *in)
{
    sfd_peek(in);
    const gc_bytes text = sfd_rest(in);
    const size_t first = gc_u8(text, 0) == '0' && gc_lower(gc_u8(text, 1)) == 'x' ? 2 : 0;
    size_t at = first;
    uint64_t value = 0;

    for (int digit; (digit = hex_digit(gc_u8(text, at))) >= 0; at++)
        value = value > UINT32_MAX ? value : value * 16 + (uint64_t)digit;
    if (at == first || sfd_is_letter(gc_u8(text, at))) {
        sfd_expected(in, "a hexadecimal number");
        return 0;
    }
    const gc_bytes written = sfd_take(in, at);
    if (value <= UINT32_MAX) {
        sfd_emit_integer(in, SFD_NODE_INTEGER, (int64_t)value);
        return (uint32_t)value;
    }
    sfd_fail(in, RULE_SFD_VALUE_RANGE, in->token, "%.*s is out of range; expected 0 to ffffffff",
             GC_QUOTE(written));
    return 0;
}

void sfd_mask(sfd_scanner *in)
{
    const gc_bytes text = sfd_rest(in);
    size_t size = 0;

    while (hex_digit(gc_u8(text, size)) >= 0)
        size++;
    if (size == 0 || size % 2 != 0 || sfd_is_letter(gc_u8(text, size))) {
        sfd_expected(in, "a mask, of an even number of hexadecimal digits");
        return;
    }
    sfd_take(in, size);
    if (size > SFD_MASK_DIGITS_MAX)
        sfd_fail(in, RULE_SFD_VALUE_RANGE, in->token,
                 "the mask has %zu digits; expected at most %d", size, SFD_MASK_DIGITS_MAX);
    sfd_emit_text(in, SFD_NODE_MASK, gc_slice(text, 0, size));
}

/* A number as it is read: digits times ten to the exponent. */
typedef struct decimal {
    uint64_t digits;
    int64_t exponent;
    size_t significant, seen;
    bool is_negative, has_comma;
} decimal;

static size_t read_digits(gc_bytes text, size_t at, decimal *number, bool is_fraction)
{
    for (; gc_is_digit(gc_u8(text, at)); at++) {
        number->seen++;
        if (number->significant == GC_DECIMAL_DIGITS) {
            number->exponent += !is_fraction;
            continue;
        }
        number->digits = number->digits * 10 + (text.data[at] - '0');
        number->significant += number->digits > 0;
        number->exponent -= is_fraction;
    }
    return at;
}

static size_t read_exponent(gc_bytes text, size_t at, decimal *number)
{
    if (gc_lower(gc_u8(text, at)) != 'e')
        return at;
    const gc_bytes rest = gc_slice(text, at + 1, SIZE_MAX);
    size_t size = sign_size(rest);
    if (!gc_is_digit(gc_u8(rest, size)))
        return at;
    int64_t exponent = 0;
    for (; gc_is_digit(gc_u8(rest, size)); size++)
        exponent = exponent > EXPONENT_CAP ? exponent : exponent * 10 + (rest.data[size] - '0');
    number->exponent += rest.data[0] == '-' ? -exponent : exponent;
    return at + 1 + size;
}

/* Gives the size of the number's text. */
static size_t read_decimal(gc_bytes text, decimal *number)
{
    size_t at = read_digits(text, sign_size(text), number, false);

    number->is_negative = gc_u8(text, 0) == '-';
    number->has_comma = gc_u8(text, at) == ',' && gc_is_digit(gc_u8(text, at + 1));
    if (number->has_comma || gc_u8(text, at) == '.')
        at = read_digits(text, at + 1, number, true);
    return read_exponent(text, at, number);
}

static gc_decimal exact_value(decimal number)
{
    const int64_t exponent = number.exponent < -INT16_MAX  ? -INT16_MAX
                             : number.exponent > INT16_MAX ? INT16_MAX
                                                           : number.exponent;
    const int64_t digits = (int64_t)number.digits;

    return gc_normalise_decimal(number.is_negative ? -digits : digits, (int32_t)exponent);
}

gc_decimal sfd_take_decimal(gc_bytes *text)
{
    decimal number = {0};

    while (sfd_is_blank(gc_u8(*text, 0)))
        *text = gc_slice(*text, 1, SIZE_MAX);
    *text = gc_slice(*text, read_decimal(*text, &number), SIZE_MAX);
    return exact_value(number);
}

/* One diagnostic stands for all of a line's, and mends them all. */
static SFD_RARE void report_comma(sfd_scanner *in, gc_bytes written)
{
    const uint8_t *const comma = memchr(written.data, ',', written.size);

    if (!in->had_comma)
        in->comma_fault = sfd_number_of(sfd_report(
            in->log, in->needs_points ? RULE_SFD_SPIRO_COMMA : RULE_SFD_DECIMAL_COMMA, in->token,
            "%.*s has a decimal comma; expected a decimal point", GC_QUOTE(written)));
    in->had_comma = true;
    gc_add_edit(in->log->list, sfd_diagnostic_numbered(in->log->list, in->comma_fault), GC_FIX_SAFE,
                sfd_span(in, comma, comma + 1), gc_bytes_of("."));
}

static __attribute__((noinline)) gc_fixed read_any_real(sfd_scanner *in)
{
    sfd_peek(in);
    const gc_bytes text = sfd_rest(in);
    decimal number = {0};
    const size_t at = read_decimal(text, &number);

    const uint8_t next = gc_u8(text, at);
    if (number.seen == 0 || next == '.' || next == '-' || next == '#' || next == ',') {
        reject(in, "a number");
        return 0;
    }
    const gc_bytes written = sfd_take(in, at);
    if (number.digits > 0 && (int64_t)number.significant + number.exponent > DOUBLE_DIGITS) {
        sfd_fail(in, RULE_SFD_NUMBER_NOT_FINITE, in->token,
                 "%.*s is so large that it reads as infinite", GC_QUOTE(written));
        return 0;
    }
    if (number.has_comma)
        report_comma(in, written);
    const gc_decimal value = exact_value(number);
    sfd_node *const node =
        SFD_BUILDS_TREE(in) ? sfd_add_value(in->builder, SFD_NODE_DECIMAL, &in->token) : NULL;
    if (node) {
        node->integer = value.digits;
        node->exponent = value.exponent;
    }
    return gc_decimal_to_fixed(value);
}

/* As gc_fraction_bits, by one division: the twos of the power of ten cancel. */
SFD_HOT_INLINE uint64_t quick_fraction(uint64_t digits, uint32_t places)
{
    return ((digits << (33 - places)) / (gc_powers_of_ten[places] >> places) + 1) / 2;
}

/* The tree needs a real's exact digits, which for a whole number are at hand. */
static __attribute__((noinline)) gc_fixed read_real_for_tree(sfd_scanner *in, bool is_negative,
                                                             uint32_t whole, const uint8_t *end)
{
    const int64_t value = is_negative ? -(int64_t)whole : whole;

    if (*end > ' ')
        return read_any_real(in);
    take_until(in, end);
    sfd_emit_integer_node(in, SFD_NODE_DECIMAL, value);
    return value * GC_FIXED_ONE;
}

/* A real as FontForge writes most. */
typedef struct plain_real {
    const uint8_t *end; /* NULL if it has too many digits */
    gc_fixed value;
} plain_real;

SFD_HOT_INLINE plain_real finish_plain_real(const uint8_t *start, plain_number number)
{
    const uint8_t *end = number.end;
    uint64_t size = (uint64_t)number.whole << 32;

    if (*end == '.') {
        const sfd_digit_group first = sfd_digits_at(end + 1);
        const sfd_digit_group second = first.size == SFD_GROUP_MAX
                                           ? sfd_digits_at(end + 1 + SFD_GROUP_MAX)
                                           : (sfd_digit_group){0};
        const uint32_t places = first.size + second.size;
        end += 1 + places;
        if (end - start > GC_DECIMAL_DIGITS)
            return (plain_real){0};
        const uint64_t digits = first.value * gc_powers_of_ten[second.size] + second.value;
        size += places <= QUICK_PLACES_MAX ? quick_fraction(digits, places)
                                           : gc_fraction_bits(digits, gc_powers_of_ten[places]);
    }
    return (plain_real){end, number.is_negative ? -(gc_fixed)size : (gc_fixed)size};
}

gc_fixed sfd_real(sfd_scanner *in)
{
    const plain_number number = start_plain_number(in);

    if (!number.end || in->reads_in_full)
        return read_any_real(in);
    if (SFD_BUILDS_TREE(in))
        return read_real_for_tree(in, number.is_negative, number.whole, number.end);
    const plain_real real = finish_plain_real(in->cursor.at, number);
    if (!real.end || (*real.end > ' ' && *real.end != '<' && *real.end != '>' && *real.end != 'G'))
        return read_any_real(in);
    take_until(in, real.end);
    return real.value;
}

gc_fixed sfd_take_real(gc_bytes *text)
{
    if (text->size > 2 + PLAIN_SIZE_MAX) {
        const uint8_t *const start = text->data + (text->data[0] == ' ');
        const plain_number number = plain_number_at(start);
        const plain_real real = number.end ? finish_plain_real(start, number) : (plain_real){0};
        if (real.end && *real.end == ' ') {
            *text = (gc_bytes){real.end, text->size - (size_t)(real.end - text->data)};
            return real.value;
        }
    }
    return gc_decimal_to_fixed(sfd_take_decimal(text));
}
