#include "sfd/recover/cuts.h"

#include "sfd/text/edits.h"

static bool is_last_marker(gc_bytes line, sfd_file_kind kind)
{
    static const char *const markers[][4] = {
        [SFD_WHOLE_FONT] = {"EndSplineFont", "EndMMFonts"},
        [SFD_GLYPH_FILE] = {"EndChar"},
        [SFD_PROPS_FILE] = {"EndSplineFont", "EndMMFonts", "EndSubSplineFont", "EndBitmapFont"},
        [SFD_BITMAP_FILE] = {NULL},
    };

    while (line.size > 0 && sfd_is_blank(line.data[0]))
        line = gc_slice(line, 1, SIZE_MAX);
    for (size_t i = 0; i < GC_COUNT(markers[kind]) && markers[kind][i]; i++)
        if (gc_equal_folded(line, gc_bytes_of(markers[kind][i])))
            return true;
    return false;
}

/* Half a last line would only give faults of its own. */
void sfd_inspect_end(sfd_recovery *rec, sfd_file_kind kind)
{
    const uint8_t *const start = rec->in->file.start;
    const uint8_t *const true_end = rec->in->file.end;
    const uint8_t *end = true_end;

    while (end > start && end[-1] == '\0')
        end--;
    const uint8_t *last_end = end;
    bool is_whole = false;
    while (last_end > start && (sfd_is_blank(last_end[-1]) || gc_is_line_end(last_end[-1])))
        is_whole |= gc_is_line_end(*--last_end);
    const uint8_t *last = last_end;
    while (last > start && !gc_is_line_end(last[-1]))
        last--;

    rec->is_in_panic_mode = false;
    rec->after_data = NULL;
    rec->log->hidden_in_file = GTFCHECK_SEVERITY_OFF;
    rec->file = (sfd_file_damage){
        .kind = kind,
        .text_end = end,
        .true_end = true_end,
        .markers_seen = start,
        .data_tried = start,
        .ends_with_marker = is_last_marker((gc_bytes){last, (size_t)(last_end - last)}, kind),
        .may_lack_marker = kind == SFD_PROPS_FILE && is_whole && end == true_end,
    };
    const bool is_torn = !is_whole && !rec->file.ends_with_marker && kind != SFD_BITMAP_FILE;
    sfd_set_end(rec->in, is_torn ? last : end);
}

static gc_span end_span(const sfd_recovery *rec)
{
    return (gc_span){rec->in->file.source, (uint32_t)(rec->file.text_end - rec->in->file.start),
                     (uint32_t)(rec->file.true_end - rec->file.text_end)};
}

static bool is_after_glyphs(const sfd_recovery *rec)
{
    const sfd_block *const block = rec->syntax->block;
    return block && !block->outer && block->scope == IN_TAIL;
}

void sfd_report_cut(sfd_recovery *rec, const char *wanted)
{
    if (rec->file.is_cut)
        return;
    rec->file.is_cut = true;

    const gc_span end = end_span(rec);
    gc_diagnostic *const diagnostic =
        end.length > 0 ? sfd_report(rec->log, RULE_SFD_NUL_BYTES, end,
                                    "the file is cut short, and ends in %u NUL bytes; expected %s",
                                    (unsigned)end.length, wanted)
                       : sfd_report(rec->log, RULE_SFD_TRUNCATED, end,
                                    "the file is cut short; expected %s", wanted);
    if (rec->syntax->block)
        sfd_relate(rec->log->list, diagnostic, rec->syntax->block->opened,
                   "the unfinished part starts here");
    rec->marker_fault = sfd_number_of(diagnostic);
    rec->lost_rest |= !rec->file.ends_with_marker && rec->file.kind == SFD_WHOLE_FONT &&
                      rec->log->last_error_is_unsuppressed && !is_after_glyphs(rec);
}

bool sfd_blame_cut(sfd_recovery *rec, const char *wanted)
{
    const gc_rule_id rule = sfd_rule_for_cut(rec);

    if (!gc_is_unsuppressed(rec->log->list, rule)) {
        rec->file.put_off = wanted;
        return false;
    }
    sfd_report_cut(rec, wanted);
    rec->log->hidden_in_file = gc_hiding_severity(rec->log->list, rule);
    return true;
}

void sfd_recover_end_of_file(sfd_recovery *rec)
{
    const sfd_block *const block = rec->syntax->block;

    if (!block->end || rec->file.is_cut)
        return;
    gc_diagnostics *const list = rec->log->list;
    if (rec->file.may_lack_marker && !block->outer) {
        gc_diagnostic *const diagnostic =
            sfd_report(rec->log, RULE_SFD_SFDIR_PROPS_UNENDED, sfd_line_span(rec->in),
                       "the file ends without %s, so it may have been cut short", block->end);
        sfd_add_line_before(list, diagnostic, GC_FIX_UNSAFE, end_span(rec), block->end);
        return;
    }
    sfd_report_cut(rec, block->end);
    if ((is_after_glyphs(rec) || block->scope == IN_MASTERS) &&
        rec->in->file.end == rec->file.true_end && !rec->is_in_panic_mode)
        sfd_add_line_before(list, sfd_diagnostic_numbered(list, rec->marker_fault), GC_FIX_SAFE,
                            end_span(rec), block->end);
}

void sfd_withdraw_last_marker(sfd_recovery *rec)
{
    if (rec->marker_fault > 0)
        sfd_withdraw_fixes_since(rec->log->list, rec->marker_fault - 1);
}

void sfd_report_after_end(sfd_recovery *rec)
{
    gc_diagnostics *const list = rec->log->list;
    const gc_span line = sfd_line_span(rec->in);
    gc_diagnostic *const diagnostic =
        sfd_report(rec->log, RULE_SFD_AFTER_END, line,
                   "\"%.*s\" comes after the last end marker, where nothing is read",
                   GC_QUOTE(sfd_rest(rec->in)));

    gc_add_subject_name(list, diagnostic, sfd_rest(rec->in));
    sfd_note_unchecked(rec->log, (gc_bytes){rec->in->cursor.next,
                                            (size_t)(rec->file.text_end - rec->in->cursor.next)});
    /* The last keyword that was taken is the marker. */
    sfd_delete_if_repeated(list, diagnostic, rec->syntax->keyword_span, line);
    /* If it is more of the font, then the marker came too early. */
    rec->lost_rest |= rec->file.kind == SFD_WHOLE_FONT && rec->file.ends_with_marker &&
                      rec->log->last_error_is_unsuppressed;
}

void sfd_report_padding(sfd_recovery *rec)
{
    const gc_span end = end_span(rec);

    if (end.length == 0)
        return;
    gc_diagnostic *const diagnostic = sfd_report(
        rec->log, RULE_SFD_NUL_BYTES, end, "the file ends in %u NUL bytes", (unsigned)end.length);
    if (rec->file.ends_with_marker)
        sfd_delete_span(rec->log->list, diagnostic, GC_FIX_SAFE, end);
}
