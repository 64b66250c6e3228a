#include "core/decimal.h"

#include "core/sort.h"

const uint64_t gc_powers_of_ten[GC_DECIMAL_DIGITS + 1] = {1U,
                                                          10U,
                                                          100U,
                                                          1000U,
                                                          10000U,
                                                          100000U,
                                                          1000000U,
                                                          10000000U,
                                                          100000000U,
                                                          1000000000U,
                                                          10000000000U,
                                                          100000000000U,
                                                          1000000000000U,
                                                          10000000000000U,
                                                          100000000000000U,
                                                          1000000000000000U,
                                                          10000000000000000U,
                                                          100000000000000000U,
                                                          1000000000000000000U};

static uint64_t magnitude_of(int64_t value)
{
    return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

static int32_t count_digits(uint64_t magnitude)
{
    int32_t count = 1;

    while (count <= GC_DECIMAL_DIGITS && magnitude >= gc_powers_of_ten[count])
        count++;
    return count;
}

gc_decimal gc_normalise_decimal(int64_t digits, int32_t exponent)
{
    if (digits == 0 || exponent == 0)
        return (gc_decimal){digits, 0};
    for (; exponent != 0 && digits % 10 == 0; exponent++)
        digits /= 10;
    if (exponent > 0 && exponent <= GC_DECIMAL_DIGITS &&
        magnitude_of(digits) <= INT64_MAX / gc_powers_of_ten[exponent])
        return (gc_decimal){digits * (int64_t)gc_powers_of_ten[exponent], 0};
    return (gc_decimal){digits, exponent};
}

gc_decimal gc_round_fixed(gc_fixed value)
{
    enum {
        PLACES = 6,
        MILLION = 1000000
    };
    if (value % GC_FIXED_ONE == 0)
        return (gc_decimal){value / GC_FIXED_ONE, 0};
    const uint64_t size = magnitude_of(value);
    const uint64_t fraction = ((size & UINT32_MAX) * MILLION + GC_FIXED_ONE / 2) >> 32;
    const int64_t millionths = (int64_t)((size >> 32) * MILLION + fraction);
    return gc_normalise_decimal(value < 0 ? -millionths : millionths, -PLACES);
}

/* By long division where the product would overflow. */
uint64_t gc_fraction_bits(uint64_t remainder, uint64_t divisor)
{
    if (remainder <= UINT32_MAX / 2)
        return ((remainder << 32) + divisor / 2) / divisor;
    uint64_t fraction = 0;
    for (size_t nibble = 0; nibble < 8; nibble++) {
        remainder *= 16;
        fraction = fraction * 16 + remainder / divisor;
        remainder %= divisor;
    }
    return fraction + (2 * remainder >= divisor);
}

static gc_fixed magnitude_to_fixed(uint64_t digits, int32_t exponent)
{
    const int64_t whole_digits = (int64_t)count_digits(digits) + exponent;
    uint64_t whole = 0;
    uint64_t fraction = 0;

    if (digits == 0 || whole_digits < -GC_DECIMAL_DIGITS)
        return 0;
    if (whole_digits > 10)
        return INT64_MAX;
    for (; exponent < -GC_DECIMAL_DIGITS; exponent++)
        digits /= 10;
    if (exponent >= 0) {
        whole = digits * gc_powers_of_ten[exponent];
    } else {
        const uint64_t divisor = gc_powers_of_ten[-exponent];
        whole = digits / divisor;
        fraction = gc_fraction_bits(digits % divisor, divisor);
    }
    return whole >= INT32_MAX ? INT64_MAX : (gc_fixed)((whole << 32) + fraction);
}

gc_fixed gc_decimal_to_fixed(gc_decimal number)
{
    const gc_fixed size = magnitude_to_fixed(magnitude_of(number.digits), number.exponent);

    return number.digits < 0 ? -size : size;
}

int gc_compare_decimals(gc_decimal one, gc_decimal other)
{
    if (one.exponent == other.exponent || one.digits == 0 || other.digits == 0 ||
        (one.digits < 0) != (other.digits < 0))
        return GC_ORDER(one.digits, other.digits);

    uint64_t a = magnitude_of(one.digits);
    uint64_t b = magnitude_of(other.digits);
    const int32_t a_digits = count_digits(a);
    const int32_t b_digits = count_digits(b);
    int order = GC_ORDER((int64_t)a_digits + one.exponent, (int64_t)b_digits + other.exponent);
    if (order == 0) {
        a *= gc_powers_of_ten[a_digits < b_digits ? b_digits - a_digits : 0];
        b *= gc_powers_of_ten[b_digits < a_digits ? a_digits - b_digits : 0];
        order = GC_ORDER(a, b);
    }
    return one.digits < 0 ? -order : order;
}

/* Writes backwards from `end`, with a point before the last `places` digits. Gives the start. */
static char *print_digits(char *end, int64_t value, int32_t places)
{
    uint64_t rest = magnitude_of(value);

    do {
        *--end = (char)('0' + rest % 10);
        rest /= 10;
        if (--places == 0)
            *--end = '.';
    } while (rest > 0 || places >= 0);
    if (value < 0)
        *--end = '-';
    return end;
}

size_t gc_print_decimal(char text[GC_DECIMAL_TEXT_MAX], gc_decimal number)
{
    enum {
        PLACES_MAX = 24
    };
    char room[GC_DECIMAL_TEXT_MAX];
    char *const end = room + sizeof room;
    char *start = end;
    const bool needs_exponent = number.exponent > 0 || number.exponent < -PLACES_MAX;

    if (needs_exponent) {
        start = print_digits(start, number.exponent, 0);
        *--start = 'e';
    }
    start = print_digits(start, number.digits, needs_exponent ? 0 : -number.exponent);
    memcpy(text, start, (size_t)(end - start));
    return (size_t)(end - start);
}
