/* The errors that a glyph and the globals have in common. */
#include "gtf/explain/inquiry.h"

gtf_pointer gtf_pointer_of(const gtf_layout *layout, const gtf_entry *entry)
{
    const gtf_table *const table = &layout->pages.items[entry->page].table;
    uint32_t at = table->start + (table->compacted ? 0U : entry->index);

    while (table->compacted && gtf_at(layout, at) != gtf_pack_entry(entry->index, entry->start))
        at++;
    return (gtf_pointer){at,           entry->start, "the glyph", gtf_code_of(layout, entry),
                         entry->index, NULL};
}

void gtf_report_undefined(const gtf_inquiry *inq, const gtf_run *run, uint32_t at, bool may_drop)
{
    const uint32_t word = gtf_at(inq->layout, at);
    const int32_t code = gtf_run_code(inq->layout, run);
    gc_diagnostic *diagnostic;

    /* A stretch of such words is other data that the run has strayed into. */
    if (at >= run->start + 2 && gtf_is_known_damage(inq, at - 1) &&
        gtf_is_known_damage(inq, at - 2) && gtf_is_known_damage(inq, at))
        return;
    if (gtf_tag_of(word) > GTF_TAG_END)
        diagnostic = gtf_report(inq->out, GTF_FAULT(TAG, at, code, word),
                                "the tag is %" PRIu32
                                ", but only 0 to 3 are defined; the word is 0x%08" PRIX32,
                                gtf_tag_of(word), word);
    else
        diagnostic = gtf_report(
            inq->out, GTF_FAULT(COMMAND_RESERVED, at, code, word),
            "command 0 has the data 0x%06" PRIX32 ", which is reserved; a terminator has 0", word);
    if (may_drop && !run->terminated && at + 1 == run->end)
        gtf_set_word(gtf_unsafe(inq->out, diagnostic), at, 0);
    else if (may_drop)
        gtf_drop_word(gtf_unsafe(inq->out, diagnostic), run, at);
}

bool gtf_is_known_damage(const gtf_inquiry *inq, uint32_t at)
{
    const uint32_t word = gtf_at(inq->layout, at);

    return gtf_is_undefined(word) &&
           gtf_is_unsuppressed(inq->out,
                               gtf_tag_of(word) ? RULE_GTF_TAG : RULE_GTF_COMMAND_RESERVED);
}

void gtf_explain_bounds(const gtf_inquiry *inq, const gtf_run *run, const gtf_commands *commands)
{
    const gtf_box box = gtf_stated_box(inq->layout, commands);
    if (!gtf_is_inverted(box))
        return;

    gc_diagnostic *const diagnostic = gtf_report(
        inq->out,
        GTF_FAULT(BOUNDS_INVERTED, commands->at[GTF_COMMAND_MINS], gtf_run_code(inq->layout, run),
                  box.mins),
        "the bound mins (%" PRId32 ", %" PRId32 ") exceed the maxs (%" PRId32 ", %" PRId32 ")",
        gtf_x(box.mins), gtf_y(box.mins), gtf_x(box.maxs), gtf_y(box.maxs));
    gtf_relate(inq->out, diagnostic, commands->at[GTF_COMMAND_MAXS], "the maxs");
    gtf_mend_bounds(inq->out, diagnostic, run, commands);
}
