#include "sfd/sections/files.h"

#include "sfd/sections/walk.h"
#include "sfd/text/encoding.h"
#include "sfd/text/spacing.h"

void sfd_open_file(const sfd_reader *r, uint32_t source, sfd_file_kind kind)
{
    sfd_decode_source(r->log, source);
    sfd_scan_source(r->in, source);
    sfd_start_file(r->syntax);
    sfd_inspect_end(r->recovery, kind);
}

void sfd_close_file(const sfd_reader *r)
{
    if (sfd_is_cut(r))
        return;
    sfd_set_end(r->in, r->recovery->file.text_end);
    if (sfd_next_statement(r->recovery)) {
        r->syntax->keyword = NULL;
        sfd_begin_line_node(r->syntax);
        sfd_report_after_end(r->recovery);
    } else if (!r->recovery->file.put_off) {
        sfd_report_padding(r->recovery);
    }
    if (r->recovery->file.put_off)
        sfd_report_cut(r->recovery, r->recovery->file.put_off);
    sfd_drop_line(r->in);
}

static void read_version(const sfd_reader *r)
{
    static const int known_tenths[] = {0, 10, 20, 30, 31, 32, 40};
    const bool is_number = sfd_next_is_number(r->in);
    const gc_bytes text = sfd_rest(r->in);

    r->syntax->version.span = sfd_line_span(r->in);
    const gc_fixed version = is_number ? sfd_real(r->in) : -1;
    sfd_retype(r->in, SFD_NODE_COPY);
    for (size_t i = 0; i < GC_COUNT(known_tenths) && !r->in->failed && !sfd_more(r->in); i++) {
        if (version != (known_tenths[i] * GC_FIXED_ONE + 5) / 10)
            continue;
        r->font->has_old_gids = known_tenths[i] < 20;
        r->font->marks_open_contours = known_tenths[i] >= 32;
        r->syntax->version.has_bare_outlines = known_tenths[i] < 30;
        r->syntax->version.generation = r->font->has_old_gids ? SFD_VERSION_1 : SFD_LATER;
        return;
    }
    gc_diagnostic *const diagnostic = sfd_fail(
        r->in, RULE_SFD_VERSION, sfd_span(r->in, text.data, text.data + text.size),
        "the format version is \"%.*s\"; expected 1.0, 2.0, 3.0, 3.1 or 3.2", GC_QUOTE(text));
    gc_add_subject_name(r->list, diagnostic, text);
}

static void report_other_start(const sfd_reader *r, gc_bytes found)
{
    const gc_bytes signature = gc_bytes_of("SplineFontDB:");
    const gc_span line = sfd_line_span(r->in);
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_SIGNATURE, line,
                   "expected \"SplineFontDB: 3.2\", but found \"%.*s\"", GC_QUOTE(found));

    gc_add_subject_name(r->list, diagnostic, gc_bytes_of("SplineFontDB: 3.2"));
    gc_add_subject_name(r->list, diagnostic, found);
    if (line.length > 0 && gc_equal_folded(gc_slice(found, 0, signature.size), signature))
        gc_add_edit(r->list, diagnostic, GC_FIX_SAFE,
                    sfd_span(r->in, found.data, found.data + signature.size), signature);
}

static void report_late_start(const sfd_reader *r)
{
    const gc_span before = {r->in->file.source, 0,
                            (uint32_t)(r->in->cursor.at - r->in->file.start)};
    gc_diagnostic *const diagnostic =
        sfd_report(r->log, RULE_SFD_SIGNATURE, (gc_span){before.source, 0, 0},
                   "\"SplineFontDB:\" must be the very start of the file");

    gc_add_subject_name(r->list, diagnostic, gc_bytes_of("SplineFontDB:"));
    gc_add_edit(r->list, diagnostic, GC_FIX_SAFE, before, gc_bytes_of(""));
}

/* The first line is a statement of the tree, though no table has its keyword. */
static void take_first_keyword(const sfd_reader *r, size_t size, const char *field)
{
    sfd_builder *const builder = r->in->builder;

    if (builder)
        sfd_begin_statement(builder, builder->open.items[0], sfd_line_span(r->in).offset);
    sfd_name_line(r->in, field);
    sfd_take_sign(r->in, size);
}

static void end_first_line(const sfd_reader *r)
{
    sfd_builder *const builder = r->in->builder;

    if (builder)
        sfd_end_statements(builder, builder->open.items[0],
                           (uint32_t)(r->in->cursor.next - r->in->file.start));
}

bool sfd_read_signature(const sfd_reader *r)
{
    const gc_bytes signature = gc_bytes_of("SplineFontDB:");

    r->syntax->version.generation = SFD_LATER;
    if (!sfd_next_statement(r->recovery)) {
        const gc_bytes text = {r->in->file.end,
                               (size_t)(r->recovery->file.text_end - r->in->file.end)};
        if (text.size == 0 ||
            gc_equal(gc_slice(text, 0, signature.size), gc_slice(signature, 0, text.size)))
            sfd_report_cut(r->recovery, "a header");
        else
            report_other_start(r, text);
        return false;
    }
    const gc_bytes line = sfd_rest(r->in);
    if (gc_equal(gc_slice(line, 0, signature.size), signature)) {
        if (line.data != r->in->file.start && r->recovery->file.markers_seen == r->in->file.start &&
            r->in->cursor.join_count == 0)
            report_late_start(r);
        take_first_keyword(r, signature.size, "format_version");
        sfd_require_gap(r->in, "refuses the file");
        read_version(r);
        sfd_forbid_trailing_gap(r->in, "refuses the file");
        end_first_line(r);
        return true;
    }
    r->syntax->version.generation = SFD_EITHER;
    r->syntax->version.has_bare_outlines = true;
    if (!r->font->is_directory &&
        (gc_starts_with(line, "Base:") || gc_starts_with(line, "Encoding:"))) {
        r->font->is_autosave = true;
        if (!gc_starts_with(line, "Base:")) {
            sfd_hold_line(r->in);
            return true;
        }
        take_first_keyword(r, strlen("Base:"), "autosave_of");
        sfd_peek(r->in);
        sfd_take(r->in, sfd_rest(r->in).size);
        sfd_emit_integer(r->in, SFD_NODE_EDITOR_STATE, 0);
        end_first_line(r);
        return true;
    }
    report_other_start(r, line);
    return sfd_finds_header(r->recovery);
}
