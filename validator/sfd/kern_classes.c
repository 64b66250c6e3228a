/* Kerning by classes, in its three forms. Spec: "Font Header", "kerning classes". */
#include "sfd/blocks.h"
#include "sfd/layout.h"
#include "sfd/symbols.h"
#include "sfd/values.h"

/*
 * A class is a number and names, and the kerns are all numbers, so the second item tells them
 * apart. A glyph may be named like a number, but then the class's length says so.
 */
static bool is_class_line(sfd_parser *p, bool has_flags)
{
    const gc_bytes line = sfd_rest(p);
    size_t at = 0;
    uint64_t length = 0;

    for (; sfd_is_digit(gc_u8(line, at)); at++)
        length = length < INT32_MAX ? length * 10 + (line.data[at] - '0') : length;
    if (at == 0)
        return gc_u8(line, 0) != '-';
    const uint8_t second = gc_u8(line, at + 1);
    if (!sfd_is_digit(second) && second != '-' && second != '{')
        return true;
    return !has_flags && length == line.size - at - 1;
}

static void read_class(sfd_parser *p, bool has_flags)
{
    if (has_flags)
        sfd_read_form(p, "i?u?g");
    else
        sfd_use_glyph_names(p, sfd_counted(p, true));
}

/* Gives the number of class lines, and leaves the cursor at the first kern. */
static int64_t read_classes(sfd_parser *p, int64_t expected, bool has_flags)
{
    int64_t found = 0;

    for (; sfd_list_line(p); found++) {
        /* A lone number is an empty class while one is due, and otherwise a kern. */
        const bool is_lone = !memchr(p->cursor.at, ' ', sfd_rest(p).size);
        if (!is_class_line(p, has_flags) || (is_lone && found >= expected))
            break;
        read_class(p, has_flags);
    }
    return found;
}

/* Reads to the end of a line, and to further lines only while kerns are missing. */
static int64_t read_kerns(sfd_parser *p, int64_t expected, bool has_flags)
{
    int64_t found = 0;

    for (; found < expected ? sfd_list_value(p) : sfd_more(p); found++) {
        if (has_flags)
            sfd_int32(p);
        sfd_short(p);
        sfd_device_table(p);
    }
    return found;
}

void sfd_read_kern_classes(sfd_parser *p)
{
    const bool has_flags = p->keyword->argument;
    const sfd_count firsts = sfd_read_count(p, 0, UINT16_MAX);
    const bool lists_class_zero = sfd_accept(p, '+');
    const sfd_count seconds = sfd_read_count(p, 0, UINT16_MAX);
    gc_span span = firsts.span;

    if (!p->failed)
        span.length = seconds.span.offset + seconds.span.length - span.offset;
    if (sfd_is_old(p->keyword)) {
        sfd_read_script_index(p);
        sfd_short(p);
    } else {
        sfd_fill_subtable(p, SFD_PAIR_POS, 0);
    }
    p->skipping = !sfd_end_line(p);
    if (p->skipping)
        return;

    const sfd_count lines = {firsts.value - (firsts.value > 0 && !lists_class_zero) +
                                 seconds.value - (seconds.value > 0),
                             span};
    const sfd_count kerns = {firsts.value * seconds.value, span};
    if (lines.value == 0 && kerns.value == 0)
        return;
    const int64_t lines_found = read_classes(p, lines.value, has_flags);
    sfd_check_count(p, lines, lines_found, "lines of classes");

    const int64_t kerns_found = p->cursor.held ? 0 : read_kerns(p, kerns.value, has_flags);
    p->skipping = p->failed || lines_found != lines.value;
    if (!p->skipping)
        sfd_check_count(p, kerns, kerns_found, "kerns (one for each pair of classes)");
}
