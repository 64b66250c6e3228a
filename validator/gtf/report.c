/* Reports on words, and the faults of offsets, which are known in full only at the end. */
#include "gtf/decoder.h"

/* A lone glyph further than this past the end of a cut file is a fault of its own. */
enum {
    LONG_GLYPH = 1024
};

static gc_span span_of(uint32_t at)
{
    return (gc_span){0, at * GTF_WORD_SIZE, GTF_WORD_SIZE};
}

gc_diagnostic *gtf_report(gtf_decoder *dec, gc_rule_id rule, uint32_t at, const char *format, ...)
{
    gc_diagnostics *const list = &dec->job->diagnostics;
    va_list arguments;

    va_start(arguments, format);
    gc_diagnostic *const diagnostic = gc_vreport(list, rule, span_of(at), format, arguments);
    va_end(arguments);
    if (dec->code != GC_NO_CODE)
        gc_set_glyph_code(list, diagnostic, (uint32_t)dec->code);
    dec->has_errors |= gc_rules[rule].severity == GTFCHECK_SEVERITY_ERROR;
    return diagnostic;
}

void gtf_relate(gtf_decoder *dec, gc_diagnostic *diagnostic, uint32_t at, const char *label)
{
    gc_add_related(&dec->job->diagnostics, diagnostic, span_of(at), label);
}

/* Whether the offset leads to a word after the header. */
bool gtf_follow(gtf_decoder *dec, gtf_pointer pointer)
{
    if (pointer.target < GTF_HEADER_WORDS) {
        gtf_report(dec, RULE_GTF_OFFSET_HEADER, pointer.at,
                   "the offset of %s is %" PRIu32 ", inside the header; it must be at least 3",
                   pointer.what, pointer.target);
        return false;
    }
    if (pointer.target >= dec->word_count) {
        *GC_APPEND(&dec->job->arena, dec->lost) = pointer;
        return false;
    }
    return true;
}

void gtf_note_cut(gtf_decoder *dec, gtf_pointer pointer)
{
    if (!dec->cut.what)
        dec->cut = pointer;
}

static bool seems_in_bytes(const gtf_decoder *dec, const gtf_pointer *pointer)
{
    const uint32_t word = pointer->target / GTF_WORD_SIZE;
    return pointer->target % GTF_WORD_SIZE == 0 && word >= GTF_HEADER_WORDS &&
           word < dec->word_count;
}

static void report_lost(gtf_decoder *dec, const gtf_pointer *pointer)
{
    dec->code = pointer->code;
    gtf_report(dec, RULE_GTF_OFFSET_BOUNDS, pointer->at,
               "the offset of %s is word %" PRIu32 ", but the file's last word is %" PRIu32 "%s",
               pointer->what, pointer->target, dec->word_count - 1,
               seems_in_bytes(dec, pointer) ? " (offsets count words, not bytes)" : "");
    dec->code = GC_NO_CODE;
}

/* A file cut between two parts shows it by an offset to its very end, and by others beyond. */
static bool was_cut_between_parts(const gtf_decoder *dec)
{
    const bool ragged = dec->input.size % GTF_WORD_SIZE != 0;

    /* The directory is followed first and the globals next, so this is both of them. */
    if (dec->lost.count == 2 && dec->lost.items[0].at == GTF_HEADER_DIRECTORY &&
        !seems_in_bytes(dec, &dec->lost.items[0]))
        return true;
    for (uint32_t i = 0; i < dec->lost.count; i++) {
        const gtf_pointer *const pointer = &dec->lost.items[i];
        if (pointer->target == dec->word_count ? ragged || dec->lost.count > 1
                                               : ragged && pointer->code == GC_NO_CODE)
            return true;
    }
    return false;
}

static void report_cut(gtf_decoder *dec)
{
    const uint32_t last = dec->word_count - 1;
    const char *const what = dec->cut.what;
    gc_diagnostic *diagnostic;

    dec->code = what ? dec->cut.code : GC_NO_CODE;
    if (dec->lost.count == 0)
        diagnostic = gtf_report(dec, RULE_GTF_TRUNCATED, last,
                                "the file ends after %zu bytes, inside %s", dec->input.size, what);
    else
        diagnostic =
            gtf_report(dec, RULE_GTF_TRUNCATED, last,
                       "the file ends after %zu bytes%s%s, and %" PRIu32 " offset%s past that",
                       dec->input.size, what ? ", inside " : "", what ? what : "", dec->lost.count,
                       dec->lost.count == 1 ? " points" : "s point");
    dec->code = GC_NO_CODE;
    if (what)
        gtf_relate(dec, diagnostic, dec->cut.target, "the unfinished part starts here");
    if (dec->lost.count > 0)
        gtf_relate(dec, diagnostic, dec->lost.items[0].at, "this offset points past the end");
}

/* A cut file has one fault, however many offsets now point past its end. */
void gtf_report_end_of_file(gtf_decoder *dec)
{
    if (dec->cut.what && dec->lost.count == 1 && dec->lost.items[0].code != GC_NO_CODE &&
        dec->lost.items[0].target - dec->word_count > LONG_GLYPH) {
        report_lost(dec, &dec->lost.items[0]);
        dec->lost.count = 0;
    }
    if (dec->cut.what || was_cut_between_parts(dec)) {
        report_cut(dec);
        return;
    }
    for (uint32_t i = 0; i < dec->lost.count; i++)
        report_lost(dec, &dec->lost.items[i]);

    const uint32_t spare = (uint32_t)(dec->input.size % GTF_WORD_SIZE);
    if (spare > 0)
        gc_report(&dec->job->diagnostics, RULE_GTF_LENGTH,
                  (gc_span){0, dec->word_count * GTF_WORD_SIZE, spare},
                  "the file has %zu bytes, which is %" PRIu32 " more than a multiple of 4",
                  dec->input.size, spare);
}
