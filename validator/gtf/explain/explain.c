#include "gtf/explain/explain.h"

#include "gtf/explain/inquiry.h"

static uint32_t find_directory(gtf_layout *layout)
{
    const uint32_t word = gtf_at(layout, GTF_HEADER_DIRECTORY);

    /* With no usable offset below them, the four bits are more likely part of a wild word. */
    layout->all_compacted = (word & GTF_ALL_COMPACTED) == GTF_ALL_COMPACTED &&
                            gtf_is_inside(layout, gtf_entry_offset(word));
    return layout->all_compacted ? gtf_entry_offset(word) : word;
}

static void explain_tables(gtf_inquiry *inq)
{
    for (uint32_t i = 0; i < inq->tables.count; i++) {
        gtf_explain_frame(inq, &inq->tables.items[i]);
        gtf_explain_entries(inq, &inq->tables.items[i]);
    }
}

/* Glyph words that have been read already are not read again. */
static void explain_doubtful(const gtf_inquiry *inq, gtf_surveyor surveyor)
{
    gtf_layout *const layout = inq->doubtful->layout;
    uint32_t kept = 0;

    for (uint32_t i = 0; i < layout->entries.count; i++) {
        const gtf_entry entry = layout->entries.items[i];
        const gtf_run *const run = gtf_run_from(inq->layout, entry.start);
        if (!run || run->start > entry.start)
            layout->entries.items[kept++] = entry;
    }
    layout->entries.count = kept;
    gtf_sort_entries(layout);
    gtf_explain_glyphs(inq->doubtful, surveyor);
    explain_tables(inq->doubtful);
}

static void explain_parts(gtf_inquiry *inq, gtf_surveyor surveyor)
{
    gtf_find_tables(inq, find_directory(inq->layout));
    gtf_find_globals(inq);
    gtf_explain_glyphs(inq, surveyor);
    gtf_explain_globals(inq);
    explain_tables(inq);
    explain_doubtful(inq, surveyor);
    gtf_explain_end_of_file(inq);
}

static void release(const gtf_inquiry *inq)
{
    gc_release(inq->layout->arena, inq->tables.items);
    gc_release(inq->layout->arena, inq->lost.items);
}

void gtf_explain(gtf_layout *layout, gtf_reporter *out, gtf_breach breach, gtf_surveyor surveyor)
{
    gtf_layout doubtful_layout = *layout;
    gtf_reporter doubtful_out = {out->list, &doubtful_layout, .withholds_edits = true};
    gtf_inquiry doubtful = {&doubtful_layout, &doubtful_out, .doubtful = &doubtful};
    gtf_inquiry inq = {layout, out, .doubtful = &doubtful};

    if (gtf_explain_header(&inq))
        explain_parts(&inq, surveyor);
    release(&inq);
    release(&doubtful);
    gtf_release_layout(&doubtful_layout);

    /* So that no guess can ever turn the verdict. */
    if (!out->found_error)
        gtf_report(out, (gtf_fault){breach.rule, breach.at, GC_NO_CODE, gtf_at(layout, breach.at)},
                   "reading stopped here: %s", gc_rules[breach.rule].summary);
}
