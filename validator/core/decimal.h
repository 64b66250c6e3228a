/* Exact decimal numbers, so that 1, 1.0 and 01 are one value and no digit is lost to rounding. */
#ifndef GC_CORE_DECIMAL_H
#define GC_CORE_DECIMAL_H

#include "core/font.h"

/* digits times ten to the exponent. Normalised, so equal numbers have equal fields. */
typedef struct gc_decimal {
    int64_t digits;
    int32_t exponent; /* 0 for every whole number that fits `digits` */
} gc_decimal;

gc_decimal gc_normalise_decimal(int64_t digits, int32_t exponent);

/* Rounded to the six decimal places that dump prints of a coordinate. */
gc_decimal gc_round_fixed(gc_fixed value);

/* Rounded to the nearest; a number that is too large gives plus or minus INT64_MAX. */
gc_fixed gc_decimal_to_fixed(gc_decimal number);

/* -1, 0 or 1. */
int gc_compare_decimals(gc_decimal one, gc_decimal other);

enum {
    GC_DECIMAL_DIGITS = 18, /* as many as always fit 64 bits */
    GC_DECIMAL_TEXT_MAX = 48
};

/* Writes it as JSON would, without a NUL, and gives the length. */
size_t gc_print_decimal(char text[GC_DECIMAL_TEXT_MAX], gc_decimal number);

extern const uint64_t gc_powers_of_ten[GC_DECIMAL_DIGITS + 1];

/* The nearest fraction bits of a gc_fixed to remainder / divisor, which is below 1. */
uint64_t gc_fraction_bits(uint64_t remainder, uint64_t divisor);

#endif
