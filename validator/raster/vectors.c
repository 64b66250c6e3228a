#include "raster/vectors.h"

enum {
    WORKING_BITS = 31 /* so that the sum of two squares fits 63 */
};

/* Rounded down. */
static int64_t square_root(uint64_t square)
{
    uint64_t root = 0;

    for (uint64_t bit = (uint64_t)1 << 62; bit != 0; bit >>= 2) {
        const uint64_t trial = root + bit, fits = square >= trial;
        square -= fits * trial;
        root = (root >> 1) + fits * bit;
    }
    return (int64_t)root;
}

static int64_t times_power_of_two(int64_t value, int power)
{
    return power >= 0 ? value * ((int64_t)1 << power) : value / ((int64_t)1 << -power);
}

/* Scales a vector other than zero to WORKING_BITS, and gives the power of two that did so. */
static int to_working_size(gc_position *v)
{
    const int bits = 64 - __builtin_clzll((uint64_t)(gc_abs64(v->x) | gc_abs64(v->y)));
    const int power = WORKING_BITS - bits;

    *v = (gc_position){times_power_of_two(v->x, power), times_power_of_two(v->y, power)};
    return power;
}

static int64_t working_length(gc_position v)
{
    return square_root((uint64_t)(v.x * v.x + v.y * v.y));
}

gc_fixed gc_length(gc_position v)
{
    if (v.x == 0 || v.y == 0)
        return gc_abs64(v.x + v.y);
    const int power = to_working_size(&v);
    return gc_bounded(times_power_of_two(working_length(v), -power));
}

gc_position gc_direction(gc_position v)
{
    if (v.x == 0 && v.y == 0)
        return v;
    to_working_size(&v);
    const int64_t length = gc_max64(working_length(v), 1);
    return (gc_position){v.x * GC_FIXED_ONE / length, v.y * GC_FIXED_ONE / length};
}

gc_fixed gc_divide(gc_fixed dividend, gc_fixed divisor)
{
    const int64_t top = gc_abs64(dividend), bottom = gc_abs64(divisor);
    int64_t quotient = top / bottom, remainder = top % bottom;

    for (int bit = 0; bit < 32 && quotient < GC_OUTLINE_MAX; bit++) {
        const bool fits = 2 * remainder >= bottom;
        remainder = 2 * remainder - (fits ? bottom : 0);
        quotient = 2 * quotient + fits;
    }
    return gc_bounded((dividend < 0) != (divisor < 0) ? -quotient : quotient);
}

bool gc_invert(gc_fixed inverse[6], const gc_fixed matrix[6])
{
    const gc_position first = {gc_bounded(matrix[0]), gc_bounded(matrix[1])};
    const gc_position second = {gc_bounded(matrix[2]), gc_bounded(matrix[3])};
    const gc_fixed determinant = gc_cross(first, second);
    const gc_fixed adjugate[6] = {second.y, -first.y, -second.x, first.x, 0, 0};

    for (size_t i = 0; determinant != 0 && i < GC_COUNT(adjugate); i++)
        inverse[i] = gc_divide(adjugate[i], determinant);
    return determinant != 0;
}
