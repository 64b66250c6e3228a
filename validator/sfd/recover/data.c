#include "sfd/recover/data.h"

#include <inttypes.h>

#include "sfd/recover/cuts.h"
#include "sfd/recover/resume.h"

static void report_length(sfd_recovery *rec, const sfd_ascii85 *data, gc_span span, bool is_short)
{
    gc_diagnostic *const diagnostic = sfd_fail(
        rec->in, RULE_SFD_DATA_LENGTH, span,
        "the data is too %s: expected a size of %" PRId64 ", found %s%" PRId64,
        is_short ? "short" : "long", data->size.value, is_short ? "" : "more than ", data->found);
    gc_add_subject_number(rec->log->list, diagnostic, data->size.value);
    if (span.offset != data->size.span.offset)
        sfd_relate(rec->log->list, diagnostic, data->size.span, "the size comes from here");
}

static void report_stop(sfd_recovery *rec, const sfd_ascii85 *data)
{
    const uint8_t byte = *rec->in->cursor.at;
    const gc_span span = sfd_span(rec->in, rec->in->cursor.at, rec->in->cursor.at + 1);

    if (data->found >= data->size.value)
        report_length(rec, data, sfd_span(rec->in, rec->in->cursor.at, rec->in->cursor.end), false);
    else if (data->group > UINT32_MAX)
        sfd_fail(rec->in, RULE_SFD_DATA_CHARACTER, span,
                 "this ASCII85 group does not fit four bytes");
    else if (byte == 'z')
        sfd_fail(rec->in, RULE_SFD_DATA_CHARACTER, span, "z stands inside an ASCII85 group");
    else
        sfd_fail(rec->in, byte == '\0' ? RULE_SFD_NUL_BYTES : RULE_SFD_DATA_CHARACTER, span,
                 "found the byte 0x%02X; expected ASCII85, from ! to u", byte);
}

static bool next_data_line(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;

    /* Data can look like a marker, but never has the space before a branch's name. */
    while (sfd_continue_line(in, SFD_ENCODED))
        if (!sfd_may_be_marker(*in->cursor.line) ||
            !memchr(in->cursor.at, ' ', sfd_rest(in).size) || !sfd_recover_conflict(rec))
            return true;
    return false;
}

/* A keyword with a value has a space before it, which data never has. */
static bool looks_like_statement(const sfd_recovery *rec)
{
    const gc_bytes line = sfd_rest(rec->in);

    return sfd_exact_keyword(rec->syntax, sfd_open_scopes(rec->syntax)) &&
           (!memchr(line.data, ':', line.size) || memchr(line.data, ' ', line.size));
}

static bool read_warily(sfd_recovery *rec, sfd_ascii85 data)
{
    sfd_scanner *const in = rec->in;
    sfd_cursor before_keyword = {0};
    sfd_ascii85 at_keyword = {0};
    gc_span last_line = data.size.span;
    uint32_t reread = 0;

    while (data.found < data.size.value && reread < SFD_REREAD_MAX) {
        const sfd_cursor before = in->cursor;
        if (!next_data_line(rec))
            break;
        if (reread > 0) {
            reread++;
        } else if (looks_like_statement(rec)) {
            reread++;
            before_keyword = before;
            at_keyword = data;
        } else {
            last_line = sfd_line_span(in);
        }
        sfd_decode_line(in, &data);
        if (in->cursor.at < in->cursor.end)
            break;
    }

    const bool stopped = in->cursor.at < in->cursor.end;
    if (data.found >= data.size.value && !stopped)
        return true;
    if (reread > 0) {
        in->cursor = before_keyword;
        report_length(rec, &at_keyword, last_line, true);
    } else if (stopped) {
        report_stop(rec, &data);
    } else {
        sfd_report_cut(rec, "more ASCII85 data");
        sfd_fail_quietly(in);
    }
    sfd_enter_panic_mode(rec);
    return false;
}

bool sfd_recover_data(sfd_recovery *rec, sfd_cursor start, sfd_ascii85 data)
{
    if (rec->in->cursor.next > rec->file.data_tried)
        rec->file.data_tried = rec->in->cursor.next;
    rec->in->cursor = start;
    return read_warily(rec, data);
}

/* A whole further line of data is the same fault as a last line that is too long. */
bool sfd_is_surplus_data(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;
    const sfd_cursor stray = in->cursor;
    const uint32_t offset = sfd_line_span(in).offset;
    sfd_ascii85 rest = {.size.value = INT64_MAX};

    if (!rec->after_data || sfd_looks_like_keyword(rec))
        return false;
    in->cursor.next = rec->after_data;
    rec->after_data = NULL;
    if (sfd_continue_line(in, SFD_ENCODED) && sfd_line_span(in).offset == offset) {
        sfd_decode_line(in, &rest);
        if (!sfd_more(in) && rest.digits == 0) {
            const sfd_ascii85 whole = {.size = rec->data_size, .found = rec->data_size.value};
            report_length(rec, &whole, sfd_line_span(in), false);
            sfd_enter_panic_mode(rec);
            return true;
        }
    }
    in->cursor = stray;
    return false;
}

/* With no size to go by, data is whatever has no space and is no end marker. */
void sfd_skip_unsized_data(sfd_recovery *rec)
{
    sfd_scanner *const in = rec->in;

    sfd_enter_panic_mode(rec);
    while (next_data_line(rec)) {
        if (memchr(in->cursor.at, ' ', sfd_rest(in).size) || gc_starts_with(sfd_rest(in), "End")) {
            sfd_hold_line(in);
            return;
        }
        sfd_drop_line(in);
    }
}
