#include "sfd/recover/classes.h"

#include "sfd/text/lines.h"

/* A class is a number and names, and the kerns are all numbers, so the second item tells. */
bool sfd_looks_like_class(gc_bytes line, bool is_due)
{
    size_t at = 0;

    /* A lone number is an empty class while one is due, and otherwise a kern. */
    if (!is_due && !memchr(line.data, ' ', line.size))
        return false;
    while (gc_is_digit(gc_u8(line, at)))
        at++;
    if (at == 0)
        return gc_u8(line, 0) != '-';
    const uint8_t second = gc_u8(line, at + 1);
    return !gc_is_digit(second) && second != '-' && second != '{';
}
