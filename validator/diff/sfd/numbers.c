#include "diff/sfd/numbers.h"

enum {
    DIGITS_MAX = 40,
    EXPONENT_MAX = 40,
    COORDINATE_DIGITS = 5
};

bool diff_read_count(gc_bytes word, uint32_t *count)
{
    uint64_t value = 0;

    for (size_t i = 0; i < word.size; i++) {
        value = value * 10 + (uint8_t)(word.data[i] - '0');
        if (!gc_is_digit(word.data[i]) || value > UINT32_MAX)
            return false;
    }
    *count = (uint32_t)value;
    return word.size > 0;
}

/* Its value is 0.DIGITS times ten to the power of `point`. */
typedef struct decimal {
    uint8_t digits[DIGITS_MAX];
    int32_t count, point;
    bool is_negative;
} decimal;

static bool read_exponent(gc_bytes text, decimal *number)
{
    const uint8_t sign = gc_u8(text, 1);
    uint32_t size;

    if (gc_lower(gc_u8(text, 0)) != 'e' ||
        !diff_read_count(gc_slice(text, sign == '-' || sign == '+' ? 2 : 1, SIZE_MAX), &size) ||
        size > EXPONENT_MAX)
        return false;
    number->point += sign == '-' ? -(int32_t)size : (int32_t)size;
    return true;
}

static bool read_decimal(gc_bytes word, decimal *number)
{
    bool has_point = false, has_digit = false;
    size_t at = gc_u8(word, 0) == '-' || gc_u8(word, 0) == '+';

    number->count = number->point = 0;
    number->is_negative = gc_u8(word, 0) == '-';
    for (; at < word.size && at < DIGITS_MAX; at++) {
        const uint8_t byte = word.data[at];
        if (!has_point && (byte == '.' || byte == ',')) {
            has_point = true;
            continue;
        }
        if (!gc_is_digit(byte))
            break;
        has_digit = true;
        if (byte == '0' && number->count == 0) {
            number->point -= has_point;
        } else {
            number->digits[number->count++] = byte;
            number->point += !has_point;
        }
    }
    while (number->count > 0 && number->digits[number->count - 1] == '0')
        number->count--;
    return has_digit && (at == word.size || read_exponent(gc_slice(word, at, SIZE_MAX), number));
}

static void put_decimal(diff_text *text, const decimal *number)
{
    if (number->is_negative && number->count > 0)
        diff_put_byte(text, '-');
    if (number->point <= 0 || number->count == 0)
        diff_put_byte(text, '0');
    if (number->count == 0)
        return;
    for (int32_t i = number->point < 0 ? number->point : 0; i < number->count || i < number->point;
         i++) {
        if (i == number->point)
            diff_put_byte(text, '.');
        diff_put_byte(text, i >= 0 && i < number->count ? number->digits[i] : '0');
    }
}

bool diff_put_number(diff_text *text, gc_bytes word)
{
    decimal number;

    if (!read_decimal(word, &number))
        return false;
    put_decimal(text, &number);
    return true;
}

bool diff_is_same_number(gc_bytes a, gc_bytes b)
{
    decimal x, y;

    return read_decimal(a, &x) && read_decimal(b, &y) && x.count == y.count &&
           (x.count == 0 || (x.point == y.point && x.is_negative == y.is_negative &&
                             memcmp(x.digits, y.digits, (size_t)x.count) == 0));
}

/* False for a word that is no number, or too large for a coordinate. */
static bool read_tenths(gc_bytes word, int32_t *tenths)
{
    decimal number;

    if (!read_decimal(word, &number) || number.point > COORDINATE_DIGITS)
        return false;
    *tenths = 0;
    for (int32_t i = 0; i <= number.point; i++)
        *tenths = *tenths * 10 + (i < number.count ? number.digits[i] - '0' : 0);
    *tenths = number.is_negative ? -*tenths : *tenths;
    return true;
}

bool diff_are_far_apart(gc_bytes a, gc_bytes b)
{
    int32_t x, y;
    return read_tenths(a, &x) && read_tenths(b, &y) && (x - y > 1 || y - x > 1);
}
