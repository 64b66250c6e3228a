/* Offsets that lead nowhere. Those past the end wait until it is known whether the file was cut. */
#include "gtf/explain/inquiry.h"

/* A lone glyph further than this past the end of a cut file is a fault of its own. */
enum {
    LONG_GLYPH = 1024
};

static gtf_fault fault_of(gc_rule_id rule, const gtf_pointer *pointer)
{
    return (gtf_fault){rule, pointer->at, pointer->code, pointer->subject};
}

static void drop(gtf_fix fix, const gtf_pointer *pointer)
{
    if (pointer->table && pointer->table->frame == GTF_FRAME_SOUND)
        gtf_drop_entry(fix, &pointer->table->table, pointer->at);
}

/* Whether the offset leads to a word after the header. */
bool gtf_follow(gtf_inquiry *inq, gtf_pointer pointer)
{
    if (pointer.target < GTF_HEADER_WORDS) {
        gc_diagnostic *const diagnostic =
            gtf_report(inq->out, fault_of(RULE_GTF_OFFSET_HEADER, &pointer),
                       "the offset of %s is %" PRIu32 ", inside the header; it must be at least 3",
                       pointer.what, pointer.target);
        drop(gtf_unsafe(inq->out, diagnostic), &pointer);
    } else if (pointer.target >= inq->layout->word_count) {
        *GC_APPEND(inq->layout->arena, inq->lost) = pointer;
    }
    return gtf_is_inside(inq->layout, pointer.target);
}

gc_diagnostic *gtf_report_in_table(const gtf_inquiry *inq, gtf_pointer pointer,
                                   const gtf_table *table)
{
    gc_diagnostic *const diagnostic = gtf_report(
        inq->out, fault_of(RULE_GTF_OFFSET_IN_TABLE, &pointer),
        "the offset of %s is word %" PRIu32 ", inside %s at words %" PRIu32 " to %" PRIu32 "%s",
        pointer.what, pointer.target, gtf_table_name(table), table->first, table->end - 1,
        gtf_misreading_hint(inq->layout->input, table));
    gtf_relate(inq->out, diagnostic, table->start, "the table starts here");
    return diagnostic;
}

void gtf_note_cut(gtf_inquiry *inq, gtf_pointer pointer)
{
    if (!inq->cut.what)
        inq->cut = pointer;
}

static bool could_start_run(const gtf_layout *layout, uint32_t at)
{
    const uint32_t word = gtf_at(layout, at);
    const bool follows_an_end =
        at == GTF_HEADER_WORDS || gtf_entry_offset(gtf_at(layout, at - 1)) == 0;

    return follows_an_end && word != 0 &&
           (gtf_tag_of(word) == GTF_TAG_COMMAND || gtf_tag_of(word) == GTF_TAG_START);
}

/* One offset in four is a multiple of 4 by chance, so such a part must be found there too. */
static bool seems_in_bytes(const gtf_layout *layout, const gtf_pointer *pointer)
{
    const uint32_t in_words = pointer->target / GTF_WORD_SIZE;

    if (pointer->target % GTF_WORD_SIZE != 0 || !gtf_is_inside(layout, in_words))
        return false;
    if (pointer->code != GC_NO_CODE || pointer->at == GTF_HEADER_GLOBALS)
        return could_start_run(layout, in_words);
    return gtf_guess_table(layout->input, in_words, layout->all_compacted).frame == GTF_FRAME_SOUND;
}

static bool all_seem_in_bytes(const gtf_inquiry *inq)
{
    for (uint32_t i = 0; i < inq->lost.count; i++)
        if (!seems_in_bytes(inq->layout, &inq->lost.items[i]))
            return false;
    return true;
}

static bool is_far(const gtf_layout *layout, const gtf_pointer *pointer)
{
    return pointer->target - layout->word_count > LONG_GLYPH;
}

/* Only where the file cannot simply have been cut before that part. */
static void mend_lost(const gtf_inquiry *inq, gtf_fix fix, const gtf_pointer *pointer)
{
    const gtf_layout *const layout = inq->layout;
    const uint32_t word = gtf_at(layout, pointer->at);
    const uint32_t in_words = pointer->target / GTF_WORD_SIZE;

    if (pointer->target == layout->word_count)
        return;
    if (!pointer->table && gtf_is_inside(layout, gtf_entry_offset(word)))
        gtf_set_word(fix, pointer->at, gtf_entry_offset(word));
    else if (seems_in_bytes(layout, pointer) && gtf_is_unused(layout, in_words))
        gtf_set_word(fix, pointer->at, word - pointer->target + in_words);
    else if (inq->lost.count == 1 && is_far(layout, pointer))
        drop(fix, pointer);
}

