/* Kerning by classes, in its three forms. Spec: "Font Header", "kerning classes". */
#include "sfd/recover/classes.h"
#include "sfd/sections/counts.h"
#include "sfd/sections/forms.h"
#include "sfd/sections/names.h"
#include "sfd/sections/readers.h"
#include "sfd/sections/subtables.h"
#include "sfd/sections/version1.h"
#include "sfd/sections/walk.h"
#include "sfd/text/edits.h"
#include "sfd/text/spacing.h"

/* Whether the line is a length and just that many bytes, of which the last may be blank. */
static bool is_counted(const sfd_scanner *in)
{
    const gc_bytes line = sfd_rest(in);
    size_t at = 0;
    uint64_t length = 0;

    for (; gc_is_digit(gc_u8(line, at)); at++)
        length = length < INT32_MAX ? length * 10 + (line.data[at] - '0') : length;
    return gc_u8(line, at) == ' ' && at + 1 + length >= line.size &&
           at + 1 + length <= (size_t)(in->cursor.raw_end - in->cursor.at);
}

/* With flags: those, a name, and the glyphs as a string. */
static void read_class(const sfd_reader *r, bool has_flags)
{
    if (has_flags) {
        SFD_ITEM(r->in, "flags", "name", "glyphs");
        sfd_read_form(r, "i?u");
        sfd_note_class(r, sfd_more(r->in) ? sfd_read_quoted_glyph_names(r) : (gc_range){0});
    } else {
        SFD_ITEM(r->in, "glyphs");
        sfd_read_class(r);
    }
}

/* Class 0 of a side has no line, unless the first side's count has a plus sign. */
static void note_unlisted_class(const sfd_reader *r)
{
    *SFD_NOTE(r, classes) = (sfd_class){0};
}

/* Gives the number of class lines, and leaves the cursor at the first kern. */
static int64_t read_classes(const sfd_reader *r, sfd_kern_classes *table, int64_t expected,
                            bool has_flags)
{
    int64_t found = 0;

    sfd_open_list(r->in, "classes");
    for (; sfd_list_line(r); found++) {
        if (table->seconds.count > 0 && r->at->face->classes.count == table->seconds.first)
            note_unlisted_class(r);
        const bool is_due = found < expected;
        if (!(is_due && !has_flags && is_counted(r->in)) &&
            !sfd_looks_like_class(sfd_rest(r->in), is_due))
            break;
        read_class(r, has_flags);
    }
    sfd_close_list(r->in);
    return found;
}

/* Reads to the end of a line, and to further lines only while kerns are missing. */
static int64_t read_kerns(const sfd_reader *r, sfd_kern_classes *table, int64_t expected,
                          bool has_flags)
{
    sfd_scanner *const in = r->in;
    int64_t found = 0;

    sfd_open_list(in, "amounts");
    for (; sfd_more(in) || (found < expected && sfd_list_value(r)); found++) {
        if (has_flags) {
            sfd_int32(in);
            sfd_recast(in, SFD_NODE_INTEGER, "flags");
        }
        const int16_t amount = sfd_signed_short(in);
        *SFD_NOTE(r, amounts) = amount;
        if (found == 0)
            table->first_amount = in->token;
        if (sfd_peek(in) == '{')
            table->device_bytes += sfd_device_table(in, "device");
    }
    return found;
}

/* If one side's count is all that is stale, the size of the matrix shows which. */
static void mend_side(const sfd_reader *r, gc_diagnostic *diagnostic, const sfd_count sides[2],
                      int64_t surplus, int64_t kerns)
{
    bool fits[2];

    for (size_t side = 0; side < 2; side++)
        fits[side] = sides[side].value + surplus > 0 &&
                     (sides[side].value + surplus) * sides[!side].value == kerns;
    if (fits[0] != fits[1] && !r->in->failed)
        sfd_replace_number(r->list, diagnostic, GC_FIX_SAFE, sides[fits[1]].span,
                           sides[fits[1]].value + surplus);
}

/* Whether there are as many classes and kerns as the two sides declare. */
static bool read_table(const sfd_reader *r, sfd_kern_classes *table, const sfd_count sides[2],
                       bool lists_class_zero, bool has_flags)
{
    const gc_span span = sfd_span_through(sides[0].span, sides[1].span);
    const int64_t firsts = table->firsts.count;
    const int64_t seconds = table->seconds.count;
    const bool omits_first = firsts > 0 && !lists_class_zero;
    const sfd_count lines = {firsts - omits_first + seconds - (seconds > 0), span};
    const sfd_count kerns = {firsts * seconds, span};

    if (omits_first)
        note_unlisted_class(r);
    if (lines.value == 0 && kerns.value == 0) {
        if (seconds > 0)
            note_unlisted_class(r);
        return true;
    }
    const int64_t lines_found = read_classes(r, table, lines.value, has_flags);
    const uint32_t miscount =
        sfd_number_of(sfd_check_count(r, lines, lines_found, "lines of classes"));

    const int64_t kerns_found =
        r->in->cursor.held ? 0 : read_kerns(r, table, kerns.value, has_flags);
    if (r->in->failed || lines_found != lines.value) {
        mend_side(r, sfd_diagnostic_numbered(r->list, miscount), sides, lines_found - lines.value,
                  kerns_found);
        sfd_enter_panic_mode(r->recovery);
        return false;
    }
    sfd_check_count(r, kerns, kerns_found, "kerns (one for each pair of classes)");
    return kerns_found == kerns.value;
}

void sfd_read_kern_classes(const sfd_reader *r)
{
    const sfd_face *const face = r->at->face;
    const uint32_t errors = r->log->errors;
    const bool has_flags = sfd_argument(r);
    sfd_filling filling = {.use = SFD_NONE};
    sfd_kern_classes table = {.line = sfd_line_span(r->in),
                              .amounts.first = face->amounts.count,
                              .is_vertical = r->syntax->keyword->name[0] == 'V'};
    const sfd_count firsts = sfd_read_count(r->in, 0, UINT16_MAX);
    sfd_recast(r->in, SFD_NODE_COUNT, "first_count");
    if (sfd_peek(r->in) == '+')
        sfd_forbid_gap(r->in);
    const bool lists_class_zero = sfd_accept_flag(r->in, '+', "lists_class_zero");
    const sfd_count seconds = sfd_read_count(r->in, 0, UINT16_MAX);

    sfd_recast(r->in, SFD_NODE_COUNT, "second_count");
    if (sfd_is_old(r)) {
        sfd_read_script_index(r);
        sfd_short(r->in);
    } else {
        filling = sfd_begin_filling(r, SFD_PAIR_POS, 0);
    }
    if (!sfd_end_line(r->in)) {
        sfd_enter_panic_mode(r->recovery);
        return;
    }
    table.subtable = filling.subtable;
    table.firsts = (gc_range){face->classes.count, (uint32_t)firsts.value};
    table.seconds = (gc_range){table.firsts.first + table.firsts.count, (uint32_t)seconds.value};
    if (!read_table(r, &table, (const sfd_count[]){firsts, seconds}, lists_class_zero, has_flags) ||
        face->classes.count != table.seconds.first + table.seconds.count) {
        table.firsts = table.seconds = (gc_range){0};
        table.is_damaged = true;
    }
    sfd_end_filling(r, filling);
    table.amounts = sfd_range_since(table.amounts.first, face->amounts.count);
    table.is_damaged |= r->log->errors != errors;
    *SFD_NOTE(r, kern_classes) = table;
}
