#include "conformance/fuzz/editor.h"

void cf_simplify_number(cf_changes *changes, gc_span span, gc_bytes number)
{
    const size_t first = gc_u8(number, 0) == '-';
    char *const rounded = gc_copy_text(changes->arena, number);
    size_t end = first + 1;

    if (gc_is(number, "0") || !gc_is_digit(gc_u8(number, first)))
        return;
    for (; gc_is_digit(gc_u8(number, end)); end++)
        rounded[end] = '0';
    const gc_bytes simpler = {(const uint8_t *)rounded, end};
    if (!gc_equal(simpler, number) && rounded[first] != '0')
        cf_add_change(changes, span, simpler);
    cf_add_change(changes, span, gc_bytes_of("0"));
}