static gc_diagnostic *report_lost(const gtf_inquiry *inq, const gtf_pointer *pointer)
{
    return gtf_report(
        inq->out, fault_of(RULE_GTF_OFFSET_BOUNDS, pointer),
        "the offset of %s is word %" PRIu32 ", but the file's last word is %" PRIu32 "%s",
        pointer->what, pointer->target, inq->layout->word_count - 1,
        seems_in_bytes(inq->layout, pointer) ? " (offsets count words, not bytes)" : "");
}

/* A file cut between two parts shows it by an offset to its very end, and by others beyond. */
static bool was_cut_between_parts(const gtf_inquiry *inq)
{
    const bool ragged = inq->layout->input.size % GTF_WORD_SIZE != 0;

    /* The directory is followed first and the globals next, so this is both of them. */
    if (inq->lost.count == 2 && inq->lost.items[0].at == GTF_HEADER_DIRECTORY &&
        !seems_in_bytes(inq->layout, &inq->lost.items[0]))
        return true;
    for (uint32_t i = 0; i < inq->lost.count; i++) {
        const gtf_pointer *const pointer = &inq->lost.items[i];
        if (pointer->target == inq->layout->word_count ? ragged || inq->lost.count > 1
                                                       : ragged && pointer->code == GC_NO_CODE)
            return true;
    }
    return false;
}

static void report_cut(const gtf_inquiry *inq)
{
    const size_t size = inq->layout->input.size;
    const char *const what = inq->cut.what;
    const gtf_fault fault = GTF_FAULT(TRUNCATED, inq->layout->word_count - 1,
                                      what ? inq->cut.code : GC_NO_CODE, (int64_t)size);
    gc_diagnostic *diagnostic;

    if (inq->lost.count == 0)
        diagnostic =
            gtf_report(inq->out, fault, "the file ends after %zu bytes, inside %s", size, what);
    else
        diagnostic =
            gtf_report(inq->out, fault,
                       "the file ends after %zu bytes%s%s, and %" PRIu32 " offset%s past that",
                       size, what ? ", inside " : "", what ? what : "", inq->lost.count,
                       inq->lost.count == 1 ? " points" : "s point");
    if (what)
        gtf_relate(inq->out, diagnostic, inq->cut.target, "the unfinished part starts here");
    if (inq->lost.count > 0)
        gtf_relate(inq->out, diagnostic, inq->lost.items[0].at, "this offset points past the end");
}

/* What an editor or a transfer in text mode leaves at the end of a file. */
static bool is_filler(gc_bytes bytes)
{
    for (size_t i = 0; i < bytes.size; i++)
        if (!gc_is_line_end(bytes.data[i]) && bytes.data[i] != 0 && bytes.data[i] != 0x1A)
            return false;
    return true;
}

static void explain_length(const gtf_inquiry *inq, bool may_be_cut)
{
    const gtf_layout *const layout = inq->layout;
    const uint32_t end = layout->word_count * GTF_WORD_SIZE;
    const gc_bytes spare = gc_slice(layout->input, end, GTF_WORD_SIZE);

    if (spare.size == 0)
        return;
    gc_diagnostic *const diagnostic =
        gtf_report(inq->out, GTF_FAULT(LENGTH, layout->word_count, GC_NO_CODE, (int64_t)spare.size),
                   "the file has %zu bytes, which is %zu more than a multiple of 4",
                   layout->input.size, spare.size);
    if (!may_be_cut)
        gc_add_edit(inq->out->list, diagnostic, is_filler(spare) ? GC_FIX_SAFE : GC_FIX_UNSAFE,
                    (gc_span){0, end, (uint32_t)spare.size}, gc_bytes_of(""));
}

/* A cut file has one fault, however many offsets now point past its end. */
void gtf_explain_end_of_file(gtf_inquiry *inq)
{
    if (inq->cut.what && inq->lost.count == 1 && inq->lost.items[0].code != GC_NO_CODE &&
        is_far(inq->layout, &inq->lost.items[0])) {
        report_lost(inq, &inq->lost.items[0]);
        inq->lost.count = 0;
    }
    const bool is_cut = inq->cut.what || was_cut_between_parts(inq);
    if (is_cut)
        report_cut(inq);
    if (is_cut && gtf_is_unsuppressed(inq->out, RULE_GTF_TRUNCATED))
        return;

    const bool may_mend = !is_cut && (inq->lost.count == 1 || all_seem_in_bytes(inq));
    for (uint32_t i = 0; i < inq->lost.count; i++) {
        gc_diagnostic *const diagnostic = report_lost(inq, &inq->lost.items[i]);
        if (diagnostic && may_mend)
            mend_lost(inq, gtf_unsafe(inq->out, diagnostic), &inq->lost.items[i]);
    }
    for (uint32_t i = 0; i < inq->doubtful->lost.count; i++)
        report_lost(inq, &inq->doubtful->lost.items[i]);
    if (!is_cut && inq->doubtful->cut.what)
        report_cut(inq->doubtful);
    explain_length(inq, is_cut || inq->lost.count > 0);
}
