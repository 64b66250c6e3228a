#include "sfd/fixes/margins.h"

#include "sfd/text/lines.h"

static bool starts_with_number(gc_bytes text)
{
    return gc_is_digit(gc_u8(text, 0)) || gc_u8(text, 0) == '-';
}

/* The letter after the numbers that start a line, such as the "m" of a point; or 0. */
static uint8_t operator_of(gc_bytes line)
{
    size_t at = 0;

    while (at < line.size && strchr("0123456789 .-+e", line.data[at]))
        at++;
    return at > 0 && line.data[at - 1] == ' ' && gc_u8(line, at + 1) == ' ' &&
                   gc_is_digit(gc_u8(line, at + 2))
               ? line.data[at]
               : 0;
}

static uint32_t indent_of(gc_bytes first, uint32_t gap, gc_bytes second)
{
    static const struct {
        const char *prefix;
        uint32_t indent;
    } indented[] = {
        {"Class", 2},    {"BClass", 2},   {"FClass", 2},    {"ClsList", 2},   {"BClsList", 2},
        {"FClsList", 2}, {"Coverage", 2}, {"BCoverage", 2}, {"FCoverage", 2}, {"SeqLookup", 2},
        {"Replace", 2},  {"String", 1},   {"BString", 1},   {"FString", 1},   {"Spiro", 2},
        {"EndSpiro", 2}, {"Named:", 2},   {"PathFlags", 2}, {"PathStart", 2},
    };
    uint32_t own = 0;

    for (size_t i = 0; i < GC_COUNT(indented); i++)
        if (gc_starts_with(second, indented[i].prefix))
            return indented[i].indent;
    if (!starts_with_number(second))
        return 0;
    if (operator_of(second) != 0)
        return operator_of(second) != 'm';
    while (gc_u8(first, own) == ' ')
        own++;
    if (starts_with_number(gc_slice(first, own, SIZE_MAX)))
        return own;
    /* Spiro points have four blanks, the values of a ShortTable two, and other numbers one. */
    return gap >= 4 ? 4 : gc_starts_with(first, "ShortTable") ? 2 : 1;
}

sfd_margins sfd_usual_margins(gc_bytes first, uint32_t gap, gc_bytes second)
{
    const uint32_t usual = indent_of(first, gap, second);
    /* A lone blank may be the joiner's own, which took the indentation's place. */
    const uint32_t indent = gap == 0 ? 0 : usual;
    const uint32_t rest = gap > indent ? gap - indent : 0;
    const bool ends_in_blank = gc_ends_with_folded(first, ":") || gc_is(first, " 0");

    return (sfd_margins){rest > 1 ? rest - 1 : (uint32_t)(rest == 1 && ends_in_blank), indent};
}
